package org.groundwork.geotech.ground;

/** How piles or drains are laid out in plan (DB33/T 904 equations 16, 17, 29 and 30). */
public enum GridPattern {
    TRIANGULAR(1.05, 0.8660254037844386),
    SQUARE(1.128, 1);

    private final double diameterRatio;
    private final double areaRatio;

    GridPattern(double diameterRatio, double areaRatio) {
        this.diameterRatio = diameterRatio;
        this.areaRatio = areaRatio;
    }

    /** The diameter d_e of the cylinder of soil that one pile or drain serves. */
    public double cellDiameter(double spacing) {
        return diameterRatio * spacing;
    }

    public double cellArea(double spacing) {
        return areaRatio * spacing * spacing;
    }

    /** The replacement ratio m of equation 28. */
    public double replacementRatio(double diameter, double spacing) {
        double ratio = diameter / cellDiameter(spacing);
        return ratio * ratio;
    }
}
