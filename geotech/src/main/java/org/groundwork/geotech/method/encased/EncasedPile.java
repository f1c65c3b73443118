package org.groundwork.geotech.method.encased;

import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.method.composite.CompositeGround;

/**
 * One geosynthetic-encased pile, by the CECS draft. Units are m, kN and kPa.
 *
 * @param granular whether it is filled with gravel, and so drains, instead of solidified soil
 */
record EncasedPile(DesignBasis basis, boolean granular, double diameter) {
    /** Of the pile's infill, in kN/m³. */
    private static final double UNIT_WEIGHT = 20;

    /** The low end of ζ in 5.7.4, for a sleeve that stretches. */
    private static final double BENDING = 0.35;

    private static final Formula SLEEVE =
            Formula.of("筒袋设计抗拉强度", "design strength of the sleeve", "4.4.2", "T_a", "[T_ult] / [RF]", "kN/m");
    private static final Formula GRANULAR = Formula.of(
            "桩体单轴抗压强度",
            "strength of a pile",
            "5.4.3-1",
            "σ_1f",
            "0.7 × 2 × [T_a] / ((1 + [ε_r]) × [d]) × tan(45 + [φ] / 2)^2",
            "kPa");
    private static final Formula SOLIDIFIED = Formula.of(
            "桩体单轴抗压强度",
            "strength of a pile",
            "5.4.3-2",
            "σ_1f",
            "0.8 × (2 × [T_a] / ((1 + [ε_r]) × [d]) × tan(45 + [φ_h] / 2)^2 + 2 × [c_h] × tan(45 + [φ_h] / 2))",
            "kPa");
    private static final Formula BY_BODY = Formula.of(
            "由桩体强度确定的单桩承载力", "capacity by the pile's strength", "5.4.2-2", "R_a2", "[σ_1f] × π × [d]^2 / 4", "kN");
    private static final Formula GRANULAR_MODULUS = Formula.of(
            "桩体模量（桩顶处，随深度增大）",
            "modulus of a pile at its top; it grows with depth",
            "5.5.4-1",
            "E_p",
            "1.45 × ([k_s] × [σ_vs] + [T_a] / ((1 + [ε_r]) × [d])) × tan(45 + [φ] / 2)^2 / (1 − [ρ_d0/ρ_dmax] / (1 + [ε_r])^2) / 1000",
            "MPa");
    private static final Formula SOLIDIFIED_MODULUS =
            Formula.of("桩体模量", "modulus of a pile", "5.5.4-2", "E_p", "1.25 × [E_g]", "MPa");
    private static final Formula STIFFNESS = Formula.of(
            "抗弯刚度（中性轴距圆心 0.2d）",
            "bending stiffness, about an axis 0.2 d off centre",
            "5.4.4-2",
            "EI",
            "[E_c] × [I_c] + [E_th] × [I_t/h]",
            "kN·m²");
    private static final Formula ONE_MODE = Formula.of(
            "屈曲荷载（单一振型，为上限）",
            "buckling load in one mode, an upper bound",
            "5.4.4-1",
            "Q_a",
            "π^2 × [EI] / (4 × [l]^2) + 32 × [k] × [d] × [l]^2 / π^2 × (3 / 8 − 1 / π) + (π^2 − 4) / (2 × π^2) × [l] × ([τU] − [γA])",
            "kN");
    private static final Formula BEDDED = Formula.of(
            "屈曲荷载（弹性地基梁，补充方法）",
            "buckling load on an elastic bed (supplementary)",
            "5.4.4",
            "Q_b",
            "2 × √([k] × [d] × [EI])",
            "kN");
    private static final Formula MOMENT =
            Formula.of("单桩抗滑力矩", "resisting moment of a pile", "5.7.4", "M_RP", "[ζ] × [T_a] × [d]^2", "kN·m");

    private double sleeve(Assessment assessment) {
        double ultimate = basis.get(Factor.SLEEVE_STRENGTH);
        double reduction = basis.get(Factor.SLEEVE_REDUCTION);
        return assessment.step(SLEEVE, ultimate / reduction, ultimate, reduction);
    }

    private double friction() {
        return basis.get(granular ? Factor.ENCASED_FRICTION : Factor.ENCASED_SOIL_FRICTION);
    }

    private double passiveRoot() {
        return Math.tan(Math.toRadians(45 + friction() / 2));
    }

    double capacity(Assessment assessment) {
        double sleeve = sleeve(assessment);
        double strain = basis.get(Factor.SLEEVE_STRAIN);
        double confined = 2 * sleeve / ((1 + strain) * diameter) * passiveRoot() * passiveRoot();
        double cohesion = basis.get(Factor.ENCASED_SOIL_COHESION);
        double strength = granular
                ? assessment.step(GRANULAR, 0.7 * confined, sleeve, strain, diameter, friction())
                : assessment.step(
                        SOLIDIFIED,
                        0.8 * (confined + 2 * cohesion * passiveRoot()),
                        sleeve,
                        strain,
                        diameter,
                        friction(),
                        cohesion);
        return assessment.step(BY_BODY, strength * Math.PI * diameter * diameter / 4, strength, diameter);
    }

    /** In MPa. */
    CompositeGround.Modulus modulus() {
        double infill = basis.get(Factor.ENCASED_MODULUS);
        if (!granular) {
            return (stress, working) -> working.step(SOLIDIFIED_MODULUS, 1.25 * infill, infill);
        }
        double sleeve = sleeve(Assessment.silent());
        double strain = basis.get(Factor.SLEEVE_STRAIN);
        double lateral = basis.get(Factor.ENCASED_EARTH_PRESSURE);
        double density = basis.get(Factor.ENCASED_DENSITY);
        double angle = friction();
        double scale = 1.45 * passiveRoot() * passiveRoot() / (1 - density / ((1 + strain) * (1 + strain))) / 1000;
        return (stress, working) -> working.step(
                GRANULAR_MODULUS,
                scale * (lateral * stress + sleeve / ((1 + strain) * diameter)),
                lateral,
                stress,
                sleeve,
                strain,
                diameter,
                angle,
                density);
    }

    /** The integral of 5.4.4-3, in m⁴. */
    double compressedInertia() {
        double angle = Math.acos(0.4);
        double sin = Math.sin(angle);
        double moments =
                (angle - Math.sin(4 * angle) / 4) / 4 - 4 * 0.4 * sin * sin * sin / 3 + 0.16 * (angle - 0.4 * sin);
        return moments * Math.pow(diameter / 2, 4);
    }

    /** The integrals of 5.4.4-4 for each m of the fabric's thickness, in m³. */
    double sleeveInertia() {
        double angle = Math.acos(0.4);
        double ring = (Math.PI - angle) * (0.16 + 0.5) + 0.8 * Math.sin(angle) - Math.sin(2 * angle) / 4;
        return 2 * ring * Math.pow(diameter / 2, 3);
    }

    /** The lesser of the draft's one-mode load and that of a beam on an elastic bed. */
    double bucklingLoad(double length, double shaftFriction, Assessment assessment) {
        double infill = 1000 * basis.get(Factor.ENCASED_MODULUS);
        double fabric = basis.get(Factor.SLEEVE_STRENGTH) / basis.get(Factor.SLEEVE_STRAIN);
        double stiffness = infill * compressedInertia() + fabric * sleeveInertia();
        assessment.step(STIFFNESS, stiffness, infill, compressedInertia(), fabric, sleeveInertia());
        double bed = basis.get(Factor.SUBGRADE_REACTION);
        double held = shaftFriction * Math.PI * diameter;
        double weight = UNIT_WEIGHT * Math.PI * diameter * diameter / 4;
        double pi2 = Math.PI * Math.PI;
        double oneMode = pi2 * stiffness / (4 * length * length)
                + 32 * bed * diameter * length * length / pi2 * (3.0 / 8 - 1 / Math.PI)
                + (pi2 - 4) / (2 * pi2) * length * (held - weight);
        assessment.step(ONE_MODE, oneMode, stiffness, length, bed, diameter, held, weight);
        return Math.min(
                oneMode, assessment.step(BEDDED, 2 * Math.sqrt(bed * diameter * stiffness), bed, diameter, stiffness));
    }

    /** Of one pile that a slip cuts. */
    double resistingMoment(Assessment assessment) {
        double sleeve = sleeve(assessment);
        return assessment.step(MOMENT, BENDING * sleeve * diameter * diameter, BENDING, sleeve, diameter);
    }
}
