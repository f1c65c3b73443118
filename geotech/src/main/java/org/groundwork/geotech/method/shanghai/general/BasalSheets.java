package org.groundwork.geotech.method.shanghai.general;

import java.util.List;
import java.util.stream.IntStream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.stability.Reinforcement;
import org.groundwork.geotech.text.Text;

/** Geosynthetic sheets in the cushion under a heap of fill (4.2.13 to 4.2.15), which any method may take. */
public final class BasalSheets {
    /** The sand under the first sheet, in m (4.2.15). */
    private static final double BEDDING = 0.2;

    /** Each sheet is turned back this far at its edges, in m. */
    private static final double RETURN = 2;

    private static final Requirement SLIDING = Standard.SHANGHAI.atLeast(
            Obligation.SHALL,
            "4.2.14",
            "sliding.on-sheets",
            "填土沿筋材顶面滑动",
            "sliding of the fill on the reinforcement",
            "");
    private static final Requirement SQUEEZING = Standard.SHANGHAI.atLeast(
            Obligation.SHALL,
            "4.2.14",
            "sliding.squeezing",
            "筋材下薄层软土挤出",
            "squeezing of thin soft soil under the reinforcement",
            "");

    private static final Formula STRENGTH =
            Formula.of("每层筋材抗拉强度设计值", "design strength of a sheet", "4.2.13", "T_a", "[T] / [ΠF]", "kN/m");
    private static final Formula ACTIVE =
            Formula.of("主动土压力系数", "active earth pressure coefficient", "", "K_a", "(tan(45 − [φ] / 2))^2", "");
    private static final Formula SLIDE = Formula.of(
            "抗滑安全系数",
            "safety factor against sliding",
            "",
            "F",
            "[μ] × tan([φ]) × [p] × [L] / ([K_a] × [H] × ([p] + 2 × [q]))",
            "");
    private static final Formula SQUEEZE = Formula.of(
            "抗挤出安全系数", "safety factor against squeezing", "", "F", "(4.14 + 2 × [L] / [D]) × [c_u] / [p]", "");

    private BasalSheets() {}

    static double layers(Treatment treatment) {
        return treatment.dimensions().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0);
    }

    /** T_a, in kN/m. */
    public static double designStrength(Works works, Assessment assessment) {
        double ultimate = works.factor(Factor.SH_GEOGRID_STRENGTH);
        double reduction = works.factor(Factor.SH_GEOGRID_REDUCTION);
        return assessment.step(STRENGTH, ultimate / reduction, ultimate, reduction);
    }

    /** Their pull is the lesser of their strength and the friction on both faces, under half the fill, over γ_R. */
    static Reinforcement inCircle(Works works, SlipCase load, double layers) {
        double friction =
                works.factor(Factor.SH_GEOGRID_FRICTION) * Math.tan(Math.toRadians(works.factor(Factor.FILL_FRICTION)));
        double bond = friction * load.fill() / DesignBearing.RESISTANCE_FACTOR;
        double force = layers * designStrength(works, Assessment.silent());
        return new Reinforcement(
                -load.toe(), load.toe(), Math.min(BEDDING, load.height() / 2), force, bond, false, false);
    }

    /** The lateral failures of 4.2.14, under the heaviest heap. */
    static void check(Subsoil soil, SlipCase load, Assessment assessment) {
        Works works = soil.works();
        double run = load.toe() - load.crest();
        assessment.attempt(SLIDING, () -> {
            Needs needs = new Needs();
            double required = works.factor(Factor.SH_SAFETY, needs);
            needs.verify();
            designStrength(works, assessment);
            double angle = works.factor(Factor.FILL_FRICTION);
            double ratio = works.factor(Factor.SH_GEOGRID_FRICTION);
            double active = assessment.step(ACTIVE, Math.pow(Math.tan(Math.toRadians(45 - angle / 2)), 2), angle);
            double factor = ratio
                    * Math.tan(Math.toRadians(angle))
                    * load.fill()
                    * run
                    / (active * load.height() * (load.fill() + 2 * load.live()));
            assessment.step(SLIDE, factor, ratio, angle, load.fill(), run, active, load.height(), load.live());
            assessment.check(SLIDING, factor, required);
        });
        List<Profile.Bed> soft =
                soil.profile().beds().stream().filter(Profile.Bed::soft).toList();
        double thickness = soil.profile().softThickness();
        if (thickness > 0 && thickness < run) {
            assessment.attempt(SQUEEZING, () -> {
                Needs needs = new Needs();
                double required = works.factor(Factor.SH_SAFETY, needs);
                double strength = soft.stream()
                        .mapToDouble(bed -> needs.of(bed.layer(), SoilParameter.VANE_STRENGTH))
                        .min()
                        .orElseThrow();
                needs.verify();
                double pressure = load.fill() + load.live();
                double factor = (4.14 + 2 * run / thickness) * strength / pressure;
                assessment.check(
                        SQUEEZING, assessment.step(SQUEEZE, factor, run, thickness, strength, pressure), required);
            });
        }
    }

    static void measure(Works works, double layers, Bill bill) {
        bill.add(PayItem.GEOGRID, layers * works.area(RETURN));
    }

    static List<Element> elements(Works works, double layers) {
        return IntStream.range(0, (int) layers)
                .mapToObj(i -> Element.sheet(new Text("土工格栅", "geogrid"), -BEDDING * (i + 1), works.width()))
                .toList();
    }
}
