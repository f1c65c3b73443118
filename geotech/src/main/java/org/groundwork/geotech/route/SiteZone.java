package org.groundwork.geotech.route;

/** A stretch of the route with a condition that bears on the choice of method (DB33/T 904 4.5.3.4, 4.5.3.5). */
public record SiteZone(Flag flag, double from, double to) {

    /** The special sites. */
    public enum Flag {
        HILLSIDE,
        WATERSIDE,
        LOW_HEADROOM,
        NEAR_STRUCTURE,
        WIDENING
    }
}
