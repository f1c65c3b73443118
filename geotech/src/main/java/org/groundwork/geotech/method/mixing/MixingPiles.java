package org.groundwork.geotech.method.mixing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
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
 * Cement-soil piles under a reinforced cushion: wet or dry mixing piles (水泥搅拌桩, DB33/T 904 chapter 9), or
 * jet-grouted ones, which 12.2.1.4 calculates the same way.
 *
 * @param stock what each diameter, in m, is paid as
 * @param strength the factor that gives the laboratory strength
 * @param reduction the factor that gives η of equation 38
 */
public record MixingPiles(Info info, Map<Double, PayItem> stock, Factor strength, Factor reduction)
        implements EmbankmentMethod {
    private static final List<RouteSummary.Reading> READINGS = List.of(
            Phrases.reading(
                    "9.2.7.2",
                    "桩体抗剪强度取室内强度的 0.3 倍，即现场强度的一半；式 (34) 的 qu 取同一现场强度。不计桩间土的强度增长。",
                    "A pile's shear strength is 0.3 of the laboratory strength, that is half of the field strength;"
                            + " equation 34 takes that field strength. The soil gains no strength."),
            Phrases.reading(
                    "9.2.7.4",
                    "式 (32)、(35) 的土层厚度以 m 计（标准印为 mm）。沉降过程按天然地基的固结速率计。",
                    "Thickness in equations 32 and 35 is in m (printed as mm). Settlement takes as long as on natural ground."),
            Phrases.reading(
                    "9.2.7.7",
                    "标准未规定承载力的要求值：取路堤底面的最大压力（含行车荷载或预压），不作宽深修正；fsk 取桩长范围内的最小值。",
                    "The bearing required is not stated: it is the greatest pressure under the fill, with traffic or"
                            + " preload and no depth correction; fsk is the least along the pile."));

    public static final MixingPiles WET = new MixingPiles(
            info("mixing-piles", new Text("水泥搅拌桩（浆喷）", "wet mixing piles"), "9.1.1", "9.2.3", "9.2.4", "9.2.6"),
            Map.of(0.5, PayItem.MIXING_PILE_500, 0.6, PayItem.MIXING_PILE_600),
            Factor.MIXING_STRENGTH,
            Factor.MIXING_STRENGTH_REDUCTION);
    public static final MixingPiles DRY = new MixingPiles(
            info("dry-mixing-piles", new Text("水泥搅拌桩（粉喷）", "dry mixing piles"), "9.1.1", "9.2.3", "9.2.4", "9.2.6"),
            Map.of(0.5, PayItem.DRY_MIXING_PILE_500),
            Factor.MIXING_STRENGTH,
            Factor.DRY_MIXING_STRENGTH_REDUCTION);
    public static final MixingPiles JET = new MixingPiles(
            info("jet-grouting", new Text("高压旋喷桩", "jet-grouted piles"), "12.1.1", "12.2.1.2", "12.2.1.4"),
            Map.of(0.6, PayItem.JET_PILE_600, 0.8, PayItem.JET_PILE_800),
            Factor.JET_STRENGTH,
            Factor.MIXING_STRENGTH_REDUCTION);

    private static Info info(String id, Text name, String... clauses) {
        return new Info(
                id,
                name,
                Standard.DB33,
                Set.of(Load.EMBANKMENT),
                Stream.concat(
                                Stream.of(clauses),
                                Stream.of("9.2.7.1", "9.2.7.2", "9.2.7.4", "9.2.7.5", "9.2.7.6", "9.2.7.7"))
                        .toList(),
                List.of(
                        Dimension.DIAMETER,
                        Dimension.SPACING,
                        Dimension.LENGTH,
                        Dimension.SURCHARGE,
                        Dimension.GEOGRID_LAYERS),
                READINGS);
    }

    boolean jetted() {
        return strength == Factor.JET_STRENGTH;
    }

    /** From twice the diameter apart to a clear distance of 2.5 diameters (9.2.4 d). */
    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        double deepest = jetted() ? MixingScheme.DEEPEST_JET : setting.basis().get(Factor.MIXING_MAX_LENGTH);
        double longest = Math.min(Math.min(deepest, setting.knownDepth()), Math.max(4, setting.softBottom() + 3));
        double layers = grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, 1.0);
        List<Treatment> sizes = new ArrayList<>();
        for (double diameter : grid.diameters(stock.keySet())) {
            for (double spacing : grid.range(Dimension.SPACING, 2 * diameter, 3.5 * diameter, 0.1)) {
                for (double length : grid.range(Dimension.LENGTH, 3, longest, 0.5)) {
                    if (spacing > diameter) {
                        sizes.addAll(grid.withOptionalPreload(
                                info.id(),
                                Map.of(
                                        Dimension.DIAMETER, diameter,
                                        Dimension.SPACING, spacing,
                                        Dimension.LENGTH, length,
                                        Dimension.GEOGRID_LAYERS, layers)));
                    }
                }
            }
        }
        return sizes;
    }

    @Override
    public int mostGeogridLayers() {
        return 2;
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new MixingScheme(this, setting, treatment);
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.summary(treatment, List.of(Phrases.piles(treatment)));
    }
}
