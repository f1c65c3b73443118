package org.groundwork.geotech.method.piled;

/**
 * The share η of an embankment that arches onto the pile caps of a square grid: DB33/T 904 Table F.1, by the closed
 * form in errata.md, which gives every cell to within 0.0005. It is not the lesser of Hewlett and Randolph's crown and
 * cap values: where the crown governs, the earth pressure coefficient falls until the two agree.
 */
final class Arching {
    private Arching() {}

    /** For cap width over spacing, and spacing over the fill's height. */
    static double pileShare(double frictionDegrees, double capRatio, double spacingRatio) {
        double root = Math.tan(Math.toRadians(45 + frictionDegrees / 2));
        double high = root * root;
        if (crown(high, capRatio, spacingRatio) >= cap(high, capRatio)) {
            return cap(high, capRatio);
        }
        double low = 1;
        for (int i = 0; i < 24; i++) {
            double middle = (low + high) / 2;
            if (crown(middle, capRatio, spacingRatio) >= cap(middle, capRatio)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return cap(low, capRatio);
    }

    private static double cap(double k, double d) {
        double x = 2 * k / ((k + 1) * (1 + d)) * (Math.pow(1 - d, -k) - (1 + d * k));
        return x / (1 + x);
    }

    private static double crown(double coefficient, double d, double r) {
        double k = Math.abs(coefficient - 1.5) < 1e-7 ? 1.5 + 1e-7 : coefficient;
        double a = Math.pow(1 - d, 2 * k - 2);
        double f = r / Math.sqrt(2) * (2 * k - 2) / (2 * k - 3);
        return 1 - (1 - d * d) * (a * (1 - f) + (1 - d) * f);
    }
}
