package org.groundwork.geotech.method.mixing;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;

/** What one mixing pile carries (DB33/T 904 9.2.7.6), in m, kPa and kN. */
record MixingPile(double diameter) {
    private static final Formula BY_SOIL = Formula.of(
            "由土阻力确定的单桩承载力",
            "capacity by the soil",
            "9.2.7.6 (37)",
            "R_a1",
            "[U_p] × [Σq_sl] + [α] × [q_p] × [A_p]",
            "kN");
    private static final Formula BY_BODY = Formula.of(
            "由桩身强度确定的单桩承载力", "capacity by the pile's strength", "9.2.7.6 (38)", "R_a2", "[η] × [f_cu] × [A_p]", "kN");

    double area() {
        return Math.PI * diameter * diameter / 4;
    }

    double bySoil(double friction, double tipReduction, double tipBearing, Assessment assessment) {
        double perimeter = Math.PI * diameter;
        double capacity = perimeter * friction + tipReduction * tipBearing * area();
        return assessment.step(BY_SOIL, capacity, perimeter, friction, tipReduction, tipBearing, area());
    }

    double byBody(double reduction, double strength, Assessment assessment) {
        return assessment.step(BY_BODY, reduction * strength * area(), reduction, strength, area());
    }
}
