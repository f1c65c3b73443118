package org.groundwork.geotech.site;

/**
 * What a treatment adds against a slip, besides faster consolidation.
 *
 * @param reinforcement the design strength of all geogrid at the base, in kN/m
 * @param replacement the share of the ground that is pile and adds its shear strength; otherwise 0
 * @param pileShear in kPa
 * @param depth of the piles, or of the drains that carry a vacuum, in m
 * @param pileMoment what piles resist in bending instead, in kN·m for each m² of plan that a slip passes under
 */
public record Improvement(double reinforcement, double replacement, double pileShear, double depth, double pileMoment) {
    public static final Improvement NONE = geogrid(0);

    public static Improvement geogrid(double reinforcement) {
        return new Improvement(reinforcement, 0, 0, 0, 0);
    }

    /** Between such piles the soil carries little of the fill, so it is given no gain of strength. */
    public boolean piled() {
        return replacement > 0;
    }
}
