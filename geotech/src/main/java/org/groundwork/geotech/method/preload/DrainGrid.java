package org.groundwork.geotech.method.preload;

import java.util.OptionalDouble;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.site.Drainage;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;

/**
 * Band drains on a triangular grid (DB33/T 904 8.2.3 to 8.2.7), in m.
 *
 * @param width of a band
 */
public record DrainGrid(Setting setting, double spacing, double length, double width) {
    /** The spacings of 8.2.5. */
    static final double CLOSEST = 1.0;

    static final double WIDEST = 1.5;

    /** 8.1.1 a. */
    static final double DEEPEST = 30;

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

    /** The harmonic mean of C_h in m²/day, which leans to the slow layers, and the mean of k_h in m/day. */
    private record Served(double coefficient, double permeability) {}

    private record Key(String hole, double length) {}

    /** With the project's band. */
    public static DrainGrid of(Setting setting, double spacing, double length) {
        return new DrainGrid(setting, spacing, length, setting.basis().get(Factor.DRAIN_WIDTH) / 1000);
    }

    public void check(Assessment assessment) {
        assessment.check(LEAST_SPACING, spacing, CLOSEST);
        assessment.check(MOST_SPACING, spacing, WIDEST);
        assessment.check(DEPTH, length, DEEPEST);
    }

    public Drainage drainage(Site site, double depth, Assessment assessment) {
        DesignBasis basis = setting.basis();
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
        return drainage(setting, site, depth, drain, assessment);
    }

    /** With any drain, a granular pile included. */
    public static Drainage drainage(Setting setting, Site site, double depth, Drain drain, Assessment assessment) {
        Served soil = setting.shared(
                new Key(site.profile().hole().id(), drain.length()), Served.class, () -> served(site, drain.length()));
        if (Double.isNaN(soil.coefficient)) {
            return Drainage.of(site, depth, null);
        }
        if (assessment.recording()) {
            double cell = drain.cellDiameter();
            double ratio = assessment.step(RATIO, drain.spacingRatio(), cell, drain.diameter());
            double spread = assessment.step(SPACING, drain.spacingFactor(), ratio);
            double smear = assessment.step(SMEAR, drain.smearFactor(), drain.permeabilityRatio(), drain.smearRatio());
            double well = Double.isInfinite(drain.discharge())
                    ? 0
                    : assessment.step(
                            WELL,
                            drain.wellFactor(soil.permeability),
                            soil.permeability,
                            drain.length(),
                            drain.discharge());
            assessment.step(
                    RATE,
                    drain.radialRate(soil.coefficient, soil.permeability),
                    soil.coefficient,
                    spread,
                    smear,
                    well,
                    cell);
        }
        return Drainage.of(site, depth, new Drainage.Radial(drain, soil.coefficient, soil.permeability));
    }

    /** NaN where there is nothing but sand. */
    private static Served served(Site site, double length) {
        Needs needs = new Needs();
        double thickness = 0;
        double slowness = 0;
        double flow = 0;
        double load = site.embankment().load();
        for (Column.Sublayer slice : site.column().sublayers()) {
            double height = Math.min(length, slice.bottom()) - slice.top();
            if (height > 0 && !slice.layer().kind().drainsFreely()) {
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
        return new Served(thickness / slowness, flow / thickness);
    }

    /** Each drain also runs 0.5 m up into the blanket (8.3.1). */
    public void measure(Bill bill) {
        bill.addGrid(PayItem.BAND_DRAIN, PATTERN, spacing, length + PreloadScheme.BLANKET);
    }

    public Element element() {
        return new Element(
                Element.Kind.DRAIN,
                PayItem.BAND_DRAIN.label(),
                -PreloadScheme.BLANKET,
                length,
                setting.treatedWidth(),
                width,
                spacing,
                PATTERN);
    }
}
