package org.groundwork.geotech.method.shanghai.preloading;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.consolidation.ConsolidationRate;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.consolidation.Ramp;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.jspecify.annotations.Nullable;

/**
 * How the clay of one hole consolidates (5.2.8, 5.2.9), as two zones: that with drains and that below them. Units are
 * m and days.
 */
final class Dissipation {
    /** From cm²/s to m²/day, and from cm/s to m/day. */
    private static final double COEFFICIENT = 8.64;

    static final double PERMEABILITY = 864;

    /** A sand this thick drains the clay above it. */
    private static final double DRAINING = 1;

    private static final Analysis CLAUSE = new Analysis(
            Analysis.Stability.TOTAL_STRENGTH,
            Analysis.Settlement.EMPIRICAL_FACTOR,
            Analysis.Consolidation.ONE_TERM,
            Analysis.Staging.TAKAGI);

    private static final Formula CELL =
            Formula.of("井径比", "cell over drain diameter", "5.2.5", "n", "[d_e] / [d_w]", "");
    private static final Formula SPACING = Formula.of(
            "井径比因子",
            "spacing factor",
            "5.2.8",
            "F_n",
            "[n]^2 / ([n]^2 − 1) × ln([n]) − (3 × [n]^2 − 1) / (4 × [n]^2)",
            "");
    private static final Formula SMEAR =
            Formula.of("涂抹因子", "smear factor", "5.2.8", "J", "ln([s]) × ([k_h/k_s] − 1)", "");
    private static final Formula WELL =
            Formula.of("井阻项", "well resistance", "5.2.8", "πG", "π^2 × [k_h] × [H]^2 / (4 × [q_w])", "");
    private static final Formula RADIAL =
            Formula.of("径向固结指数", "radial rate", "5.2.8", "β_r", "8 × [c_h] / (([F_n] + [J] + [πG]) × [d_e]^2)", "1/d");
    private static final Formula VERTICAL =
            Formula.of("竖向固结指数", "vertical rate", "5.2.8", "β_z", "π^2 × [c_v] / (4 × [H]^2)", "1/d");
    private static final Formula STAGE = Formula.of(
            "一级荷载对固结度的贡献",
            "what one stage adds to the degree",
            "5.2.8",
            "U_n",
            "[Δp] / [ΣΔp] × (1 − 8 / π^2 × (exp(−[β] × ([t] − [T_n])) − exp(−[β] × ([t] − [T_{n−1}]))) / ([β] × ([T_n] − [T_{n−1}])))",
            "");
    private static final Formula EARLY_STAGE = Formula.of(
            "一级荷载对固结度的贡献（级数解）", "what one stage adds to the degree, by the whole series", "5.2.8", "U_n", "", "");

    private final @Nullable Drain drain;
    private final double bottom;
    private final double path;
    private final double verticalCoefficient;
    private final double horizontalCoefficient;
    private final double permeability;
    private final ConsolidationRate upper;
    private final ConsolidationRate lower;

    /** @throws NotEvaluated if a clay lacks a coefficient */
    Dissipation(Subsoil soil, @Nullable Drain drain) {
        this.drain = drain;
        double length = drain == null ? 0 : drain.length();
        double compressible = Math.max(Math.max(soil.compressibleDepth(), length), 0.1);
        double soft = Math.max(length, soil.profile().softBottom(compressible));
        OptionalDouble sand = soil.beds(soft, compressible + 1e-3).stream()
                .filter(bed -> bed.layer().kind().drainsFreely() && bed.thickness() >= DRAINING && bed.top() > 0)
                .mapToDouble(Profile.Bed::top)
                .findFirst();
        bottom = Math.max(length, sand.orElse(compressible));
        path = sand.isPresent() ? bottom / 2 : bottom;
        Needs needs = soil.site().needs();
        double roots =
                mean(soil, bottom, layer -> 1 / Math.sqrt(needs.of(layer, SoilParameter.VERTICAL_CONSOLIDATION)));
        verticalCoefficient = COEFFICIENT / (roots * roots);
        horizontalCoefficient =
                COEFFICIENT / mean(soil, length, layer -> 1 / needs.of(layer, SoilParameter.HORIZONTAL_CONSOLIDATION));
        permeability =
                PERMEABILITY * mean(soil, length, layer -> needs.of(layer, SoilParameter.HORIZONTAL_PERMEABILITY));
        needs.verify();
        upper = ConsolidationRate.of(
                verticalCoefficient, path, drain == null ? 0 : drain.radialRate(horizontalCoefficient, permeability));
        double shortening = 1 - Math.sqrt(upper.vertical() / upper.beta());
        lower = ConsolidationRate.of(verticalCoefficient, path * (1 - shortening * length / bottom), 0);
    }

    /** Over the clay above a depth, by thickness; 1 where there is none, as the rates are then not used. */
    private static double mean(Subsoil soil, double depth, ToDoubleFunction<Layer> value) {
        double sum = 0;
        double thickness = 0;
        for (Profile.Bed bed : soil.beds(0, depth)) {
            if (!bed.layer().kind().drainsFreely()) {
                sum += bed.within(0, depth) * value.applyAsDouble(bed.layer());
                thickness += bed.within(0, depth);
            }
        }
        return thickness > 0 ? sum / thickness : 1;
    }

    /** Equation 5.2.8: the degree on a day, as a share of the whole of the stages. */
    static double degree(ConsolidationRate rate, List<Ramp> stages, double day) {
        double reached = 0;
        double whole = 0;
        for (Ramp stage : stages) {
            reached += stage.amount() * rate.degree(stage, day, CLAUSE);
            whole += stage.amount();
        }
        return whole > 0 ? reached / whole : 0;
    }

    double withDrains(List<Ramp> stages, double day) {
        return degree(upper, stages, day);
    }

    double belowDrains(List<Ramp> stages, double day) {
        return degree(lower, stages, day);
    }

    /** Of the zone with drains, under a vacuum from day 0. */
    double underVacuum(double day, Assessment assessment) {
        return drain == null
                ? 0
                : VacuumSeries.degree(drain, horizontalCoefficient, verticalCoefficient, permeability, day, assessment);
    }

    /** Clay below this depth lies under a sand, and is taken not to consolidate in the time. */
    double bottom() {
        return bottom;
    }

    /** Notes the rates, and each stage's part in the degree of the upper zone once all are placed. */
    void explain(List<Ramp> stages, double day, Assessment assessment) {
        if (drain != null) {
            double n = assessment.step(CELL, drain.spacingRatio(), drain.cellDiameter(), drain.diameter());
            double spacing = assessment.step(SPACING, drain.spacingFactor(), n);
            double smear = assessment.step(SMEAR, drain.smearFactor(), drain.smearRatio(), drain.permeabilityRatio());
            double well = assessment.step(
                    WELL, Math.PI * drain.wellFactor(permeability), permeability, drain.length(), drain.discharge());
            assessment.step(RADIAL, upper.radial(), horizontalCoefficient, spacing, smear, well, drain.cellDiameter());
        }
        assessment.step(VERTICAL, upper.vertical(), verticalCoefficient, path);
        double whole = stages.stream().mapToDouble(Ramp::amount).sum();
        for (Ramp stage : stages) {
            double part = stage.amount() / whole * upper.degree(stage, day, CLAUSE);
            if (upper.degree(stage, day, Analysis.DEFAULT) > 0.3) {
                assessment.step(STAGE, part, stage.amount(), whole, upper.beta(), day, stage.end(), stage.start());
            } else {
                assessment.step(EARLY_STAGE, part);
            }
        }
    }
}
