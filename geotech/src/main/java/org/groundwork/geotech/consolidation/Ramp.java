package org.groundwork.geotech.consolidation;

/** A change of something at a steady rate between two days; at once, if they are the same day. */
public record Ramp(double start, double end, double amount) {

    /** The share of it that is in place on a day. */
    public double placed(double day) {
        return day >= end ? 1 : day <= start ? 0 : (day - start) / (end - start);
    }
}
