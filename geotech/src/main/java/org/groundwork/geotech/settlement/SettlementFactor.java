package org.groundwork.geotech.settlement;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;

/**
 * The empirical factor m_s of DB33/T 904 equation 1. The standard gives its range only; the formula is a supplementary
 * method, that of highway practice.
 *
 * @param treatment θ: 0.90 for plain preloading, up to 1.1 with band drains
 * @param geology Y: 0 on weak, thick soft soil under a thin crust, otherwise −0.1
 */
public record SettlementFactor(double fillWeight, double height, double treatment, double geology) {
    /** v, for filling at 20 to 70 mm a day, which holds the rate of 13.7.1. */
    private static final double RATE = 0.025;

    private static final Formula FACTOR = Formula.of(
            "沉降修正系数（补充方法）",
            "settlement factor (supplementary method)",
            "4.5.4.4",
            "m_s",
            "min(1.7, max(0.9, 0.123 × [γ]^{0.7} × ([θ] × [H]^{0.2} + [v] × [H]) + [Y]))",
            "");

    /** Y for a strength in kPa, and thicknesses in m. A strength that is not known, NaN, takes the safe value. */
    public static double geology(double undrainedStrength, double softThickness, double crust) {
        return undrainedStrength >= 25 || softThickness <= 5 || crust >= 2.5 ? -0.1 : 0;
    }

    public double value(Assessment assessment) {
        double factor =
                0.123 * Math.pow(fillWeight, 0.7) * (treatment * Math.pow(height, 0.2) + RATE * height) + geology;
        return assessment.step(
                FACTOR, Math.min(1.7, Math.max(0.9, factor)), fillWeight, treatment, height, RATE, geology);
    }
}
