package org.groundwork.geotech.method.preload;

import java.util.List;
import java.util.OptionalDouble;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.site.Drainage;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;

/** Band drains on a triangular grid under a preload. Lengths are in m. */
final class DrainScheme extends PreloadScheme {
    /** The spacings of 8.2.5. */
    static final double CLOSEST = 1.0;

    static final double WIDEST = 1.5;

    /** 8.1.1 a. */
    static final double DEEPEST = 30;

    /** Soft soil thinner than this should be fully penetrated (8.2.6). */
    static final double PENETRATED = 20;

    /** The safe end of θ in the settlement factor for band drains. */
    private static final double THETA = 1.1;

    /** From cm/s to m/day. */
    private static final double PERMEABILITY = 864;

    /** From cm³/s to m³/day. */
    private static final double DISCHARGE = 0.0864;

    private static final GridPattern PATTERN = GridPattern.TRIANGULAR;
    private static final Requirement LEAST_SPACING = Standard.DB33.atLeast(
            Obligation.SHOULD, "8.2.5", "detail.least-drain-spacing", "排水板最小间距", "least drain spacing", "m");
    private static final Requirement MOST_SPACING = Standard.DB33.atMost(
            Obligation.SHOULD, "8.2.5", "detail.most-drain-spacing", "排水板最大间距", "greatest drain spacing", "m");
    private static final Requirement DEPTH = Standard.DB33.atMost(
            Obligation.SHOULD, "8.1.1", "detail.drain-depth", "排水板处理深度", "depth of the drains", "m");
    private static final Requirement PENETRATION = Standard.DB33.atLeast(
            Obligation.SHOULD,
            "8.2.6",
            "detail.drain-penetration",
            "排水板打穿软土层",
            "drains pass through the soft soil",
            "m");

    private static final Formula DIAMETER =
            Formula.of("等效直径", "equivalent diameter", "8.2.4 (18)", "d_w", "2 × ([b] + [δ]) / π", "m");
    private static final Formula CELL =
            Formula.of("有效排水直径", "diameter drained", "8.2.3 (16)", "d_e", "1.05 × [d]", "m");
    private static final Formula RATIO = Formula.of("井径比", "spacing ratio", "8.2.7 (23)", "n", "[d_e] / [d_w]", "");
    private static final Formula SPACING = Formula.of(
            "井径比系数",
            "spacing factor",
            "8.2.7 (22)",
            "F_n",
            "[n]^2 / ([n]^2 − 1) × ln([n]) − (3 × [n]^2 − 1) / (4 × [n]^2)",
            "");
    private static final Formula SMEAR =
            Formula.of("涂抹因子", "smear factor", "8.2.7", "J", "([k_h/k_s] − 1) × ln([s])", "");
    private static final Formula WELL =
            Formula.of("井阻因子", "well resistance", "8.2.7", "G", "π × [k_h] × [L]^2 / (4 × [q_w])", "");
    private static final Formula RATE = Formula.of(
            "径向固结指数",
            "radial rate of consolidation",
            "8.2.7 (21)",
            "β_r",
            "8 × [C_h] / (([F_n] + [J] + π × [G]) × [d_e]^2)",
            "1/d");

    private final double spacing;
    private final double length;

    DrainScheme(Setting setting, Treatment treatment) {
        super(setting, treatment);
        spacing = treatment.get(Dimension.SPACING);
        length = treatment.get(Dimension.LENGTH);
    }

    /** In a transition the drains may be shortened, to grade the settlement between its neighbours (4.5.3.3). */
    static boolean isGraded(Setting setting) {
        return setting.section().kind() == SectionKind.TRANSITION;
    }

    @Override
    public void checkLayout(Assessment assessment) {
        assessment.check(LEAST_SPACING, spacing, CLOSEST);
        assessment.check(MOST_SPACING, spacing, WIDEST);
        assessment.check(DEPTH, length, DEEPEST);
        super.checkLayout(assessment);
    }

    @Override
    public void checkGround(Site site, Assessment assessment) {
        if (site.softBottom() > 0 && site.softBottom() < PENETRATED && !isGraded(setting)) {
            assessment.check(PENETRATION, length, site.softBottom());
        }
    }

    @Override
    public boolean tapered() {
        return isGraded(setting) && length < Math.min(setting.softBottom(), PENETRATED);
    }

    @Override
    public FinalSettlement settlement(Site site) {
        return site.naturalSettlement(THETA);
    }

    /** The drains serve the harmonic mean of C_h, which leans to the slow layers, and the mean of k_h. */
    @Override
    public Drainage drainage(Site site, double depth, Assessment assessment) {
        Needs needs = new Needs();
        double thickness = 0;
        double slowness = 0;
        double flow = 0;
        double load = setting.embankment().load();
        for (Column.Sublayer slice : site.column().sublayers()) {
            double height = Math.min(length, slice.bottom()) - slice.top();
            if (height <= 0) {
                break;
            }
            if (!slice.layer().kind().drainsFreely()) {
                double coefficient = Drainage.PER_DAY * needs.of(slice.layer(), SoilParameter.HORIZONTAL_CONSOLIDATION);
                OptionalDouble tested = slice.layer().find(SoilParameter.HORIZONTAL_PERMEABILITY);
                thickness += height;
                slowness += height / coefficient;
                flow += tested.isPresent()
                        ? height * PERMEABILITY * tested.getAsDouble()
                        : coefficient * Column.WATER_WEIGHT * slice.compress(load, height) / (1000 * load);
            }
        }
        needs.verify();
        return Drainage.of(
                site, depth, thickness == 0 ? null : radial(thickness / slowness, flow / thickness, assessment));
    }

    private Drainage.Radial radial(double coefficient, double permeability, Assessment assessment) {
        DesignBasis basis = setting.basis();
        double width = basis.get(Factor.DRAIN_WIDTH) / 1000;
        double thickness = basis.get(Factor.DRAIN_THICKNESS) / 1000;
        double diameter = assessment.step(DIAMETER, Drain.bandDiameter(width, thickness), width, thickness);
        double cell = assessment.step(CELL, PATTERN.cellDiameter(spacing), spacing);
        Drain drain = new Drain(
                diameter,
                cell,
                Math.min(basis.get(Factor.SMEAR_RATIO), cell / diameter),
                basis.get(Factor.SMEAR_PERMEABILITY_RATIO),
                DISCHARGE * basis.get(Factor.DRAIN_DISCHARGE),
                length);
        if (assessment.recording()) {
            double ratio = assessment.step(RATIO, drain.spacingRatio(), cell, diameter);
            double spread = assessment.step(SPACING, drain.spacingFactor(), ratio);
            double smear = assessment.step(SMEAR, drain.smearFactor(), drain.permeabilityRatio(), drain.smearRatio());
            double well =
                    assessment.step(WELL, drain.wellFactor(permeability), permeability, length, drain.discharge());
            assessment.step(RATE, drain.radialRate(coefficient, permeability), coefficient, spread, smear, well, cell);
        }
        return new Drainage.Radial(drain, coefficient, permeability);
    }

    /** Each drain also runs up through the blanket (8.3.1). */
    @Override
    public void measure(Bill bill) {
        super.measure(bill);
        bill.addGrid(PayItem.BAND_DRAIN, PATTERN, spacing, length + BLANKET);
    }

    @Override
    public Layout layout() {
        return new Layout(setting.treatedWidth(), PATTERN, BLANKET, null, null, null, List.of());
    }
}
