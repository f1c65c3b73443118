package org.groundwork.geotech.method.piled;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;

/** A reinforced embankment on capped rigid piles (桩承式加筋路堤), DB33/T 904 chapter 10. */
public record PiledEmbankment(Info info, PileType type) implements EmbankmentMethod {
    private static final int MOST_GEOGRID = 4;

    /** Piles are tried to this far, in m, beyond the shortest that carries its load. */
    private static final double LONGER = 15;

    private static final List<RouteSummary.Reading> READINGS = List.of(
            Phrases.reading(
                    "F.1",
                    "表 F.1 末列按 b/s = 0.6 读取，η 由与全表吻合的闭式解求得，仅用于正方形布桩。式 (43) 的 ξ 在 B/Dp = 2～4 之外取端值。",
                    "The last column of Table F.1 is read as b/s = 0.6, and η comes from a closed form that matches the"
                            + " whole table, for square grids only. ξ of equation 43 keeps its end values outside"
                            + " B/Dp = 2 to 4."),
            Phrases.reading(
                    "10.2.10",
                    "式 (47) 的 ε 取 0.05；式 (48)、(50) 按原文，未计超载的侧向推力。γH 含路面结构重。",
                    "ε in equation 47 is 0.05. Equations 48 and 50 are as printed, with no thrust from the top load. γH"
                            + " includes the pavement."),
            Phrases.reading(
                    "10.2.11",
                    "式 (51) 的结果以 mm 计（标准印为 m）。端阻力大于侧阻力的为端承桩，按明德林解（补充方法）；其余按等效实体法，侧阻取标准值的一半。沉降过程按天然地基的固结速率计。",
                    "Equation 51 gives mm (printed as m). A pile with more tip than shaft resistance is end-bearing, and"
                            + " takes Mindlin's solution, a supplementary method; others an equivalent block with half"
                            + " of the standard friction. Both settle at the rate of natural ground."),
            Phrases.reading(
                    "10.2.13",
                    "按原文计入桩体抗剪强度后，穿过桩的滑弧总能满足，而桩的抗弯未经验算；计算书另列不计桩时的安全系数。",
                    "With the piles' shear strength as printed, a circle through them always passes, while their bending"
                            + " is unchecked; the safety factor without them is shown too."));

    public static final PiledEmbankment PIPE = of("piled-embankment", "预应力管桩", "pipe piles", PileType.PIPE);
    public static final List<PiledEmbankment> ALL = List.of(
            PIPE,
            of("piled-square", "预制方桩", "square piles", PileType.SQUARE),
            of("piled-bored", "素混凝土桩", "plain concrete piles", PileType.BORED),
            of("piled-thin-wall", "薄壁筒桩", "thin-wall piles", PileType.THIN_WALL));

    private static PiledEmbankment of(String id, String zh, String en, PileType type) {
        return new PiledEmbankment(
                new Info(
                        id,
                        new Text("桩承式加筋路堤（" + zh + "）", "embankment on " + en),
                        Standard.DB33,
                        Set.of(Load.EMBANKMENT),
                        List.of(
                                "10.1.2", "10.1.3", "10.2.2", "10.2.3", "10.2.5", "10.2.6", "10.2.7", "10.2.8",
                                "10.2.9", "10.2.10", "10.2.11", "10.2.12", "10.2.13", "F.1"),
                        List.of(
                                Dimension.DIAMETER,
                                Dimension.SPACING,
                                Dimension.LENGTH,
                                Dimension.CAP_WIDTH,
                                Dimension.SURCHARGE,
                                Dimension.GEOGRID_LAYERS),
                        READINGS),
                type);
    }

    /** A plan of piles and caps, with the geogrid that it needs. */
    private record Plan(double diameter, double spacing, double cap, double layers, double load, int faults) {}

    /**
     * Only the plans that come nearest to meeting the platform's checks are offered, each from the length that carries
     * its load.
     */
    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        List<Plan> plans = plans(setting, grid);
        int fewest = plans.stream().mapToInt(Plan::faults).min().orElse(0);
        List<Treatment> sizes = new ArrayList<>();
        Map<Double, List<Double>> lengths = new HashMap<>();
        for (Plan plan : plans) {
            if (plan.faults > fewest) {
                continue;
            }
            List<Double> all = lengths.computeIfAbsent(plan.diameter, diameter -> lengths(setting, grid, diameter));
            int first = 0;
            while (first < all.size() - 1 && !carries(setting, plan, all.get(first))) {
                first++;
            }
            for (int i = first; i < all.size() && all.get(i) <= all.get(first) + LONGER; i++) {
                sizes.addAll(grid.withOptionalPreload(
                        info.id(),
                        Map.of(
                                Dimension.DIAMETER, plan.diameter,
                                Dimension.SPACING, plan.spacing,
                                Dimension.CAP_WIDTH, plan.cap,
                                Dimension.LENGTH, all.get(i),
                                Dimension.GEOGRID_LAYERS, plan.layers)));
            }
        }
        return sizes;
    }

    /** Spacings of 4 to 8 diameters (10.2.3), and caps at each end of 0.4 to 0.5 of the spacing (equation 40). */
    private List<Plan> plans(Setting setting, Grid grid) {
        List<Plan> plans = new ArrayList<>();
        double surcharge = grid.pinned().getOrDefault(Dimension.SURCHARGE, 0.0);
        double strength = Cushion.geogridStrength(setting.basis(), Assessment.silent());
        for (double diameter : grid.diameters(type.stock().keySet())) {
            for (double spacing : grid.range(Dimension.SPACING, 4 * diameter, 8 * diameter, 0.1)) {
                NavigableSet<Double> caps =
                        new TreeSet<>(grid.range(Dimension.CAP_WIDTH, 0.4 * spacing, 0.5 * spacing, 0.1));
                for (double cap : caps) {
                    if (cap <= diameter || cap >= spacing || (cap > caps.first() && cap < caps.last())) {
                        continue;
                    }
                    Platform platform = Platform.of(setting, diameter, spacing, cap, surcharge);
                    Assessment trial = Assessment.silent();
                    double needed = Math.min(Math.ceil(platform.tension(trial) / strength), MOST_GEOGRID);
                    double layers = grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, needed);
                    platform.check(layers * strength, trial);
                    int faults = trial.blocked() ? 2 : trial.discouraged() ? 1 : 0;
                    plans.add(new Plan(
                            diameter, spacing, cap, layers, PiledScheme.IMPORTANCE * platform.pileLoad(trial), faults));
                }
            }
        }
        return plans;
    }

    /** True too while a resistance is missing, so that the size is tried and says what it lacks. */
    private boolean carries(Setting setting, Plan plan, double length) {
        for (Site site : setting.sites()) {
            if (RigidPile.of(setting, site, type, plan.diameter, length).capacity() < plan.load) {
                return false;
            }
        }
        return true;
    }

    /** From the first that is below the uppermost soft layer of every hole to 20 m beyond the deepest. */
    private static List<Double> lengths(Setting setting, Grid grid, double diameter) {
        double first = setting.sites().stream()
                .mapToDouble(site -> RigidPile.firstSoftBottom(site.profile()))
                .max()
                .orElse(0);
        double longest =
                Math.min(Math.min(PiledScheme.SLENDERNESS * diameter, setting.knownDepth()), setting.softBottom() + 20);
        return grid.range(
                Dimension.LENGTH, Math.max(0.5, Math.min(Math.max(5, first + 1), longest - 0.5)), longest, 0.5);
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new PiledScheme(type, setting, treatment);
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.summary(
                treatment,
                List.of(
                        Phrases.piles(treatment),
                        new Text("桩帽 %s m", "%s m caps").with(treatment.get(Dimension.CAP_WIDTH))));
    }
}
