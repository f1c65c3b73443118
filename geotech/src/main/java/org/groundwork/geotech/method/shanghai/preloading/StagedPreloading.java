package org.groundwork.geotech.method.shanghai.preloading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** Preloading by fill, by a vacuum or by both (chapter 5). */
public final class StagedPreloading extends ShanghaiMethod {
    /** Of a bagged sand well, in m (5.2.4). */
    private static final double WELL_DIAMETER = 0.07;

    /** From cm³/s to m³/day. */
    private static final double DISCHARGE = 0.0864;

    private static final double DEEPEST = 30;

    /** What loads the ground, and what drains it. */
    public enum Kind {
        FILL("sh-preloading", "堆载预压", "Preloading"),
        BAND_DRAINS("sh-band-drains", "塑料排水带堆载预压", "Preloading with plastic drains"),
        SAND_WELLS("sh-sand-wells", "袋装砂井堆载预压", "Preloading with bagged sand wells"),
        VACUUM("sh-vacuum", "真空预压", "Vacuum preloading"),
        VACUUM_AND_FILL("sh-vacuum-surcharge", "真空—堆载联合预压", "Vacuum with fill");

        private final String id;
        private final String zh;
        private final String en;

        Kind(String id, String zh, String en) {
            this.id = id;
            this.zh = zh;
            this.en = en;
        }

        boolean vacuum() {
            return this == VACUUM || this == VACUUM_AND_FILL;
        }
    }

    private final Kind kind;

    public StagedPreloading(Kind kind) {
        super(
                kind.id,
                new Text(kind.zh, kind.en),
                kind == Kind.VACUUM ? FOUNDATIONS : ANY_LOAD,
                clauses(kind),
                dimensions(kind),
                PreloadReadings.of(kind != Kind.FILL, kind.vacuum()));
        this.kind = kind;
    }

    private static List<String> clauses(Kind kind) {
        List<String> clauses =
                new ArrayList<>(List.of("5.1.3", "5.2.3", "5.2.8", "5.2.9", "5.2.11", "5.2.12", "5.2.13"));
        if (kind != Kind.FILL) {
            clauses.addAll(2, List.of("5.2.4", "5.2.5", "5.2.7"));
        }
        clauses.addAll(
                kind.vacuum()
                        ? List.of("5.2.16", "5.2.19", "5.2.20", "5.2.21", "5.2.22", "5.2.23", "5.2.25", "5.2.26")
                        : List.of("5.3.6"));
        return List.copyOf(clauses);
    }

    private static List<Dimension> dimensions(Kind kind) {
        return switch (kind) {
            case FILL -> List.of(Dimension.SURCHARGE, Dimension.GEOGRID_LAYERS);
            case BAND_DRAINS, SAND_WELLS ->
                List.of(Dimension.SPACING, Dimension.LENGTH, Dimension.SURCHARGE, Dimension.GEOGRID_LAYERS);
            case VACUUM -> List.of(Dimension.SPACING, Dimension.LENGTH, Dimension.MONTHS);
            case VACUUM_AND_FILL -> List.of(Dimension.SPACING, Dimension.LENGTH, Dimension.SURCHARGE, Dimension.MONTHS);
        };
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        List<Map<Dimension, Double>> sizes = List.of(Map.of());
        if (kind != Kind.FILL) {
            double soft = works.setting().sites().stream()
                    .mapToDouble(site -> site.profile().softBottom(DEEPEST))
                    .max()
                    .orElse(0);
            double deepest = Math.min(
                    Math.min(DEEPEST, Math.max(6, Math.ceil(soft) + 2)),
                    works.setting().knownDepth());
            sizes = crossed(sizes, Dimension.SPACING, grid.range(Dimension.SPACING, 1, 1.6, 0.2));
            sizes = crossed(
                    sizes, Dimension.LENGTH, grid.range(Dimension.LENGTH, Math.max(3, deepest / 2), deepest, 1));
        }
        if (kind != Kind.VACUUM) {
            boolean vacuumSuffices = !works.embankment() && works.pressure() <= works.factor(Factor.SH_VACUUM);
            List<Double> heights = kind.vacuum()
                    ? List.of(vacuumSuffices ? 0.5 : 0.0, 1.0, 2.0)
                    : List.of(0.0, 0.5, 1.0, 1.5, 2.0, 3.0);
            sizes = crossed(sizes, Dimension.SURCHARGE, grid.values(Dimension.SURCHARGE, heights));
        }
        return kind.vacuum()
                ? crossed(sizes, Dimension.MONTHS, grid.values(Dimension.MONTHS, List.of(3.0, 4.0, 6.0, 9.0)))
                : sizes;
    }

    private static List<Map<Dimension, Double>> crossed(
            List<Map<Dimension, Double>> sizes, Dimension dimension, List<Double> values) {
        List<Map<Dimension, Double>> more = new ArrayList<>();
        for (Map<Dimension, Double> size : sizes) {
            for (double value : values) {
                Map<Dimension, Double> next = new TreeMap<>(size);
                next.put(dimension, value);
                more.add(next);
            }
        }
        return more;
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        List<Text> words = new ArrayList<>();
        if (kind != Kind.FILL) {
            words.add(new Text("间距 %s m，深度 %s m", "at %s m, %s m deep")
                    .with(treatment.get(Dimension.SPACING), treatment.get(Dimension.LENGTH)));
        }
        if (kind.vacuum()) {
            words.add(new Text("抽真空 %s 个月", "%s months of vacuum").with(treatment.get(Dimension.MONTHS)));
        }
        return words;
    }

    /** d_p of 5.2.4, in m, for a band in mm. */
    static double bandDiameter(double width, double thickness, double factor) {
        return factor * Drain.bandDiameter(width, thickness) / 1000;
    }

    private PreloadedGround.Drains drains(Works works, Treatment treatment) {
        boolean wells = kind == Kind.SAND_WELLS;
        double diameter = wells
                ? WELL_DIAMETER
                : bandDiameter(
                        works.factor(Factor.SH_DRAIN_WIDTH),
                        works.factor(Factor.SH_DRAIN_THICKNESS),
                        works.factor(Factor.SH_DRAIN_FACTOR));
        double discharge = wells
                ? works.factor(Factor.SH_WELL_PERMEABILITY)
                        * Dissipation.PERMEABILITY
                        * Math.PI
                        * diameter
                        * diameter
                        / 4
                : works.factor(Factor.SH_DRAIN_DISCHARGE) * DISCHARGE;
        double spacing = treatment.get(Dimension.SPACING);
        Drain drain = new Drain(
                diameter,
                PreloadedGround.PATTERN.cellDiameter(spacing),
                works.factor(Factor.SH_SMEAR),
                works.factor(Factor.SH_SMEAR_PERMEABILITY),
                discharge,
                treatment.get(Dimension.LENGTH));
        return new PreloadedGround.Drains(drain, spacing, wells ? PayItem.SH_SAND_WELL : PayItem.BAND_DRAIN);
    }

    /** An embankment is its own preload; elsewhere the fill makes up what the vacuum lacks of the load (5.2.16). */
    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        double equal = kind.vacuum() && !works.embankment()
                ? Math.max(0, works.pressure() - works.factor(Factor.SH_VACUUM))
                : works.pressure();
        double fill = kind == Kind.VACUUM
                ? 0
                : equal + works.factor(Factor.FILL_UNIT_WEIGHT) * treatment.get(Dimension.SURCHARGE);
        LoadPlan plan = kind.vacuum()
                ? LoadPlan.ofVacuum(works, fill, treatment.get(Dimension.MONTHS))
                : LoadPlan.ofFill(works, fill);
        return new PreloadedGround(works, plan, kind == Kind.FILL ? null : drains(works, treatment));
    }
}
