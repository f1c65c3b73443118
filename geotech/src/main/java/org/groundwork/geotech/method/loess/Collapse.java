package org.groundwork.geotech.method.loess;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How much the loess of one hole collapses when it is soaked (Ningxia code 4.3). Depths are in m below the ground, and
 * collapse is in mm.
 *
 * @param base the depth from which collapse is summed: that of a footing or a cutting
 * @param structure whether the load is a wall or other small structure, which has its own β
 * @param region β0
 */
record Collapse(List<Interval> intervals, double base, boolean structure, double region) {
    private static final Formula SELF_WEIGHT =
            Formula.of("自重湿陷量", "self-weight collapse", "4.3.5 (3)", "Δ_zs", "[β_0] × [Σδ_zsh]", "mm");
    private static final Formula TOTAL =
            Formula.of("总湿陷量（分层表之和）", "total collapse (sum of the table)", "4.3.7 (4)", "Δ_s", "", "mm");

    /** Ground with one pair of coefficients. */
    record Interval(String layer, double top, double bottom, double collapse, double selfWeight) {}

    /**
     * Each sample stands for its layer as far as halfway to the next; a layer with no sample in this hole takes its mean.
     * Sand, gravel and soil below the water table do not collapse.
     *
     * @throws NotEvaluated if a layer has neither
     */
    static Collapse of(Site site) {
        Foundation foundation = site.section().foundation();
        double base = foundation != null
                ? foundation.depth()
                : Math.max(0, -site.section().fillHeight());
        Hole hole = site.profile().hole();
        double water = hole.waterDepth() == null ? Double.POSITIVE_INFINITY : hole.waterDepth();
        Needs needs = new Needs();
        List<Interval> intervals = new ArrayList<>();
        for (Profile.Bed bed : site.profile().beds()) {
            Layer layer = bed.layer();
            if (layer.kind().drainsFreely() || bed.top() >= water) {
                continue;
            }
            List<Hole.CollapseTest> tests = hole.collapseTests().stream()
                    .filter(test -> test.depth() >= bed.top() && test.depth() < bed.bottom())
                    .toList();
            double top = bed.top();
            for (int i = 0; i < Math.max(1, tests.size()); i++) {
                double bottom = i + 1 < tests.size()
                        ? (tests.get(i).depth() + tests.get(i + 1).depth()) / 2
                        : bed.bottom();
                Double collapse = tests.isEmpty() ? null : tests.get(i).collapse();
                Double selfWeight = tests.isEmpty() ? null : tests.get(i).selfWeightCollapse();
                double own = coefficient(collapse, layer, SoilParameter.COLLAPSE, needs);
                split(
                        new Interval(
                                layer.code(),
                                top,
                                Math.min(bottom, water),
                                own,
                                coefficient(selfWeight, layer, SoilParameter.SELF_WEIGHT_COLLAPSE, needs)),
                        base,
                        intervals);
                top = bottom;
            }
        }
        needs.verify();
        return new Collapse(intervals, base, foundation != null, site.basis().get(Factor.LOESS_REGION));
    }

    /** A value that the engineer has entered replaces the tests. */
    private static double coefficient(@Nullable Double tested, Layer layer, SoilParameter parameter, Needs needs) {
        ParameterValue value = layer.parameters().get(parameter);
        return tested == null || (value != null && value.origin() == ParameterValue.Origin.ENTERED)
                ? needs.of(layer, parameter)
                : tested;
    }

    /** At the base, and wherever β or a cut-off changes. */
    static void split(Interval whole, double base, List<Interval> intervals) {
        double top = whole.top;
        for (double cut : new TreeSet<>(List.of(base, base + 5, base + 10, base + 15, 10.0, 15.0, whole.bottom))) {
            if (cut > top + 1e-9 && cut <= whole.bottom) {
                intervals.add(new Interval(whole.layer, top, cut, whole.collapse, whole.selfWeight));
                top = cut;
            }
        }
    }

    /** The least coefficient that counts at a depth (4.3.6, 4.3.8). */
    private static double cutOff(double depth) {
        return depth < 10 ? 0.015 : depth < 15 ? 0.020 : 0.025;
    }

    /** From the ground, or from the floor of a cutting. */
    double selfWeight() {
        double from = structure ? 0 : base;
        double sum = 0;
        for (Interval part : intervals) {
            if (part.top >= from - 1e-9 && part.selfWeight >= cutOff(part.top + 1e-9)) {
                sum += 1000 * part.selfWeight * (part.bottom - part.top);
            }
        }
        return region * sum;
    }

    boolean selfWeightSite() {
        return selfWeight() > 70;
    }

    /** β where an interval counts, and otherwise 0. */
    private double factor(Interval part, boolean selfWeightSite) {
        double below = part.top - base + 1e-9;
        if (below < 0 || part.collapse < cutOff(below) || (below > 10 && !selfWeightSite)) {
            return 0;
        }
        return !structure || below > 10 ? region : below > 5 ? 1.0 : 1.5;
    }

    /** What is left below a depth; from the base it is the total. */
    double below(double depth) {
        boolean selfWeightSite = selfWeightSite();
        double sum = 0;
        for (Interval part : intervals) {
            sum += 1000
                    * factor(part, selfWeightSite)
                    * part.collapse
                    * Math.max(0, part.bottom - Math.max(depth, part.top));
        }
        return sum;
    }

    double total() {
        return below(base);
    }

    /** From the base to the bottom of the last interval that counts. */
    double thickness() {
        boolean selfWeightSite = selfWeightSite();
        return intervals.stream()
                .filter(part -> factor(part, selfWeightSite) > 0)
                .mapToDouble(part -> part.bottom - base)
                .max()
                .orElse(0);
    }

    /** 1 to 4 by Table 5, or 0 if nothing collapses. */
    int grade() {
        return total() == 0 && !selfWeightSite() ? 0 : grade(selfWeight(), total());
    }

    /** The table's empty cell, a small total with a large self-weight collapse, is taken as III. */
    static int grade(double selfWeight, double total) {
        if (selfWeight <= 70) {
            return total <= 300 ? 1 : 2;
        }
        if (selfWeight > 350) {
            return total > 700 ? 4 : 3;
        }
        return total > 700 || (total > 600 && selfWeight > 300) ? 3 : 2;
    }

    /** Table 4, in which 0.03 is slight. */
    static Text degree(double coefficient) {
        if (coefficient < 0.015) {
            return new Text("非湿陷", "none");
        }
        return coefficient <= 0.03
                ? new Text("轻微", "slight")
                : coefficient <= 0.07 ? new Text("中等", "moderate") : new Text("强烈", "strong");
    }

    void explain(Assessment assessment) {
        if (!assessment.recording()) {
            return;
        }
        boolean selfWeightSite = selfWeightSite();
        assessment.step(SELF_WEIGHT, selfWeight(), region, selfWeight() / region);
        assessment.step(TOTAL, total());
        assessment.note(
                "%s，湿陷等级 %s。",
                "%s, grade %s.",
                selfWeightSite
                        ? new Text("自重湿陷性场地", "A self-weight site")
                        : new Text("非自重湿陷性场地", "Not a self-weight site"),
                List.of("—", "I", "II", "III", "IV").get(grade()));
        if (selfWeight() > 350 && total() <= 300) {
            assessment.note(
                    "表 5 未给出此组合的等级，按 III 级计；请核对试验数据。",
                    "Table 5 has no grade for this pair, so III is taken: check the tests.");
        }
        TableBuilder table = new TableBuilder("湿陷量", "Collapse")
                .column("地层", "Layer")
                .symbols("z (m)", "h (m)", "δ_zs", "δ_s")
                .column("湿陷程度", "Degree")
                .symbols("β", "βδ_sh (mm)");
        for (Interval part : intervals) {
            double height = part.bottom - part.top;
            double factor = factor(part, selfWeightSite);
            table.row(
                    part.layer,
                    part.bottom,
                    height,
                    part.selfWeight,
                    part.collapse,
                    degree(part.collapse).zh(),
                    factor,
                    1000 * factor * part.collapse * height);
        }
        assessment.table(table::build);
    }
}
