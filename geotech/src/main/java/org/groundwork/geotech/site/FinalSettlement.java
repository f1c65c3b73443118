package org.groundwork.geotech.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.check.WorkTable;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Compression;
import org.groundwork.geotech.settlement.SettlementFactor;

/**
 * The settlement that the finished road ends with (DB33/T 904 4.5.4.4 a), in mm. The fill that makes up for it is load
 * too, buoyant below the water table, so the two are iterated.
 */
public final class FinalSettlement {
    private static final Formula MAKE_UP = Formula.of(
            "沉降补方荷载（水位以下取浮重；S' 为迭代所设的沉降）",
            "load of make-up fill, buoyant below the water (S' is the settlement assumed in iterating)",
            "4.5.4.5",
            "p_s",
            "[γ] × [S'] / 1000 − [γ_w] × max(0, [S'] / 1000 − [z_w])",
            "kPa");
    private static final Formula LOAD = Formula.of(
            "沉降计算荷载（低路堤计行车荷载）",
            "load for settlement, with traffic on a low fill",
            "4.5.4.3",
            "p",
            "[p_0] + [p_s] + [q]",
            "kPa");
    private static final Formula DEPTH = Formula.of("压缩层深度", "compressible depth", "4.5.4.2", "Z_n", "", "m");
    private static final Formula PRIMARY =
            Formula.of("主固结沉降（分层表之和）", "primary settlement (sum of the table)", "4.5.4.4", "S_c", "", "mm");
    private static final Formula GIVEN_FACTOR = Formula.of(
            "沉降修正系数（项目设定或条文规定）", "settlement factor (set by the project or the clause)", "4.5.4.4", "m_s", "", "");
    private static final Formula FACTORED =
            Formula.of("总沉降", "total settlement", "4.5.4.4 (1)", "S", "[m_s] × [S_c]", "mm");
    private static final Formula IMMEDIATE = Formula.of(
            "瞬时沉降（弹性，泊松比 0.5）",
            "immediate settlement (elastic, Poisson's ratio 0.5)",
            "4.5.4.4",
            "S_d",
            "0.75 × [p] × [Σ((I_z − I_x)h/E_u)]",
            "mm");
    private static final Formula SUMMED =
            Formula.of("瞬时与主固结沉降之和", "immediate and primary settlement", "4.5.4.4 (2)", "S", "[S_d] + [S_c]", "mm");

    /** Where the part of the settlement that comes at once is from. */
    private enum Immediate {
        /** m_s by formula, from θ. */
        FACTOR,
        /** m_s as the method gives it. */
        GIVEN,
        ELASTIC,
        /** The method's own factor is inside its compression. */
        NONE
    }

    private final Site site;
    private final Compression compression;
    private final Immediate immediate;
    private final double coefficient;
    private final Map<Double, double[]> sums = new HashMap<>();
    private int count;
    private double load;
    private double primary;
    private double total;
    private double assumed;

    private FinalSettlement(Site site, Compression compression, Immediate immediate, double coefficient) {
        this.site = site;
        this.compression = compression;
        this.immediate = immediate;
        this.coefficient = coefficient;
        Embankment embankment = site.embankment();
        double factor = isFactored() ? factor(Assessment.silent()) : 1;
        double next = embankment.load() + embankment.settlingTraffic();
        for (int step = 0; step < 100 && Math.abs(next - load) > 0.02; step++) {
            load = next;
            assumed = total;
            count = count(load);
            primary = 0;
            for (int i = 0; i < count; i++) {
                primary += compression.compress(i, load);
            }
            total = factor * primary + (immediate == Immediate.ELASTIC ? 0.75 * load * shearCompliance() : 0);
            next = embankment.load() + embankment.settlingTraffic() + makeUp(total);
        }
    }

    static FinalSettlement natural(Site site, double coefficient) {
        boolean components = site.basis().analysis().settlement() == Analysis.Settlement.COMPONENTS;
        return new FinalSettlement(
                site,
                Compression.natural(site.column()),
                components ? Immediate.ELASTIC : Immediate.FACTOR,
                coefficient);
    }

    static FinalSettlement factored(Site site, double factor) {
        return new FinalSettlement(site, Compression.natural(site.column()), Immediate.GIVEN, factor);
    }

    private boolean isFactored() {
        return immediate == Immediate.FACTOR || immediate == Immediate.GIVEN;
    }

    /** For a method whose clauses give the settlement outright. */
    public static FinalSettlement treated(Site site, Compression compression) {
        return new FinalSettlement(site, compression, Immediate.NONE, 0);
    }

    /** When the column runs out, everything else that settlement will need is reported with it. */
    private int count(double under) {
        Needs needs = site.needs();
        try {
            needs.verify();
            return site.column().compressibleCount(compression, under, compression.treatedDepth());
        } catch (NotEvaluated lack) {
            site.column().missing().forEach(needs::add);
            Drainage.noteNeeds(site.profile(), needs);
            throw new NotEvaluated(needs.missing());
        }
    }

    private double factor(Assessment assessment) {
        OptionalDouble given = site.basis().find(Factor.SETTLEMENT_FACTOR);
        if (given.isPresent() || immediate == Immediate.GIVEN) {
            return assessment.step(GIVEN_FACTOR, given.orElse(coefficient));
        }
        Profile profile = site.profile();
        double geology = SettlementFactor.geology(
                profile.leastInSoft(SoilParameter.VANE_STRENGTH).orElse(Double.NaN),
                profile.softThickness(),
                profile.crust());
        Embankment embankment = site.embankment();
        return new SettlementFactor(embankment.fillWeight(), embankment.height(), coefficient, geology)
                .value(assessment);
    }

    /** Over the layers that are loaded undrained, in mm/kPa. */
    private double shearCompliance() {
        Needs needs = new Needs();
        double sum = 0;
        for (Column.Sublayer slice : sublayers()) {
            if (!slice.layer().kind().drainsFreely()) {
                double deviator = site.embankment().deviator(site.embankment().governingOffset(), slice.middle());
                sum += deviator * slice.thickness() / needs.of(slice.layer(), SoilParameter.UNDRAINED_MODULUS);
            }
        }
        needs.verify();
        return sum;
    }

    /** The load in kPa of the fill that makes up for a settlement. */
    public double makeUp(double settlement) {
        double depth = settlement / 1000;
        return site.embankment().fillWeight() * depth - Column.WATER_WEIGHT * Math.max(0, depth - site.waterDepth());
    }

    /** Without any secondary compression. */
    public double total() {
        return total;
    }

    /** The load of all the make-up fill, in kPa. */
    double makeUp() {
        return load - site.embankment().load() - site.embankment().settlingTraffic();
    }

    /** What comes at once, as a share of the primary settlement. */
    double immediateShare() {
        return primary > 0 ? total / primary - 1 : 0;
    }

    boolean creeps() {
        return immediate == Immediate.ELASTIC;
    }

    /** The compressible depth, in m. */
    public double depth() {
        return count == 0 ? 0 : site.column().sublayers().get(count - 1).bottom();
    }

    List<Column.Sublayer> sublayers() {
        return site.column().sublayers().subList(0, count);
    }

    /** The primary settlement under any load of the ground between two depths. */
    double primary(double under, double top, double bottom) {
        double[] sum = sums.computeIfAbsent(under, key -> {
            double[] running = new double[count + 1];
            for (int i = 0; i < count; i++) {
                running[i + 1] = running[i] + compression.compress(i, under);
            }
            return running;
        });
        return above(sum, bottom) - above(sum, top);
    }

    private double above(double[] sum, double depth) {
        List<Column.Sublayer> slices = site.column().sublayers();
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (slices.get(middle).bottom() <= depth) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == count) {
            return sum[count];
        }
        Column.Sublayer slice = slices.get(low);
        return sum[low] + (sum[low + 1] - sum[low]) * (depth - slice.top()) / slice.thickness();
    }

    /** The total settlement at a distance from the centre line, in proportion to that of untreated ground. */
    public double at(double offset) {
        double here = 0;
        double governing = 0;
        for (Column.Sublayer slice : sublayers()) {
            here += slice.compress(load * site.embankment().influence(offset, slice.middle()), slice.thickness());
            governing += slice.compress(load * slice.influence(), slice.thickness());
        }
        return governing > 0 ? total * here / governing : 0;
    }

    void explain(Assessment assessment) {
        Embankment embankment = site.embankment();
        double own = embankment.load(assessment);
        assessment.step(MAKE_UP, makeUp(), embankment.fillWeight(), assumed, Column.WATER_WEIGHT, site.waterDepth());
        assessment.step(LOAD, load, own, makeUp(), embankment.settlingTraffic());
        compression.explain(assessment, load);
        assessment.step(DEPTH, depth());
        assessment.table(this::table);
        assessment.step(PRIMARY, primary);
        if (isFactored()) {
            assessment.step(FACTORED, total, factor(assessment), primary);
        } else if (immediate == Immediate.ELASTIC) {
            assessment.step(
                    SUMMED, total, assessment.step(IMMEDIATE, total - primary, load, shearCompliance()), primary);
        }
    }

    private WorkTable table() {
        TableBuilder table = new TableBuilder("分层总和法", "Layerwise summation")
                .column("地层", "Layer")
                .symbols("z (m)", "h (m)", "σ_c (kPa)", "Δp (kPa)")
                .column("压缩性", "From")
                .symbols("E_s (MPa)", "ΔS (mm)");
        for (int i = 0; i < count; i++) {
            Column.Sublayer slice = sublayers().get(i);
            double stress = compression.stress(i, load);
            if (stress <= 0) {
                continue;
            }
            double alone = slice.compress(stress, slice.thickness());
            table.row(
                    slice.layer().code(),
                    slice.bottom(),
                    slice.thickness(),
                    slice.initial(),
                    stress,
                    slice.soil().name(),
                    alone > 0 ? stress * slice.thickness() / alone : "—",
                    compression.compress(i, load));
        }
        return table.build();
    }

    /** The most by which a stress goes beyond its layer's e–p curve, as a ratio; 0 if no curve is used. */
    double curveUse() {
        double most = 0;
        for (int i = 0; i < count; i++) {
            Column.Sublayer slice = sublayers().get(i);
            CompressionCurve curve = slice.layer().curve();
            if (curve != null) {
                most = Math.max(most, (slice.initial() + compression.stress(i, load)) / curve.greatestPressure());
            }
        }
        return most;
    }
}
