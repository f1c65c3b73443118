package org.groundwork.contracts.identity;

import java.util.List;

/** An entry in an institute's directory, or a member of a project. */
public record User(String id, String username, String name, List<Role> roles) {}
