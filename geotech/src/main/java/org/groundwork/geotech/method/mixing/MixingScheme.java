package org.groundwork.geotech.method.mixing;

import java.util.Objects;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.method.composite.CompositeGround;
import org.groundwork.geotech.method.composite.FlexiblePiles;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.SurveyChecks;
import org.groundwork.geotech.site.UntreatedSlip;

/** One size of cement-soil piles. Lengths are in m. */
final class MixingScheme implements Scheme {
    /** 12.1.1 c. */
    static final double DEEPEST_JET = 30;

    /** The thick end of 9.2.6 a. */
    private static final double CUSHION = 0.5;

    /** Field over laboratory strength: 9.2.7.2 takes 0.5 of the one or 0.3 of the other. */
    private static final double FIELD_SHARE = 0.6;

    private static final Requirement BEARING = Standard.DB33.atLeast(
            Obligation.SHALL, "9.2.7.7", "bearing.composite", "复合地基承载力", "bearing of the composite ground", "kPa");
    private static final Requirement CLEAR_DISTANCE = Standard.DB33.atMost(
            Obligation.SHOULD, "9.2.4", "detail.mixing-clear-distance", "桩的净距", "clear distance between piles", "m");
    private static final Requirement DEPTH = Standard.DB33.atMost(
            Obligation.ADVISORY, "9.1.1", "detail.mixing-depth", "搅拌桩处理深度", "depth of mixing piles", "m");
    private static final Requirement JET_DEPTH = Standard.DB33.atMost(
            Obligation.SHOULD, "12.1.1", "detail.jet-depth", "旋喷桩处理深度", "depth of jet grouting", "m");
    private static final Requirement REINFORCED = Standard.DB33.atLeast(
            Obligation.SHALL, "9.2.6", "detail.mixing-geogrid", "水平加筋垫层的格栅层数", "geogrid in the cushion", "");
    private static final Requirement PENETRATION = Standard.DB33.atLeast(
            Obligation.ADVISORY,
            "9.2.4",
            "detail.mixing-penetration",
            "桩穿透软土层",
            "piles pass through the soft soil",
            "m");
    private static final Requirement BELOW_SLIP = Standard.DB33.atLeast(
            Obligation.SHALL, "9.2.4", "detail.below-slip", "桩长超过危险滑弧面 2 m", "piles reach 2 m below the slip", "m");

    private static final Formula MODULUS =
            Formula.of("桩体压缩模量", "modulus of a pile", "9.2.7.4 (34)", "E_p", "83.4 × [q_u]", "MPa");
    private static final Formula CEMENT = Formula.of(
            "水泥掺入量参考值（表 13 的高值，按桩径折算）",
            "cement to start trials from (the high end of Table 13, by area)",
            "9.2.3",
            "a_w",
            "",
            "kg/m");
    private static final Formula UNTREATED =
            Formula.of("未处理时的安全系数", "safety factor without treatment", "4.4.3", "F_0", "", "");
    private static final Formula REACH = Formula.of(
            "所需桩长（zs 为该滑弧深度）", "length needed (zs is that slip's depth)", "9.2.4", "l_min", "[z_s] + 2", "m");

    private final MixingPiles kind;
    private final Cushion cushion;
    private final FlexiblePiles piles;
    private final double surcharge;
    private final double strength;

    MixingScheme(MixingPiles kind, Setting setting, Treatment treatment) {
        this.kind = kind;
        cushion = Cushion.of(setting, CUSHION, treatment);
        piles = FlexiblePiles.of(treatment);
        surcharge = treatment.dimensions().getOrDefault(Dimension.SURCHARGE, 0.0);
        strength = setting.basis().get(kind.strength());
    }

    @Override
    public Setting setting() {
        return cushion.setting();
    }

    @Override
    public void checkLayout(Assessment assessment) {
        assessment.check(CLEAR_DISTANCE, piles.spacing() - piles.diameter(), 2.5 * piles.diameter());
        if (kind.jetted()) {
            assessment.check(JET_DEPTH, piles.length(), DEEPEST_JET);
        } else {
            if (piles.length() > 10) {
                assessment.note("桩长超过 10 m，应通过试桩确定施工工艺指标。", "Piles over 10 m need trials to fix how they are built.");
            }
            assessment.check(DEPTH, piles.length(), 10);
        }
        assessment.check(REINFORCED, cushion.layers(), 1);
        cushion.check(assessment);
    }

    @Override
    public void checkGround(Site site, Assessment assessment) {
        Shaft.checkExplored(site.profile(), piles.length(), assessment);
        double reduction = site.basis().get(kind.reduction());
        piles.checkBearing(
                BEARING, site, working -> piles.byBody(reduction, 1000 * strength, working), surcharge, assessment);
        if (site.softBottom() > 0) {
            if (assessment.recording() && !kind.jetted()) {
                site.profile()
                        .mostInSoft(SoilParameter.WATER_CONTENT)
                        .ifPresent(water -> assessment.step(
                                CEMENT,
                                (water <= 50 ? 55 : water <= 70 ? 65 : 70) * Math.pow(2 * piles.diameter(), 2)));
            }
            assessment.check(PENETRATION, piles.length(), site.softBottom());
        }
        assessment.attempt(BELOW_SLIP, () -> {
            UntreatedSlip slip = site.untreatedSlip();
            if (!slip.stable()) {
                assessment.step(UNTREATED, slip.safetyFactor());
                assessment.check(BELOW_SLIP, piles.length(), assessment.step(REACH, slip.depth() + 2, slip.depth()));
            }
        });
    }

    @Override
    public FinalSettlement settlement(Site site) {
        double field = FIELD_SHARE * strength;
        return CompositeGround.settlement(
                site,
                piles.length(),
                piles.replacement(),
                (stress, working) -> working.step(MODULUS, 83.4 * field, field));
    }

    @Override
    public Improvement improvement() {
        return new Improvement(
                cushion.reinforcement(), piles.replacement(), 1000 * FIELD_SHARE * strength / 2, piles.length(), 0);
    }

    @Override
    public SurveyChecks.Family family() {
        return kind.jetted() ? SurveyChecks.Family.JET_GROUTING : SurveyChecks.Family.MIXING;
    }

    private PayItem item() {
        return Objects.requireNonNull(kind.stock().get(piles.diameter()));
    }

    @Override
    public void measure(Bill bill) {
        cushion.measure(bill);
        bill.addGrid(item(), FlexiblePiles.PATTERN, piles.spacing(), piles.length());
    }

    @Override
    public Layout layout() {
        return cushion.layout(cushion.grid(
                Element.Kind.PILE,
                item().label(),
                piles.length(),
                piles.diameter(),
                piles.spacing(),
                FlexiblePiles.PATTERN));
    }
}
