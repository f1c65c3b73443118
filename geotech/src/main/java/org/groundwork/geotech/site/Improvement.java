package org.groundwork.geotech.site;

/**
 * What a treatment adds against a slip, besides faster consolidation.
 *
 * @param reinforcement the design strength of all geogrid at the base, in kN/m
 * @param replacement the share of the ground that is pile; 0 without piles
 * @param pileShear in kPa
 * @param pileLength in m
 */
public record Improvement(double reinforcement, double replacement, double pileShear, double pileLength) {
    public static final Improvement NONE = geogrid(0);

    public static Improvement geogrid(double reinforcement) {
        return new Improvement(reinforcement, 0, 0, 0);
    }

    /** Between piles the soil carries little of the fill, so it is given no gain of strength. */
    public boolean piled() {
        return replacement > 0;
    }
}
