package org.groundwork.geotech.site;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Compression;
import org.groundwork.geotech.settlement.Footing;

/** The settlement under the centre of a footing, by layerwise summation (DB33/T 904 equations 7 to 9). */
public final class FoundationSettlement {
    private static final Formula NET =
            Formula.of("基底附加压力", "net pressure under the base", "6.2.4.2", "p_0", "max(0, [p_k] − [p_c])", "kPa");
    private static final Formula TOTAL =
            Formula.of("总沉降（分层表之和）", "total settlement (sum of the table)", "6.2.4.6 (7)", "S", "", "mm");

    private FoundationSettlement() {}

    /** The effective self-weight stress at a depth, in kPa. */
    public static double overburden(Site site, double depth, Needs needs) {
        double stress = -Column.WATER_WEIGHT * Math.max(0, depth - site.waterDepth());
        for (Profile.Bed bed : site.profile().beds()) {
            if (bed.top() < depth) {
                stress += bed.within(0, depth) * needs.of(bed.layer(), SoilParameter.UNIT_WEIGHT);
            }
        }
        return Math.max(0, stress);
    }

    /**
     * In mm.
     *
     * @throws NotEvaluated if a layer within the compressible depth lacks a parameter
     */
    public static double of(Site site, Foundation foundation, Assessment assessment) {
        Needs needs = site.needs();
        double removed = overburden(site, foundation.depth(), needs);
        needs.verify();
        double net = assessment.step(NET, Math.max(0, foundation.pressure() - removed), foundation.pressure(), removed);
        Footing footing = new Footing(foundation.width(), foundation.length());
        double base = foundation.depth();
        Column column =
                new Column(site.profile(), site.waterDepth(), depth -> footing.vertical(depth - base), depth -> 0);
        int count = column.compressibleCount(Compression.natural(column), net, base);
        TableBuilder table = new TableBuilder("分层总和法", "Layerwise summation")
                .column("地层", "Layer")
                .symbols("z (m)", "h (m)", "σ_c (kPa)", "Δp (kPa)", "ΔS (mm)");
        double total = 0;
        for (Column.Sublayer slice : column.sublayers().subList(0, count)) {
            double height = slice.bottom() - Math.max(base, slice.top());
            if (height > 0) {
                double stress = net * footing.vertical(slice.bottom() - height / 2 - base);
                total += slice.compress(stress, height);
                if (assessment.recording()) {
                    table.row(
                            slice.layer().code(),
                            slice.bottom(),
                            height,
                            slice.initial(),
                            stress,
                            slice.compress(stress, height));
                }
            }
        }
        assessment.table(table::build);
        return assessment.step(TOTAL, total);
    }
}
