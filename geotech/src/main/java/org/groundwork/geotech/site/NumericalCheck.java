package org.groundwork.geotech.site;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.consolidation.Deposit;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.consolidation.LayeredSolver;
import org.groundwork.geotech.consolidation.Ramp;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.settlement.Column;

/**
 * Runs the layered numerical solution beside the standard's formulas, on the same sublayers and loads, and warns where
 * it is the less favourable by more than 5 % (DB33/T 904 4.5.4.1). The formulas still give the verdict.
 */
public final class NumericalCheck {
    private static final double TOLERANCE = 0.05;

    /** A difference of settlement, in mm, that is too small to warn of. */
    private static final double NEGLIGIBLE = 10;

    /** The coefficient of a sand too thin to drain the ground, in m²/day. */
    private static final double SAND = 100;

    /** Swelling over first-loading compressibility, for a layer whose indices do not give it. */
    private static final double SWELLING = 0.1;

    private static final Requirement DEGREE = Standard.DB33.atLeast(
            Obligation.ADVISORY,
            "4.5.4.1",
            "numerical.degree",
            "预压期末固结度的数值解校核",
            "numerical check of consolidation after preloading",
            "");
    private static final Requirement REMAINING = Standard.DB33.atMost(
            Obligation.ADVISORY,
            "4.5.4.1",
            "numerical.post-construction",
            "工后沉降的数值解校核",
            "numerical check of post-construction settlement",
            "mm");
    private static final Formula FORMULA_DEGREE =
            Formula.of("公式解", "by the formulas", "8.2.7", "U", "[ΣS_t] / [S_c']", "");
    private static final Formula SOLVED_DEGREE =
            Formula.of("分层数值解", "by the layered solution", "4.5.4.1", "U_n", "[S_n] / [S_c']", "");
    private static final Formula LEAST_DEGREE =
            Formula.of("提示界限", "limit for a warning", "4.5.4.1", "U_min", "0.95 × [U]", "");
    private static final Formula SOLVED_REMAINING = Formula.of(
            "分层数值解（以其主固结部分替换公式解）",
            "by the layered solution, in place of the formulas' primary part",
            "4.5.4.1",
            "S_pn",
            "[S_p] − [ΔS_t] + [ΔS_n]",
            "mm");
    private static final Formula MOST_REMAINING =
            Formula.of("提示界限", "limit for a warning", "4.5.4.1", "S_max", "max(1.05 × [S_p], [S_p] + 10)", "mm");

    private NumericalCheck() {}

    public static void check(Forecast forecast, Assessment assessment) {
        Programme programme = forecast.programme();
        double[] days = {Math.nextDown(programme.paving()), programme.handover(), programme.end()};
        double[] solved = solve(forecast, days);
        double full = forecast.greatestPrimary(days[0]);
        if (programme.preloaded() && full > NEGLIGIBLE) {
            double reached = forecast.consolidated(days[0]);
            double degree = assessment.step(FORMULA_DEGREE, reached / full, reached, full);
            double numerical = assessment.step(SOLVED_DEGREE, solved[0] / full, solved[0], full);
            assessment.check(DEGREE, numerical, assessment.step(LEAST_DEGREE, (1 - TOLERANCE) * degree, degree));
        }
        double formula = forecast.postConstruction();
        double primary = forecast.consolidated(days[2]) - forecast.consolidated(days[1]);
        double after = Math.max(0, solved[2] - solved[1]);
        assessment.check(
                REMAINING,
                assessment.step(SOLVED_REMAINING, formula - primary + after, formula, primary, after),
                assessment.step(MOST_REMAINING, Math.max((1 + TOLERANCE) * formula, formula + NEGLIGIBLE), formula));
    }

    /**
     * The primary settlement on each day, in mm. The solver is linear, so each deposit is loaded in proportion to the
     * settlement that each stage causes in it.
     */
    private static double[] solve(Forecast forecast, double[] days) {
        FinalSettlement settlement = forecast.settlement();
        List<Forecast.Stage> stages = forecast.stages();
        double load = stages.get(stages.size() - 1).load();
        double[] total = new double[days.length];
        List<Drainage.Part> parts = forecast.drainage().parts();
        for (int p = 0; p < parts.size(); p++) {
            for (int d = 0; d < days.length && parts.get(p).path() == 0; d++) {
                total[d] += forecast.consolidated(p, days[d]);
            }
        }
        for (Drainage.Span span : Drainage.spans(forecast.site(), settlement.depth())) {
            double whole = settlement.primary(load, span.top(), span.bottom());
            if (whole <= 0) {
                continue;
            }
            List<Ramp> ramps = new ArrayList<>();
            List<Ramp> suction = new ArrayList<>();
            double before = 0;
            double drawn = 0;
            for (Forecast.Stage stage : stages) {
                double after = settlement.primary(stage.load(), span.top(), span.bottom()) / whole;
                ramps.add(new Ramp(stage.start(), stage.end(), after - before));
                before = after;
                // A vacuum enters as the suction that adds the settlement which it adds in the summation.
                double with = settlement.primary(stage.load() + stage.vacuum(), span.top(), span.bottom()) / whole;
                double equivalent = span.top() == 0 ? (with - after) * load : 0;
                suction.add(new Ramp(stage.start(), stage.end(), equivalent - drawn));
                drawn = equivalent;
            }
            double[] metres = LayeredSolver.settlement(
                    deposit(forecast, span, load), ramps, suction, days, LayeredSolver.Accuracy.ROUGH);
            for (int d = 0; d < days.length; d++) {
                total[d] += 1000 * metres[d];
            }
        }
        return total;
    }

    /** Under a load of 1 each bed takes the stress, and in the end the compression, that the summation gave it. */
    private static Deposit deposit(Forecast forecast, Drainage.Span span, double load) {
        List<Deposit.Bed> beds = new ArrayList<>();
        for (Column.Sublayer slice : forecast.settlement().sublayers()) {
            if (slice.middle() < span.top() || slice.middle() > span.bottom()) {
                continue;
            }
            Layer layer = slice.layer();
            double stress = Math.max(1e-3, slice.influence() * load);
            double soil = Math.max(1e-9, slice.compress(stress, 1) / 1000 / stress);
            double strain = forecast.settlement().primary(load, slice.top(), slice.bottom()) / 1000 / slice.thickness();
            // Piles stiffen a sublayer but leave its permeability, so its coefficient grows as it stiffens.
            double compressibility = Math.max(1e-3 * soil, Math.min(soil, strain / stress));
            double vertical = layer.kind().drainsFreely()
                    ? SAND
                    : Drainage.PER_DAY
                            * layer.find(SoilParameter.VERTICAL_CONSOLIDATION).orElseThrow();
            double horizontal = layer.kind().drainsFreely()
                    ? SAND
                    : Drainage.PER_DAY
                            * layer.find(SoilParameter.HORIZONTAL_CONSOLIDATION).orElse(0);
            double ratio = layer.find(SoilParameter.RECOMPRESSION_INDEX).orElse(Double.NaN)
                    / layer.find(SoilParameter.COMPRESSION_INDEX).orElse(Double.NaN);
            beds.add(new Deposit.Bed(
                    slice.thickness(),
                    vertical * soil / compressibility,
                    horizontal * soil / compressibility,
                    compressibility,
                    compressibility * (Double.isNaN(ratio) ? SWELLING : Math.max(0.01, Math.min(1, ratio))),
                    Math.max(0, strain) / compressibility));
        }
        Drain drain = forecast.drainage().drain();
        Drain within = drain == null || drain.length() <= span.top() + 1e-6
                ? null
                : new Drain(
                        drain.diameter(),
                        drain.cellDiameter(),
                        drain.smearRatio(),
                        drain.permeabilityRatio(),
                        drain.discharge(),
                        drain.length() - span.top());
        return new Deposit(beds, true, span.drainsBelow(), within, Column.WATER_WEIGHT);
    }
}
