package org.groundwork.geotech.settlement;

/**
 * A long load that is 1 over its crest and falls linearly to its toes, on an elastic half-space. Lengths are in metres
 * and x is from its centre line. With equal widths it is a strip.
 */
public record Trapezoid(double crestWidth, double baseWidth) {

    /** The vertical stress at a point, as a share of the load. */
    public double vertical(double x, double depth) {
        return stress(x, depth, true);
    }

    /** The horizontal stress across the load, as a share of it. */
    public double horizontal(double x, double depth) {
        return stress(x, depth, false);
    }

    private double stress(double x, double depth, boolean vertical) {
        double crest = crestWidth / 2;
        double toe = baseWidth / 2;
        return piece(-toe - x, 0, -crest - x, 1, depth, vertical)
                + piece(-crest - x, 1, crest - x, 1, depth, vertical)
                + piece(crest - x, 1, toe - x, 0, depth, vertical);
    }

    /** Flamant's line load, integrated over a load that varies linearly between two offsets from the point. */
    private static double piece(double from, double atFrom, double to, double atTo, double z, boolean vertical) {
        if (to - from < 1e-9) {
            return 0;
        }
        double slope = (atTo - atFrom) / (to - from);
        double level = atFrom - slope * from;
        double near = from * from + z * z;
        double far = to * to + z * z;
        double angle = Math.atan2(z * (to - from), z * z + to * from);
        double sinCos = z * (to / far - from / near);
        double sinSquared = to * to / far - from * from / near;
        return vertical
                ? (level * (angle + sinCos) + slope * z * sinSquared) / Math.PI
                : (level * (angle - sinCos) + slope * z * (Math.log(far / near) - sinSquared)) / Math.PI;
    }
}
