package org.groundwork.geotech.settlement;

import org.groundwork.geotech.text.Require;

/** A uniformly loaded rectangle, in metres. A strip has an infinite length. */
public record Footing(double width, double length) {

    public Footing {
        Require.positive("footing width", width);
        Require.between("footing length", length, width, Double.POSITIVE_INFINITY);
    }

    /** Boussinesq's vertical stress under the centre, as a share of the load: DB33/T 904 Table 6 at any depth. */
    public double vertical(double depth) {
        if (depth <= 0) {
            return 1;
        }
        if (Double.isInfinite(length)) {
            return new Trapezoid(width, width).vertical(0, depth);
        }
        double a = length / 2;
        double b = width / 2;
        double z = depth;
        double diagonal = Math.sqrt(a * a + b * b + z * z);
        double edges = a * b * z / diagonal * (1 / (a * a + z * z) + 1 / (b * b + z * z));
        return 2 / Math.PI * (Math.atan(a * b / (z * diagonal)) + edges);
    }
}
