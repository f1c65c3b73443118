package org.groundwork.geotech.basis;

import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.route.Route;

/** Everything that a design depends on. The same input always gives the same design. */
public record DesignInput(GroundModel ground, Route route, DesignBasis basis) {}
