package org.groundwork.geotech.method.mixing;

import java.util.List;
import java.util.Objects;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.site.Embankment;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.UntreatedSlip;

/** Mixing piles on a triangular grid. Lengths are in m. */
final class MixingScheme implements Scheme {
    /** The thick end of 9.2.6 a. */
    private static final double CUSHION = 0.5;

    /** Field over laboratory strength: 9.2.7.2 takes 0.5 of the one or 0.3 of the other. */
    private static final double FIELD_SHARE = 0.6;

    private static final GridPattern PATTERN = GridPattern.TRIANGULAR;
    private static final Requirement BEARING = Standard.DB33.atLeast(
            Obligation.SHALL, "9.2.7.7", "bearing.composite", "复合地基承载力", "bearing of the composite ground", "kPa");
    private static final Requirement CLEAR_DISTANCE = Standard.DB33.atMost(
            Obligation.SHOULD, "9.2.4", "detail.mixing-clear-distance", "桩的净距", "clear distance between piles", "m");
    private static final Requirement DEPTH = Standard.DB33.atMost(
            Obligation.ADVISORY, "9.1.1", "detail.mixing-depth", "搅拌桩处理深度", "depth of mixing piles", "m");
    private static final Requirement REINFORCED = Standard.DB33.atLeast(
            Obligation.SHALL, "9.2.6", "detail.mixing-geogrid", "水平加筋垫层的格栅层数", "geogrid in the cushion", "");
    private static final Requirement PENETRATION = Standard.DB33.atLeast(
            Obligation.ADVISORY,
            "9.2.4",
            "detail.mixing-penetration",
            "搅拌桩穿透软土层",
            "piles pass through the soft soil",
            "m");
    private static final Requirement BELOW_SLIP = Standard.DB33.atLeast(
            Obligation.SHALL, "9.2.4", "detail.below-slip", "桩长超过危险滑弧面 2 m", "piles reach 2 m below the slip", "m");

    private static final Formula REPLACEMENT =
            Formula.of("置换率", "replacement ratio", "9.2.7.1 (28)", "m", "[D]^2 / (1.05 × [d])^2", "");
    private static final Formula CAPACITY =
            Formula.of("单桩承载力特征值", "characteristic capacity of a pile", "9.2.7.6", "R_a", "min([R_a1], [R_a2])", "kN");
    private static final Formula COMPOSITE = Formula.of(
            "复合地基承载力特征值",
            "characteristic bearing of the composite ground",
            "9.2.7.7 (39)",
            "f_spk",
            "[m] × [R_a] / [A_p] + [β] × (1 − [m]) × [f_sk]",
            "kPa");
    private static final Formula PRESSURE = Formula.of(
            "路堤底面最大压力", "greatest pressure under the fill", "9.2.7", "p_k", "[p_0] + max([q], [γ] × [h_s])", "kPa");
    private static final Formula UNTREATED =
            Formula.of("未处理时的安全系数", "safety factor without treatment", "4.4.3", "F_0", "", "");
    private static final Formula REACH = Formula.of(
            "所需桩长（zs 为该滑弧深度）", "length needed (zs is that slip's depth)", "9.2.4", "l_min", "[z_s] + 2", "m");

    private final Setting setting;
    private final Treatment treatment;
    private final MixingPile pile;
    private final double spacing;
    private final double length;
    private final double replacement;
    private final double strength;

    MixingScheme(Setting setting, Treatment treatment) {
        this.setting = setting;
        this.treatment = treatment;
        pile = new MixingPile(treatment.get(Dimension.DIAMETER));
        spacing = treatment.get(Dimension.SPACING);
        length = treatment.get(Dimension.LENGTH);
        replacement = PATTERN.replacementRatio(pile.diameter(), spacing);
        strength = setting.basis().get(Factor.MIXING_STRENGTH);
    }

    @Override
    public void checkLayout(Assessment assessment) {
        assessment.check(CLEAR_DISTANCE, spacing - pile.diameter(), 2.5 * pile.diameter());
        if (length > 10) {
            assessment.note("桩长超过 10 m，应通过试桩确定施工工艺指标。", "Piles over 10 m need trials to fix how they are built.");
        }
        assessment.check(DEPTH, length, 10);
        assessment.check(REINFORCED, treatment.get(Dimension.GEOGRID_LAYERS), 1);
    }

    @Override
    public void checkGround(Site site, Assessment assessment) {
        Shaft.checkExplored(site.profile(), length, assessment);
        assessment.attempt(BEARING, () -> checkBearing(site, assessment));
        if (site.softBottom() > 0) {
            assessment.check(PENETRATION, length, site.softBottom());
        }
        assessment.attempt(BELOW_SLIP, () -> {
            UntreatedSlip slip = site.untreatedSlip();
            if (!slip.stable()) {
                assessment.step(UNTREATED, slip.safetyFactor());
                assessment.check(BELOW_SLIP, length, assessment.step(REACH, slip.depth() + 2, slip.depth()));
            }
        });
    }

    private void checkBearing(Site site, Assessment assessment) {
        DesignBasis basis = setting.basis();
        Profile profile = site.profile();
        Needs needs = new Needs();
        Shaft shaft = Shaft.of(profile, length, SoilParameter.MIXING_PILE_FRICTION, needs);
        double tip = needs.of(shaft.tip().layer(), SoilParameter.BEARING_CAPACITY);
        double weakest = tip;
        double mean = 0;
        for (Profile.Bed bed : profile.beds()) {
            if (bed.top() < shaft.length()) {
                double bearing = needs.of(bed.layer(), SoilParameter.BEARING_CAPACITY);
                weakest = bed.top() == 0 ? bearing : Math.min(weakest, bearing);
                mean += bearing * bed.within(0, shaft.length()) / shaft.length();
            }
        }
        needs.verify();
        assessment.table(() -> shaft.table(profile, SoilParameter.MIXING_PILE_FRICTION));
        assessment.step(REPLACEMENT, replacement, pile.diameter(), spacing);
        double bySoil = pile.bySoil(shaft.friction(), basis.get(Factor.MIXING_TIP_REDUCTION), tip, assessment);
        double byBody = pile.byBody(basis.get(Factor.MIXING_STRENGTH_REDUCTION), 1000 * strength, assessment);
        double capacity = assessment.step(CAPACITY, Math.min(bySoil, byBody), bySoil, byBody);
        double share =
                basis.get(tip > mean + 1e-9 ? Factor.MIXING_SOIL_SHARE_END_BEARING : Factor.MIXING_SOIL_SHARE_FLOATING);
        double bearing = replacement * capacity / pile.area() + share * (1 - replacement) * weakest;
        assessment.step(COMPOSITE, bearing, replacement, capacity, pile.area(), share, weakest);
        Embankment embankment = setting.embankment();
        double own = embankment.load(assessment);
        double surcharge = treatment.dimensions().getOrDefault(Dimension.SURCHARGE, 0.0);
        double pressure = own + Math.max(embankment.traffic(), embankment.fillWeight() * surcharge);
        assessment.step(PRESSURE, pressure, own, embankment.traffic(), embankment.fillWeight(), surcharge);
        assessment.check(BEARING, bearing, pressure);
    }

    @Override
    public FinalSettlement settlement(Site site) {
        Needs needs = new Needs();
        Shaft shaft = Shaft.of(site.profile(), length, SoilParameter.MIXING_PILE_FRICTION, needs);
        needs.verify();
        return FinalSettlement.treated(site, new CompositeGround(site, shaft, replacement, FIELD_SHARE * strength));
    }

    @Override
    public Improvement improvement() {
        double geogrid =
                treatment.get(Dimension.GEOGRID_LAYERS) * setting.basis().get(Factor.GEOGRID_STRENGTH);
        return new Improvement(geogrid, replacement, 1000 * FIELD_SHARE * strength / 2, length);
    }

    @Override
    public void measure(Bill bill) {
        bill.addCushion(CUSHION, treatment.get(Dimension.GEOGRID_LAYERS));
        bill.addGrid(Objects.requireNonNull(MixingPiles.STOCK.get(pile.diameter())), PATTERN, spacing, length);
    }

    @Override
    public Layout layout() {
        return new Layout(setting.treatedWidth(), PATTERN, CUSHION, null, null, null, List.of());
    }
}
