package org.groundwork.geotech.method.shanghai.preloading;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.consolidation.ConsolidationRate;
import org.groundwork.geotech.consolidation.Drain;

/** The mean degree of consolidation under a vacuum, with smear and well resistance (5.2.19). Units are m and days. */
final class VacuumSeries {
    /** Later terms decay at λ to within the accuracy shown, and are summed as one. */
    private static final int TERMS = 24;

    private static final Formula RESISTANCE = Formula.of(
            "涂抹与井径比因子",
            "factor for spacing and smear",
            "5.2.19-11",
            "F_a",
            "(ln([n] / [s]) + [κ] × ln([s]) − 3 / 4) × [n]^2 / ([n]^2 − 1) + [s]^2 / ([n]^2 − 1) × (1 − [κ]) × (1 − [s]^2 / (4 × [n]^2))"
                    + " + [κ] / ([n]^2 − 1) × (1 − 1 / (4 × [n]^2))",
            "");
    private static final Formula RATE = Formula.of(
            "无井阻径向固结指数",
            "radial rate without well resistance",
            "5.2.19-9",
            "λ",
            "8 × [c_h] / ([d_e]^2 × [F_a])",
            "1/d");
    private static final Formula WELL = Formula.of(
            "井阻参数",
            "well resistance",
            "5.2.19-10",
            "ρ^2",
            "8 × [k_h] × ([n]^2 − 1) / ([k_w] × [d_e]^2 × [F_a])",
            "1/m²");
    private static final Formula DEGREE = Formula.of(
            "真空下的平均固结度（式 -5、-6 的级数）",
            "mean degree under the vacuum, from the series -5 and -6",
            "5.2.19-2",
            "U_v",
            "[U_r] + [U_z] − [U_r] × [U_z]",
            "");

    private VacuumSeries() {}

    static double radial(Drain drain, double coefficient, double permeability, double day, Assessment assessment) {
        double n = drain.spacingRatio();
        double s = drain.smearRatio();
        double ratio = drain.permeabilityRatio();
        double n2 = n * n;
        double resistance = ((Math.log(n / s) + ratio * Math.log(s) - 0.75) * n2
                        + s * s * (1 - ratio) * (1 - s * s / (4 * n2))
                        + ratio * (1 - 1 / (4 * n2)))
                / (n2 - 1);
        assessment.step(RESISTANCE, resistance, n, s, ratio);
        double cell = drain.cellDiameter();
        double rate =
                assessment.step(RATE, 8 * coefficient / (cell * cell * resistance), coefficient, cell, resistance);
        double inDrain = drain.discharge() / (Math.PI * drain.diameter() * drain.diameter() / 4);
        double well = 8 * permeability * (n2 - 1) / (inDrain * cell * cell * resistance);
        assessment.step(WELL, well, permeability, n, inDrain, cell, resistance);
        double remaining = 0;
        double tail = 1;
        double decay = 1;
        for (int m = 0; m < TERMS; m++) {
            double m2 = Math.pow((2 * m + 1) * Math.PI / 2, 2);
            decay = Math.exp(-rate * m2 / (well * drain.length() * drain.length() + m2) * day);
            remaining += 2 / m2 * decay;
            tail -= 2 / m2;
        }
        return 1 - remaining - tail * decay;
    }

    static double degree(
            Drain drain, double horizontal, double vertical, double permeability, double day, Assessment assessment) {
        double across = radial(drain, horizontal, permeability, day, assessment);
        double down = ConsolidationRate.of(vertical, drain.length(), 0).degree(day);
        return assessment.step(DEGREE, across + down - across * down, across, down);
    }
}
