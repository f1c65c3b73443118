package org.groundwork.geotech.stability;

/** A circle, in metres. */
public record Circle(double xc, double yc, double r) {

    /** The height of the lower half at x. */
    public double at(double x) {
        return yc - Math.sqrt(Math.max(0, r * r - (x - xc) * (x - xc)));
    }

    public Circle mirrored() {
        return new Circle(0 - xc, yc, r);
    }
}
