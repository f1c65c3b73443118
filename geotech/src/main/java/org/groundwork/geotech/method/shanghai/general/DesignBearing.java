package org.groundwork.geotech.method.shanghai.general;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;

/** The bearing checks of 3.0.4 and 4.2.2, in which every partial factor on a load is 1. */
public final class DesignBearing {
    /** γ_R. */
    public static final double RESISTANCE_FACTOR = 2;

    public static final Requirement BASE = Standard.SHANGHAI.atMost(
            Obligation.SHALL, "3.0.4", "bearing.base", "基底压力设计值", "design pressure on the base", "kPa");
    private static final Requirement UNDERLYING = Standard.SHANGHAI.atMost(
            Obligation.SHALL,
            "4.2.2",
            "bearing.underlying",
            "下卧层顶面压力设计值",
            "design pressure on an underlying layer",
            "kPa");

    private static final Formula PRESSURE =
            Formula.of("基底平均压力设计值", "design pressure on the base", "3.0.4-1", "p_d", "", "kPa");
    private static final Formula CAPACITY = Formula.of(
            "计入埋深的承载力设计值",
            "design bearing with embedment",
            "3.0.4-2, 3.0.4-3",
            "f_d",
            "[f_d0] + 2 × [γ_0 d] / [γ_R]",
            "kPa");
    private static final Formula ELASTIC =
            Formula.of("压力扩散系数（弹性解）", "share of the pressure, by elasticity", "4.2.2", "α", "", "");
    private static final Formula STRIP =
            Formula.of("压力扩散系数", "share of the pressure", "4.2.2", "α", "[b] / ([b] + [h])", "");
    private static final Formula RECTANGLE =
            Formula.of("压力扩散系数", "share of the pressure", "4.2.2", "α", "[l] × [b] / (([l] + [h]) × ([b] + [h]))", "");
    private static final Formula SPREAD =
            Formula.of("下卧层顶面压力设计值", "design pressure on the layer", "4.2.2", "p_s", "[α] × [p_d] + [γ h]", "kPa");

    /** The design bearing without embedment, in kPa, of the soil just below a depth. */
    @FunctionalInterface
    public interface Capacity {
        Capacity NATURAL = (bed, depth, needs, assessment) -> needs.of(bed.layer(), SoilParameter.DESIGN_BEARING);

        double of(Profile.Bed bed, double depth, Needs needs, Assessment assessment);
    }

    private DesignBearing() {}

    /** Checks the base on soil, and every layer below it down to the last soft one. */
    public static void checkGround(
            Subsoil soil, Works works, Capacity capacity, List<Double> changes, Assessment assessment) {
        assessment.attempt(BASE, () -> {
            Needs needs = soil.site().needs();
            double bearing = embedded(soil, works.depth(), capacity, needs, assessment);
            checkBase(works, bearing, assessment);
        });
        checkLayers(soil, works, works.depth(), changes, 0, capacity, assessment);
    }

    /** Checks the base against a design bearing whose working has been noted. */
    public static void checkBase(Works works, double bearing, Assessment assessment) {
        assessment.check(BASE, assessment.step(PRESSURE, works.design()), bearing);
    }

    /** Checks the natural soil under a treated zone, whose weight exceeds that of the soil by so many kPa. */
    public static void checkBelow(Subsoil soil, double bottom, double extraWeight, Assessment assessment) {
        checkLayers(soil, soil.works(), bottom, List.of(bottom), extraWeight, Capacity.NATURAL, assessment);
    }

    /** f_sd of a composite: that of the weakest layer between the base and a depth, with the base's embedment. */
    public static double betweenPiles(Subsoil soil, double bottom, Needs needs, Assessment assessment) {
        Capacity weakest = (first, depth, wanted, working) -> {
            double least = wanted.of(first.layer(), SoilParameter.DESIGN_BEARING);
            for (Profile.Bed bed : soil.beds(depth, bottom)) {
                least = Math.min(least, wanted.of(bed.layer(), SoilParameter.DESIGN_BEARING));
            }
            return least;
        };
        return embedded(soil, soil.works().depth(), weakest, needs, assessment);
    }

    /** @throws NotEvaluated if anything is missing, now or from before */
    public static double embedded(Subsoil soil, double depth, Capacity capacity, Needs needs, Assessment assessment) {
        double bare = capacity.of(soil.profile().below(depth), depth, needs, assessment);
        double cover = soil.overburden(depth, needs);
        needs.verify();
        return assessment.step(CAPACITY, bare + 2 * cover / RESISTANCE_FACTOR, bare, cover, RESISTANCE_FACTOR);
    }

    /** α at a distance below the base. */
    public static double spread(Works works, double below, Assessment assessment) {
        double b = works.width();
        double l = works.length();
        if (works.embankment() || below <= b / 2) {
            return assessment.step(ELASTIC, works.influence(below));
        }
        return works.strip()
                ? assessment.step(STRIP, b / (b + below), b, below)
                : assessment.step(RECTANGLE, l * b / ((l + below) * (b + below)), l, b, below);
    }

    private static void checkLayers(
            Subsoil soil,
            Works works,
            double from,
            List<Double> changes,
            double extraWeight,
            Capacity capacity,
            Assessment assessment) {
        assessment.attempt(UNDERLYING, () -> {
            Profile profile = soil.profile();
            List<Double> levels = new ArrayList<>(changes);
            double softBottom = profile.softBottom(soil.compressibleDepth());
            for (Profile.Bed bed : profile.beds()) {
                if (bed.top() > from && bed.top() < softBottom) {
                    levels.add(bed.top());
                }
            }
            levels.removeIf(level ->
                    level <= works.depth() || profile.below(level).layer().kind() == SoilKind.ROCK);
            Needs needs = soil.site().needs();
            Assessment silent = Assessment.silent();
            double worst = Double.NaN;
            double most = Double.NEGATIVE_INFINITY;
            for (double level : levels) {
                double bearing =
                        capacity.of(profile.below(level), level, needs, silent) + soil.overburden(level, needs);
                double use = pressure(soil, works, level, extraWeight, needs, silent) / bearing;
                worst = use > most ? level : worst;
                most = Math.max(most, use);
            }
            needs.verify();
            if (!levels.isEmpty()) {
                assessment.note(
                        "控制位置：第 %s 层，深度 %s m。",
                        "Layer %s governs, at a depth of %s m.",
                        profile.below(worst).layer().code(),
                        worst);
                double pressure = pressure(soil, works, worst, extraWeight, needs, assessment);
                assessment.check(UNDERLYING, pressure, embedded(soil, worst, capacity, needs, assessment));
            }
        });
    }

    private static double pressure(
            Subsoil soil, Works works, double level, double extraWeight, Needs needs, Assessment assessment) {
        double share = spread(works, level - works.depth(), assessment);
        double between = soil.overburden(level, needs) - soil.overburden(works.depth(), needs) + extraWeight;
        return assessment.step(SPREAD, share * works.design() + between, share, works.design(), between);
    }
}
