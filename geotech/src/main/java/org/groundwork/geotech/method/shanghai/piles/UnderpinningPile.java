package org.groundwork.geotech.method.shanghai.piles;

import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.ShaftTable;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.settlement.Column;

/**
 * One root pile or anchor-jacked pile in the ground of one hole (11.2, 12.2). Units are m, kN and kPa.
 *
 * @param size the diameter of a root pile, or the side of a jacked one
 */
record UnderpinningPile(Works works, boolean jacked, double size, double length) {
    private static final double CONCRETE_WEIGHT = 25;

    private static final Formula ROOT = Formula.of(
            "单桩承载力设计值", "design capacity of a pile", "11.2.1", "R_d", "[k] × [U_p] × [Σf_s l] / [γ_R]", "kN");
    private static final Formula JACKED = Formula.of(
            "单桩承载力设计值",
            "design capacity of a pile",
            "12.2.1",
            "R_d",
            "([U_p] × [Σf_s l] + [f_p] × [A_p]) / [γ_R]",
            "kN");
    private static final Formula BODY =
            Formula.of("桩身强度", "strength of the pile", "11.2.2", "Q_max", "0.7 × [f_c] × [A_p]", "kN");
    private static final Formula UPLIFT = Formula.of(
            "单桩抗拔承载力设计值（供参考）",
            "design uplift capacity, for reference",
            "11.2.3",
            "R_t",
            "[U_p] / [γ_s] × [Σλ f_s l] + [G_p]",
            "kN");

    double tip() {
        return works.depth() + length;
    }

    double area() {
        return size * size * (jacked ? 1 : Math.PI / 4);
    }

    private double perimeter() {
        return size * (jacked ? 4 : Math.PI);
    }

    /** @throws NotEvaluated if anything is missing, now or from before */
    double capacity(Subsoil soil, Needs needs, Assessment assessment) {
        SoilParameter unit = jacked ? SoilParameter.PRECAST_ULTIMATE_FRICTION : SoilParameter.BORED_ULTIMATE_FRICTION;
        double friction = soil.sum(unit, works.depth(), tip(), needs);
        double end = jacked ? needs.of(soil.profile().below(tip()).layer(), SoilParameter.PRECAST_ULTIMATE_TIP) : 0;
        needs.verify();
        assessment.table(() -> ShaftTable.of(soil, unit, tip()));
        double factor = DesignBearing.RESISTANCE_FACTOR;
        if (jacked) {
            return assessment.step(
                    JACKED,
                    (perimeter() * friction + end * area()) / factor,
                    perimeter(),
                    friction,
                    end,
                    area(),
                    factor);
        }
        double regrouting = works.factor(Factor.SH_ROOT_REGROUTING);
        return assessment.step(
                ROOT, regrouting * perimeter() * friction / factor, regrouting, perimeter(), friction, factor);
    }

    /** Of a root pile. */
    double strength(Assessment assessment) {
        double concrete = 1000 * works.factor(Factor.SH_ROOT_CONCRETE);
        return assessment.step(BODY, 0.7 * concrete * area(), concrete, area());
    }

    /** Of a root pile whose capacity is known, with Table 11.2.3 and its buoyant weight. */
    double uplift(Subsoil soil, Assessment assessment) {
        double friction = 0;
        for (Profile.Bed bed : soil.beds(works.depth(), tip())) {
            double unit =
                    bed.layer().find(SoilParameter.BORED_ULTIMATE_FRICTION).orElseThrow();
            friction += (bed.layer().kind().drainsFreely() ? 0.5 : 0.6) * unit * bed.within(works.depth(), tip());
        }
        double submerged =
                Math.max(0, tip() - Math.max(works.depth(), soil.site().waterDepth()));
        double weight = area() * (CONCRETE_WEIGHT * length - Column.WATER_WEIGHT * submerged);
        double factor = DesignBearing.RESISTANCE_FACTOR;
        return assessment.step(UPLIFT, perimeter() / factor * friction + weight, perimeter(), factor, friction, weight);
    }
}
