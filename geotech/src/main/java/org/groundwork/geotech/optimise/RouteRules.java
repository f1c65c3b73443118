package org.groundwork.geotech.optimise;

import java.util.List;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.site.Limits;
import org.jspecify.annotations.Nullable;

/** What ties a section to its neighbours: the grade change, short gaps, and the cost of changing method. */
final class RouteRules {
    /** The least breach of a broken requirement. A broken recommendation counts 1, so that it never outweighs one. */
    static final double FAILURE = 1e4;

    /** A difference of settlement spreads over at most this much, in m, of each of two neighbours. */
    private static final double SPREAD = 25;

    private static final Requirement GRADE = Standard.DB33.atMost(
            Obligation.SHALL, "4.4.1", "route.grade", "与相邻路段的纵坡变化", "change of grade to a neighbour", "%");
    private static final Requirement ABUTMENT = Standard.DB33.atMost(
            Obligation.SHALL, "4.4.1", "route.abutment-grade", "与桥台的纵坡变化", "change of grade to the abutment", "%");
    private static final Requirement SHORT_GAP = Standard.DB33.atLeast(
            Obligation.SHOULD,
            "4.5.3.1",
            "route.short-gap",
            "构造物间短路段采用相邻路段的方法",
            "a short gap between structures follows them",
            "");
    private static final Formula CHANGE = Formula.of(
            "差异沉降引起的纵坡变化",
            "change of grade from the difference",
            "4.4.1",
            "Δi",
            "abs([S_p] − [S_p']) / (10 × [L])",
            "%");

    private final List<Section> sections;
    private final DesignBasis basis;

    RouteRules(List<Section> sections, DesignBasis basis) {
        this.sections = sections;
        this.basis = basis;
    }

    /** A section that settles no more than this, in mm, is never too far below a neighbour that settles less. */
    static double alwaysGradual(Section section) {
        return 10 * Limits.GRADE_CHANGE * Math.min(SPREAD, section.length() / 2);
    }

    /** Whether a section meets the one before it, with no bridge between. */
    private boolean meetsPrevious(int index) {
        return index > 0
                && index < sections.size()
                && sections.get(index).foundation() == null
                && sections.get(index).from() == sections.get(index - 1).to();
    }

    /** From the middle of the previous section to the middle of this one, in m. */
    private double spread(int index) {
        return Math.min(SPREAD, sections.get(index - 1).length() / 2)
                + Math.min(SPREAD, sections.get(index).length() / 2);
    }

    private static double grade(@Nullable Double settlement, @Nullable Double other, double length) {
        return settlement == null || other == null ? 0 : Math.abs(settlement - other) / (10 * length);
    }

    /** The neighbour whose method a short gap should take: the stricter, or else the earlier; −1 for other sections. */
    private int leader(int index) {
        Section section = sections.get(index);
        if (basis.standard() != Standard.DB33
                || section.kind() != SectionKind.GENERAL
                || section.length() >= Sectioning.SHORT_GAP
                || !meetsPrevious(index)
                || !meetsPrevious(index + 1)) {
            return -1;
        }
        SectionKind before = sections.get(index - 1).kind();
        SectionKind after = sections.get(index + 1).kind();
        if (!before.adjoinsStructure() || !after.adjoinsStructure()) {
            return -1;
        }
        return after.compareTo(before) < 0 ? index + 1 : index - 1;
    }

    /** How far an option breaks the grade at an abutment; 0 if it does not. */
    double breach(int index, SizedSection.Option option) {
        return sections.get(index).kind() != SectionKind.BRIDGE_APPROACH
                ? 0
                : excess(grade(
                        option.settlement(), basis.get(Factor.ABUTMENT_SETTLEMENT), basis.get(Factor.APPROACH_LENGTH)));
    }

    /** The rules between a section and the one before it, for the many pairs that the route's choice tries. */
    Joint joint(int index) {
        return meetsPrevious(index)
                ? new Joint(
                        spread(index),
                        leader(index) == index - 1 || leader(index - 1) == index,
                        sections.get(index - 1).kind() == SectionKind.GENERAL
                                || sections.get(index).kind() == SectionKind.GENERAL,
                        basis.price(PayItem.METHOD_CHANGE),
                        Methods.untreated(basis))
                : new Joint(Double.POSITIVE_INFINITY, false, false, 0, "");
    }

    private static double excess(double grade) {
        return GRADE.isMet(grade, Limits.GRADE_CHANGE) ? 0 : FAILURE * grade / Limits.GRADE_CHANGE;
    }

    /**
     * Where two sections meet.
     *
     * @param sameMethod whether one is a short gap that should follow the other
     * @param general whether one is a general section, which a tapered transition must lead up to and not pass
     */
    record Joint(double spread, boolean sameMethod, boolean general, double changePrice, String untreated) {

        double breach(SizedSection.Option before, SizedSection.Option after) {
            return excess(grade(before.settlement(), after.settlement(), spread))
                    + (sameMethod && !method(before).equals(method(after)) ? 1 : 0)
                    + (general && (dips(before, after) || dips(after, before)) ? 1 : 0);
        }

        private static boolean dips(SizedSection.Option option, SizedSection.Option neighbour) {
            Double own = option.settlement();
            Double other = neighbour.settlement();
            return option.tapered() && own != null && other != null && own > other;
        }

        /** Untreated ground needs no plant, so there is no change to or from it. */
        double cost(SizedSection.Option before, SizedSection.Option after) {
            String first = method(before);
            String second = method(after);
            return first.equals(second) || first.equals(untreated) || second.equals(untreated) ? 0 : changePrice;
        }
    }

    private static String method(SizedSection.Option option) {
        return option.treatment().method();
    }

    /** The checks of one section, were it given an option among the route's chosen ones. */
    List<Check> checks(int index, SizedSection.Option option, List<SizedSection.Option> chosen) {
        Assessment assessment = new Assessment(null, true);
        Double own = option.settlement();
        if (own == null) {
            return List.of();
        }
        if (sections.get(index).kind() == SectionKind.BRIDGE_APPROACH) {
            check(ABUTMENT, own, basis.get(Factor.ABUTMENT_SETTLEMENT), basis.get(Factor.APPROACH_LENGTH), assessment);
        }
        Double before = meetsPrevious(index) ? chosen.get(index - 1).settlement() : null;
        Double after = meetsPrevious(index + 1) ? chosen.get(index + 1).settlement() : null;
        boolean backwards = after == null
                || (before != null && grade(own, before, spread(index)) >= grade(own, after, spread(index + 1)));
        Double other = backwards ? before : after;
        if (other != null) {
            Section neighbour = sections.get(backwards ? index - 1 : index + 1);
            assessment.note(
                    "相邻路段为 %s～%s；L 为两段中点的距离，每段至多计 25 m。",
                    "The neighbour is %s to %s. L runs between their middles, and at most 25 m into each.",
                    neighbour.fromLabel(),
                    neighbour.toLabel());
            check(GRADE, own, other, spread(backwards ? index : index + 1), assessment);
        }
        if (leader(index) >= 0 && !method(option).equals(method(chosen.get(leader(index))))) {
            assessment.unmet(SHORT_GAP);
        }
        return assessment.checks();
    }

    private static void check(Requirement requirement, double own, double other, double length, Assessment assessment) {
        assessment.check(
                requirement,
                assessment.step(CHANGE, grade(own, other, length), own, other, length),
                Limits.GRADE_CHANGE);
    }
}
