package org.groundwork.contracts.project;

import java.util.List;
import org.groundwork.geotech.basis.RoadClass;

/**
 * Asks for a project.
 *
 * @param members ids from the institute's directory; its creator is always a member
 */
public record NewProject(String name, RoadClass roadClass, List<String> members) {}
