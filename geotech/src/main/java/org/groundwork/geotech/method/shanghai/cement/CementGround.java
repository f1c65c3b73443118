package org.groundwork.geotech.method.shanghai.cement;

import java.util.List;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShaftTable;
import org.groundwork.geotech.method.shanghai.general.SlipCase;
import org.groundwork.geotech.method.shanghai.general.SlipReach;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Summation;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.text.Text;

/** One size of jet-grouted or mixed piles, as a composite with the soil between them (9.2.3, 10.2). */
record CementGround(Works works, CementColumns.Kind kind, ShaftGroup pile, double spacing, double length)
        implements Remedy {
    /** In m (10.2.6). */
    private static final double MATTRESS = 0.3;

    /** Under a footing (10.2.8). */
    private static final int FEWEST = 3;

    private static final Requirement DEEPEST = Standard.SHANGHAI.atMost(
            Obligation.SHOULD, "10.2.3", "detail.mixing-depth", "搅拌加固深度", "depth of mixing", "m");
    private static final Requirement PAST_SLIP = Standard.SHANGHAI.atLeast(
            Obligation.SHALL,
            "10.2.3",
            "detail.piles-past-slip",
            "桩长超过危险滑弧以下 2 m",
            "piles 2 m below the slip surface",
            "m");

    private static final Formula RATIO = Formula.of("面积置换率", "replacement ratio", "9.2.3", "m", "[A_p] / [A_e]", "");
    private static final Formula BODY = Formula.of(
            "桩身强度确定的极限承载力",
            "ultimate load by the pile's strength",
            "9.2.3-2, 10.2.4-1",
            "P_u1",
            "[η] × [f_cu] × [A_p]",
            "kN");
    private static final Formula WITH_TIP = Formula.of(
            "土的抗力确定的极限承载力", "ultimate load by the soil", "9.2.3-3", "P_u2", "[U_p] × [Σf_s l] + [A_p] × [f_p]", "kN");
    private static final Formula SHAFT =
            Formula.of("土的抗力确定的极限承载力", "ultimate load by the soil", "10.2.4-2", "P_u2", "[U_p] × [Σf_s l]", "kN");
    private static final Formula COMPOSITE = Formula.of(
            "复合地基承载力设计值",
            "design bearing of the composite",
            "9.2.3-1",
            "f_spd",
            "[m] × min([P_u1], [P_u2]) / ([γ_R] × [A_p]) + [β] × (1 − [m]) × [f_sd]",
            "kPa");
    private static final Formula MODULUS =
            Formula.of("桩身压缩模量", "modulus of a pile", "10.2.10", "E_p", "[k] × [f_cu] / 1000", "MPa");

    private boolean jet() {
        return kind == CementColumns.Kind.JET;
    }

    private GridPattern pattern() {
        return works.footing() || pile.shafts() > 1 ? GridPattern.SQUARE : GridPattern.TRIANGULAR;
    }

    /** f_cu, in kPa. */
    private double cubeStrength() {
        return 1000 * works.factor(jet() ? Factor.SH_JET_STRENGTH : Factor.SH_MIXING_STRENGTH);
    }

    private double replacement(Assessment assessment) {
        double cell = pattern().cellArea(spacing);
        return assessment.step(RATIO, pile.area() / cell, pile.area(), cell);
    }

    @Override
    public double reach() {
        return works.depth() + length;
    }

    @Override
    public void checkLayout(Assessment assessment) {
        if (!jet()) {
            assessment.check(DEEPEST, reach(), kind.deepest());
        }
    }

    @Override
    public void checkGround(Subsoil soil, Assessment assessment) {
        assessment.attempt(
                DesignBearing.BASE, () -> DesignBearing.checkBase(works, bearing(soil, assessment), assessment));
        DesignBearing.checkBelow(soil, reach(), 0, assessment);
        if (!jet()) {
            SlipReach.check(PAST_SLIP, soil, reach(), assessment);
        }
    }

    private double bearing(Subsoil soil, Assessment assessment) {
        Needs needs = soil.site().needs();
        double factor = DesignBearing.RESISTANCE_FACTOR;
        Profile.Bed tip = soil.profile().below(reach());
        SoilParameter unit = jet() ? SoilParameter.BORED_ULTIMATE_FRICTION : SoilParameter.MIXING_ULTIMATE_FRICTION;
        double friction = soil.sum(unit, works.depth(), reach(), needs);
        double end = jet() ? factor * needs.of(tip.layer(), SoilParameter.DESIGN_BEARING) : 0;
        double between = DesignBearing.betweenPiles(soil, reach(), needs, assessment);
        double area = pile.area();
        double reduction = works.factor(kind.reduction());
        double body = assessment.step(BODY, reduction * cubeStrength() * area, reduction, cubeStrength(), area);
        double ground = pile.perimeter() * friction + area * end;
        if (jet()) {
            assessment.step(WITH_TIP, ground, pile.perimeter(), friction, area, end);
        } else {
            assessment.step(SHAFT, ground, pile.perimeter(), friction);
        }
        assessment.table(() -> ShaftTable.of(soil, unit, reach()));
        double share = works.factor(
                jet() ? Factor.SH_JET_SOIL_SHARE : tip.soft() ? Factor.SH_SOFT_TIP_SHARE : Factor.SH_FIRM_TIP_SHARE);
        double m = replacement(assessment);
        double bearing = m * Math.min(body, ground) / (factor * area) + share * (1 - m) * between;
        return assessment.step(COMPOSITE, bearing, m, body, ground, factor, area, share, between);
    }

    @Override
    public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
        double m = replacement(assessment);
        double ratio = works.factor(Factor.SH_MODULUS_RATIO);
        double modulus = assessment.step(MODULUS, ratio * cubeStrength() / 1000, ratio, cubeStrength());
        Summation.Modulus composite = (layer, natural, wanted) -> m * modulus + (1 - m) * natural;
        return Summation.of(soil, new Summation.Treated(works.depth(), reach(), 0, composite), needs, assessment);
    }

    @Override
    public SlipCase.Zone strengthened(Subsoil soil) {
        double m = replacement(Assessment.silent());
        double shear = works.factor(Factor.SH_SHEAR_RATIO) * works.factor(kind.reduction()) * cubeStrength();
        return SlipCase.Zone.under(
                works,
                0,
                reach(),
                (bed, natural, depth, needs) -> new SlipCase.Shear(
                        m * shear + (1 - m) * natural.cohesion(),
                        (1 - m) * natural.friction(),
                        (1 - m) * natural.loadFriction()));
    }

    @Override
    public void measure(Bill bill) {
        int count = Math.max(FEWEST, (int) Math.ceil(works.area(0) / pattern().cellArea(spacing) - 1e-9));
        bill.add(kind.item(), count * pile.area() * length, count);
        if (!jet()) {
            double weight =
                    Subsoil.under(works).get(0).sum(SoilParameter.UNIT_WEIGHT, works.depth(), reach(), new Needs());
            double tonnes = count * pile.area() * weight / Column.WATER_WEIGHT;
            bill.add(PayItem.CEMENT, Double.isNaN(tonnes) ? 0 : works.factor(Factor.SH_CEMENT_RATIO) * tonnes);
        }
        if (!works.existing()) {
            bill.add(PayItem.CUSHION, works.area(MATTRESS) * MATTRESS);
        }
    }

    @Override
    public Layout layout() {
        Text label = pile.shafts() > 1 ? new Text("双轴搅拌桩", "twin-shaft mixing piles") : kind.label();
        Element piles = new Element(
                Element.Kind.PILE, label, works.depth(), reach(), works.width(), pile.diameter(), spacing, pattern());
        if (works.existing()) {
            return Remedy.layoutOf(null, List.of(piles));
        }
        Element mattress = Element.layer(
                new Text("褥垫层", "mattress"), works.depth() - MATTRESS, works.depth(), works.width() + 2 * MATTRESS);
        return Remedy.layoutOf(MATTRESS, List.of(piles, mattress));
    }
}
