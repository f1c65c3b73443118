package org.groundwork.geotech.method.shanghai.preloading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Works;

/** What a preload does to the ground of one hole: its settlement and its gain in strength. */
final class PreloadResponse {
    private static final int HISTORY_STEPS = 40;

    private static final Formula MEAN = Formula.of(
            "压缩层平均固结度", "mean degree of the compressible depth", "5.2.9", "U", "[Q] × [U_rz] + (1 − [Q]) × [U_z]", "");
    private static final Formula REACHED =
            Formula.of("预压期完成的沉降", "settlement during preloading", "5.2.12", "s_t", "[ψ_s] × [Σs_t]", "mm");
    private static final Formula REMAINING =
            Formula.of("使用荷载下的剩余沉降", "settlement left under the service load", "5.2.12", "s_r", "[ψ_s] × [Σs_r]", "mm");

    /** The degrees of one day: of the fill's whole load in each zone, and of the vacuum. */
    private record Degrees(double placed, double upper, double lower, double vacuum) {}

    private final Subsoil soil;
    private final LoadPlan plan;
    private final Dissipation dissipation;
    private final double drained;
    private final Map<Double, Degrees> days = new HashMap<>();

    /** The drains reach a depth in m, which is 0 without them. */
    PreloadResponse(Subsoil soil, LoadPlan plan, Dissipation dissipation, double drained) {
        this.soil = soil;
        this.plan = plan;
        this.dissipation = dissipation;
        this.drained = drained;
    }

    private Degrees on(double day) {
        return days.computeIfAbsent(
                day,
                key -> new Degrees(
                        plan.stages().isEmpty() ? 0 : plan.fill(day) / plan.fill(),
                        dissipation.withDrains(plan.stages(), day),
                        dissipation.belowDrains(plan.stages(), day),
                        plan.vacuum() > 0 ? dissipation.underVacuum(day, Assessment.silent()) : 0));
    }

    /** The added effective stress in kPa, where a share of the soil has drains and the whole fill adds a stress. */
    private double effective(Layer layer, double depth, double share, double fillStress, Degrees degrees) {
        if (layer.kind().drainsFreely()) {
            return fillStress * degrees.placed + share * plan.vacuum() * degrees.vacuum;
        }
        double lower = depth < dissipation.bottom() ? degrees.lower : 0;
        return share * (fillStress * degrees.upper + plan.vacuum() * degrees.vacuum) + (1 - share) * fillStress * lower;
    }

    /** One-dimensional, in mm: the final compression under the whole preload, times the degree. */
    private double compression(Subsoil.Lamina lamina, Degrees degrees) {
        double share = lamina.share(0, drained);
        double fill = plan.fill() * lamina.influence();
        double whole = fill + share * plan.vacuum();
        double reached = effective(lamina.soil().layer(), lamina.soil().middle(), share, fill, degrees);
        return whole > 0 ? lamina.soil().compress(whole, lamina.thickness()) * reached / whole : 0;
    }

    private double factor() {
        Works works = soil.works();
        if (plan.vacuum() == 0 || plan.fill() > plan.vacuum()) {
            return works.factor(Factor.SH_PRELOAD_FACTOR);
        }
        return plan.stages().isEmpty() ? works.factor(Factor.SH_VACUUM_FACTOR) : Factor.SH_VACUUM_FACTOR.most();
    }

    /** In mm. */
    double settlement(double day) {
        Degrees degrees = on(day);
        double sum = 0;
        for (Subsoil.Lamina lamina : soil.laminae()) {
            sum += compression(lamina, degrees);
        }
        return factor() * sum;
    }

    Remedy.Settled settle(Assessment assessment) {
        Degrees end = on(plan.end());
        TableBuilder table = new TableBuilder(
                        "分层沉降：使用荷载下、预压完成及剩余", "Compression by sublayer: in service, reached, and left")
                .column("地层", "Layer")
                .symbols("z (m)", "h (m)", "σ_c (kPa)", "Δσ (kPa)", "s_c (mm)", "s_t (mm)", "s_r (mm)");
        double reached = 0;
        double left = 0;
        for (Subsoil.Lamina lamina : soil.laminae()) {
            double done = compression(lamina, end);
            double rest = Math.max(0, lamina.natural() - done);
            reached += done;
            left += rest;
            if (assessment.recording()) {
                table.row(
                        lamina.soil().layer().code(),
                        lamina.bottom(),
                        lamina.thickness(),
                        lamina.soil().initial(),
                        lamina.stress(),
                        lamina.natural(),
                        done,
                        rest);
            }
        }
        if (assessment.recording() && !plan.stages().isEmpty()) {
            dissipation.explain(plan.stages(), plan.end(), assessment);
            meanDegree(assessment);
        }
        assessment.table(table::build);
        double during = assessment.step(REACHED, factor() * reached, factor(), reached);
        double service = soil.works().factor(Factor.SH_PRELOAD_FACTOR);
        double remaining = assessment.step(REMAINING, service * left, service, left);
        return new Remedy.Settled(
                during + remaining, remaining, assessment.recording() ? history() : List.of(), plan.end());
    }

    /** Of the fill, with each zone weighted by the area of its stress diagram (5.2.9). */
    private void meanDegree(Assessment assessment) {
        double upper = 0;
        double whole = 0;
        for (Subsoil.Lamina lamina : soil.laminae()) {
            double area = lamina.influence() * lamina.thickness();
            upper += area * lamina.share(0, drained);
            whole += area * lamina.share(0, dissipation.bottom());
        }
        double share = whole > 0 ? upper / whole : 0;
        Degrees end = on(plan.end());
        assessment.step(MEAN, share * end.upper + (1 - share) * end.lower, share, end.upper, end.lower);
    }

    private List<Figures.Moment> history() {
        NavigableSet<Double> shown = new TreeSet<>();
        IntStream.rangeClosed(0, HISTORY_STEPS).forEach(i -> shown.add(plan.end() * i / HISTORY_STEPS));
        plan.stages().forEach(stage -> shown.addAll(List.of(stage.start(), stage.end())));
        double weight = soil.works().factor(Factor.FILL_UNIT_WEIGHT);
        return shown.stream()
                .map(day -> new Figures.Moment(day, plan.fill(day) / weight, settlement(day)))
                .toList();
    }

    /** The degree of the zone with drains at the end, under the vacuum and any fill together. */
    double vacuumDegree(Assessment assessment) {
        double vacuum = dissipation.underVacuum(plan.end(), assessment);
        return (plan.vacuum() * vacuum + plan.fill() * on(plan.end()).upper) / (plan.vacuum() + plan.fill());
    }

    /**
     * The strength gained at a depth by a day, in kPa.
     *
     * @param influence the share of the fill's load that reaches the point
     * @param most the stress that stays on it: it keeps no gain from more
     */
    double gain(
            Profile.Bed bed,
            double depth,
            double influence,
            double day,
            double most,
            Needs needs,
            Assessment assessment) {
        if (!StrengthGain.gains(bed)) {
            return 0;
        }
        Degrees degrees = on(day);
        double share = depth < drained ? 1 : 0;
        double stress = plan.fill(day) * influence + share * plan.vacuum();
        double reached = Math.min(most, effective(bed.layer(), depth, share, plan.fill() * influence, degrees));
        double applied = Math.min(stress, most);
        return StrengthGain.of(
                applied,
                StrengthGain.excess(soil, bed.layer(), depth, needs),
                applied > 0 ? reached / applied : 0,
                needs.of(bed.layer(), SoilParameter.CU_FRICTION),
                plan.vacuum() > 0 && plan.stages().isEmpty() ? 1 : soil.works().factor(Factor.SH_CREEP),
                assessment);
    }
}
