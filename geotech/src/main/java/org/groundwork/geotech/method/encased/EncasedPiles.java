package org.groundwork.geotech.method.encased;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/**
 * Geosynthetic-encased piles under a cushion, by the CECS draft (土工合成材料约束桩).
 *
 * @param drained whether band drains between short piles take the water from the ground below (5.3.4)
 */
public record EncasedPiles(Info info, boolean granular, boolean drained) implements EmbankmentMethod {
    private static final List<RouteSummary.Reading> READINGS = List.of(
            Phrases.reading(
                    "5.4.4",
                    "征求意见稿的屈曲式为单一振型的上限，其 m 按常数基床系数读取；另按弹性地基梁计算并取小值，仅作提示。",
                    "The draft's buckling formula is a one-mode upper bound, whose m is read as a constant modulus; the"
                            + " lesser of it and a beam on an elastic bed is shown, as advice only."),
            Phrases.reading(
                    "5.5.4",
                    "式 (5.5.4-1) 按原文取 Ta 而非 2Ta，模量偏小；散体桩的径向固结按原文不计涂抹和井阻，偏于乐观。",
                    "Equation 5.5.4-1 has Ta as printed, not 2 Ta, which lowers the modulus. Radial flow to granular"
                            + " piles has no smear or well resistance, as printed, which is optimistic."),
            Phrases.reading(
                    "5.7.4",
                    "5.7.1 缺失：桩的抗滑力矩为单桩值，按滑弧穿过的桩数折算到每延米后加入，不再计桩体抗剪。",
                    "5.7.1 is lost: the resisting moment is that of one pile, and is added for the piles that a slip"
                            + " cuts in each metre of road; their shear is not counted too."));

    public static final List<EncasedPiles> ALL = List.of(
            of("encased-granular", "土工合成材料约束散体桩", "encased granular piles", true, false),
            of("encased-solidified", "土工合成材料约束固化土桩", "encased solidified-soil piles", false, false),
            of("encased-short-drains", "约束固化土短桩结合排水板", "short encased piles with band drains", false, true));

    private static EncasedPiles of(String id, String zh, String en, boolean granular, boolean drained) {
        List<Dimension> dimensions = new ArrayList<>(List.of(
                Dimension.DIAMETER,
                Dimension.SPACING,
                Dimension.LENGTH,
                Dimension.SURCHARGE,
                Dimension.GEOGRID_LAYERS));
        List<String> clauses = new ArrayList<>(List.of(
                "3.0.1", "4.4.2", "5.3.5", "5.3.6", "5.4.1", "5.4.2", "5.4.3", "5.4.4", "5.5.2", "5.5.4", "5.6.2",
                "5.7.3", "5.7.4"));
        if (drained) {
            dimensions.add(Dimension.DRAIN_LENGTH);
            clauses.add("5.5.5");
        }
        return new EncasedPiles(
                new Info(
                        id,
                        new Text(zh, en),
                        Standard.ENCASED,
                        Set.of(Load.EMBANKMENT),
                        List.copyOf(clauses),
                        List.copyOf(dimensions),
                        READINGS),
                granular,
                drained);
    }

    /** The lengths of Table 5.3.5 end just short of this, in m. */
    double lengthLimit() {
        return granular ? 20 : 15;
    }

    /** By Table 5.3.5. Short piles are tried to 8 m, with drains to the compressible depth. */
    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        double useful = Math.max(4, Math.max(setting.softBottom() + 2, EncasedScheme.liquefiableDepth(setting) + 0.5));
        double longest = Math.min(Math.min(drained ? 8 : lengthLimit() - 0.5, useful), setting.knownDepth());
        List<Treatment> sizes = new ArrayList<>();
        for (double diameter : grid.diameters(granular ? List.of(0.4, 0.5, 0.6) : List.of(0.3, 0.4, 0.5))) {
            for (double spacing : grid.range(Dimension.SPACING, 3 * diameter, 4 * diameter, 0.1)) {
                for (double length : grid.range(Dimension.LENGTH, 3, longest, 0.5)) {
                    Map<Dimension, Double> size = new EnumMap<>(Map.of(
                            Dimension.DIAMETER, diameter,
                            Dimension.SPACING, spacing,
                            Dimension.LENGTH, length,
                            Dimension.GEOGRID_LAYERS, grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0)));
                    if (drained) {
                        size.put(
                                Dimension.DRAIN_LENGTH,
                                grid.pinned().getOrDefault(Dimension.DRAIN_LENGTH, drainLength(setting)));
                    }
                    if (spacing > diameter) {
                        sizes.addAll(grid.withOptionalPreload(info.id(), size));
                    }
                }
            }
        }
        return sizes;
    }

    private static double drainLength(Setting setting) {
        return Math.max(
                3,
                Math.ceil(2
                                * setting.sites().stream()
                                        .mapToDouble(EncasedScheme::drainedDepth)
                                        .max()
                                        .orElse(0))
                        / 2);
    }

    @Override
    public int mostGeogridLayers() {
        return 3;
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new EncasedScheme(this, setting, treatment);
    }

    @Override
    public Text summary(Treatment treatment) {
        List<Text> parts = new ArrayList<>(List.of(Phrases.piles(treatment)));
        if (drained) {
            parts.add(new Text("排水板长 %s m", "drains %s m long").with(treatment.get(Dimension.DRAIN_LENGTH)));
        }
        return Phrases.summary(treatment, parts);
    }
}
