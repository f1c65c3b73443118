package org.groundwork.geotech.route;

/** A structure (构造物) between two stations. No embankment is designed along a bridge. */
public record Structure(String name, Kind kind, double from, double to) {

    /** The columns of DB33/T 904 Table 2. An underpass built as a bridge is a bridge. */
    public enum Kind {
        BRIDGE,
        UNDERPASS,
        CULVERT
    }
}
