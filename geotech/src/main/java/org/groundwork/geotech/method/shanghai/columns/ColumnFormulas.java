package org.groundwork.geotech.method.shanghai.columns;

import java.util.OptionalDouble;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;

/** The equations of chapter 7, each with its working. Units are m and kPa. */
public final class ColumnFormulas {
    private static final Formula RATIO =
            Formula.of("面积置换率", "replacement ratio", "7.2.6-3", "m", "[d]^2 / ([k] × [s])^2", "");
    private static final Formula COLUMN = Formula.of(
            "单桩承载力设计值",
            "design bearing of a column",
            "7.2.5",
            "f_pd",
            "4 × [c_u] × (tan(45 + [φ_p] / 2))^2 / [γ_R]",
            "kPa");
    private static final Formula COMPOSITE = Formula.of(
            "复合地基承载力设计值",
            "design bearing of the composite",
            "7.2.6-1",
            "f_spd",
            "[m] × [f_pd] + (1 − [m]) × [f_sd]",
            "kPa");
    private static final Formula VOIDS = Formula.of(
            "挤密后要求的孔隙比", "void ratio wanted", "7.2.10-3", "e_1", "[e_max] − [D_r] × ([e_max] − [e_min])", "");
    private static final Formula SPACING = Formula.of(
            "挤密所需桩距",
            "spacing that densifies enough",
            "7.2.10",
            "s",
            "[k] × [ξ] × [d] × √((1 + [e_0]) / ([e_0] − [e_1]))",
            "m");

    private ColumnFormulas() {}

    static double replacement(GridPattern pattern, double diameter, double spacing, Assessment assessment) {
        double cell = pattern == GridPattern.TRIANGULAR ? 1.05 : 1.13;
        return assessment.step(RATIO, Math.pow(diameter / (cell * spacing), 2), diameter, cell, spacing);
    }

    static double columnBearing(double strength, double friction, Assessment assessment) {
        double factor = DesignBearing.RESISTANCE_FACTOR;
        double passive = Math.pow(Math.tan(Math.toRadians(45 + friction / 2)), 2);
        return assessment.step(COLUMN, 4 * strength * passive / factor, strength, friction, factor);
    }

    static double compositeBearing(double replacement, double column, double soil, Assessment assessment) {
        return assessment.step(COMPOSITE, replacement * column + (1 - replacement) * soil, replacement, column, soil);
    }

    /** The lower n of 7.2.6 for an undrained strength; empty outside 20 to 40 kPa. */
    static OptionalDouble stressRatio(double strength) {
        return strength >= 20 && strength <= 40 ? OptionalDouble.of(strength < 30 ? 3 : 2) : OptionalDouble.empty();
    }

    static double wantedVoidRatio(double loosest, double densest, double density, Assessment assessment) {
        return assessment.step(VOIDS, loosest - density * (loosest - densest), loosest, density, densest);
    }

    /** The widest that brings a sand from one void ratio to a lower one. */
    static double densifyingSpacing(
            GridPattern pattern,
            double diameter,
            double before,
            double after,
            double vibration,
            Assessment assessment) {
        double shape = pattern == GridPattern.TRIANGULAR ? 0.95 : 0.89;
        double spacing = shape * vibration * diameter * Math.sqrt((1 + before) / (before - after));
        return assessment.step(SPACING, spacing, shape, vibration, diameter, before, after);
    }
}
