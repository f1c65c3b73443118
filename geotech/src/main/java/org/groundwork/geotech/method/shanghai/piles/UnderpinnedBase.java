package org.groundwork.geotech.method.shanghai.piles;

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
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.shanghai.general.AgedBearing;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.SlipCase;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Summation;
import org.groundwork.geotech.method.shanghai.general.Works;

/** A base on so many root piles or anchor-jacked piles. */
record UnderpinnedBase(UnderpinningPile pile, int count) implements Remedy {
    private static final Requirement ROOT_LOAD = Standard.SHANGHAI.atMost(
            Obligation.SHALL, "11.2.1", "bearing.root-pile", "树根桩单桩荷载", "load on a root pile", "kN");
    private static final Requirement ROOT_BODY = Standard.SHANGHAI.atMost(
            Obligation.SHALL, "11.2.2", "bearing.root-pile-body", "树根桩桩身强度", "strength of a root pile", "kN");
    private static final Requirement ROOT_LENGTH = Standard.SHANGHAI.atMost(
            Obligation.SHOULD, "11.1.2", "detail.root-pile-length", "树根桩桩长", "length of a root pile", "m");
    private static final Requirement JACKED_LOAD = Standard.SHANGHAI.atMost(
            Obligation.SHALL, "12.2.2", "bearing.jacked-pile", "锚杆静压桩单桩荷载", "load on a jacked pile", "kN");
    private static final Requirement REACTION = Standard.SHANGHAI.atMost(
            Obligation.SHALL,
            "12.2.4",
            "bearing.jacking-force",
            "压桩力不大于基础以上的重量",
            "jacking force within the weight on the base",
            "kN");
    private static final Requirement SLENDERNESS =
            Standard.SHANGHAI.atMost(Obligation.SHALL, "12.2.5", "detail.slenderness", "长细比", "length over side", "");
    private static final Requirement CONCRETE_PILE = Standard.SHANGHAI.atMost(
            Obligation.SHOULD,
            "12.2.6",
            "detail.concrete-pile",
            "混凝土桩的单桩承载力",
            "capacity for which a concrete pile suits",
            "kN");
    private static final Requirement ROOM = Standard.SHANGHAI.atLeast(
            Obligation.SHALL,
            "12.2.3",
            "detail.pile-room",
            "基底内可布置的平均桩距",
            "mean spacing that the base leaves the piles",
            "m");

    private static final Formula WHOLE = Formula.of("桩承担的荷载", "load on the piles", "12.2.2", "N", "[p_d] × [A]", "kN");
    private static final Formula SHARED = Formula.of(
            "桩承担的荷载（增层）",
            "load on the piles under added storeys",
            "13.0.6",
            "N",
            "max([Δp], [p_d] − [f_d]) × [A]",
            "kN");
    private static final Formula EACH =
            Formula.of("单桩荷载设计值", "design load on a pile", "12.2.2", "Q_d", "[N] / [n]", "kN");
    private static final Formula JACKING =
            Formula.of("设计最终压桩力", "final jacking force", "12.3.3-2", "P_p", "[K_p] × [R_d]", "kN");

    /**
     * In kN. Under an existing base the soil goes on carrying what it can of the old load.
     *
     * @throws NotEvaluated if that soil lacks its bearing
     */
    static double load(Subsoil soil, Needs needs, Assessment assessment) {
        Works works = soil.works();
        double area = works.area(0);
        if (!works.existing()) {
            return assessment.step(WHOLE, works.design() * area, works.design(), area);
        }
        double bearing = DesignBearing.embedded(soil, works.depth(), AgedBearing.under(soil), needs, assessment);
        double load = Math.max(works.added(), works.design() - bearing) * area;
        return assessment.step(SHARED, load, works.added(), works.design(), bearing, area);
    }

    @Override
    public Works works() {
        return pile.works();
    }

    @Override
    public double reach() {
        return pile.tip();
    }

    private double spacing() {
        return Math.sqrt(works().area(0) / count);
    }

    @Override
    public void checkLayout(Assessment assessment) {
        assessment.check(ROOM, spacing(), 3 * pile.size());
        if (pile.jacked()) {
            assessment.check(SLENDERNESS, pile.length() / pile.size(), 130);
        } else {
            assessment.check(ROOT_LENGTH, pile.length(), 30);
        }
    }

    @Override
    public void checkGround(Subsoil soil, Assessment assessment) {
        Requirement carried = pile.jacked() ? JACKED_LOAD : ROOT_LOAD;
        assessment.attempt(carried, () -> {
            Needs needs = soil.site().needs();
            double load = load(soil, needs, assessment);
            double each = assessment.step(EACH, load / count, load, count);
            double capacity = pile.capacity(soil, needs, assessment);
            if (pile.jacked()) {
                assessment.check(carried, each, capacity);
                checkJacking(soil, capacity, assessment);
            } else {
                pile.uplift(soil, assessment);
                assessment.check(carried, each, capacity);
                assessment.check(ROOT_BODY, each, pile.strength(assessment));
            }
        });
    }

    private void checkJacking(Subsoil soil, double capacity, Assessment assessment) {
        SoilKind tip = soil.profile().below(reach()).layer().kind();
        double factor = tip == SoilKind.CLAY || tip == SoilKind.ORGANIC ? 1.5 : 2;
        assessment.check(
                REACTION,
                assessment.step(JACKING, factor * capacity, factor, capacity),
                works().pressure() * works().area(0));
        assessment.check(CONCRETE_PILE, capacity, 1500);
    }

    @Override
    public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
        double factor = works().factor(Factor.SH_PILE_SETTLEMENT_FACTOR, needs);
        return Summation.of(soil, soil.laminaeBelow(reach()), Summation.Treated.NONE, factor, needs, assessment);
    }

    /** The piles carry the load past any slip surface. */
    @Override
    public List<SlipCase> slipCases(Subsoil soil) {
        return List.of();
    }

    private PayItem item() {
        return pile.jacked() ? PayItem.SH_JACKED_PILE : PayItem.SH_ROOT_PILE;
    }

    @Override
    public void measure(Bill bill) {
        bill.add(item(), count * pile.area() * pile.length(), count);
        bill.add(PayItem.SH_PILE_HEAD, count, count);
    }

    @Override
    public Layout layout() {
        double spacing = Math.floor(spacing() * 100) / 100;
        return Remedy.layoutOf(
                null,
                List.of(new Element(
                        Element.Kind.PILE,
                        item().label(),
                        works().depth(),
                        reach(),
                        works().width(),
                        pile.size(),
                        spacing,
                        GridPattern.SQUARE)));
    }
}
