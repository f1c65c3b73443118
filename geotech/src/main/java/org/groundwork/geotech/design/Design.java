package org.groundwork.geotech.design;

import java.util.List;

/** The design of a route; as JSON, {@code design.json}. */
public record Design(RouteSummary summary, List<SectionDesign> sections) {}
