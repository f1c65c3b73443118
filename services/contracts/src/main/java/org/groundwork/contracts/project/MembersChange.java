package org.groundwork.contracts.project;

import java.util.List;

/**
 * Replaces a project's members.
 *
 * @param version of the project that the user saw
 */
public record MembersChange(int version, List<String> members) {}
