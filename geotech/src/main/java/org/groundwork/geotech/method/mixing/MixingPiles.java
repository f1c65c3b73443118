package org.groundwork.geotech.method.mixing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** Wet cement mixing piles (水泥搅拌桩) under a reinforced cushion, DB33/T 904 chapter 9. */
public final class MixingPiles implements EmbankmentMethod {
    static final Map<Double, PayItem> STOCK = Map.of(0.5, PayItem.MIXING_PILE_500, 0.6, PayItem.MIXING_PILE_600);

    private static final Info INFO = new Info(
            "mixing-piles",
            new Text("水泥搅拌桩", "cement mixing piles"),
            Standard.DB33,
            Set.of(Load.EMBANKMENT),
            List.of("9.1.1", "9.2.4", "9.2.6", "9.2.7"),
            List.of(
                    Dimension.DIAMETER,
                    Dimension.SPACING,
                    Dimension.LENGTH,
                    Dimension.SURCHARGE,
                    Dimension.GEOGRID_LAYERS),
            List.of(
                    Phrases.reading(
                            "9.2.7.2",
                            "桩体抗剪强度取室内强度的 0.3 倍，即现场强度的一半；式 (34) 的 qu 取同一现场强度。不计桩间土的强度增长。",
                            "A pile's shear strength is 0.3 of the laboratory strength, that is half of the field"
                                    + " strength; equation 34 takes that field strength. The soil gains no strength."),
                    Phrases.reading(
                            "9.2.7.4 (32)、(35)",
                            "土层厚度以 m 计（标准印为 mm）。沉降过程按天然地基的固结速率计。",
                            "Thickness is in m (printed as mm). Settlement takes as long as on natural ground."),
                    Phrases.reading(
                            "9.2.7.7",
                            "标准未规定承载力的要求值：取路堤底面的最大压力（含行车荷载或预压），不作宽深修正；fsk 取桩长范围内的最小值。",
                            "The bearing required is not stated: it is the greatest pressure under the fill, with"
                                    + " traffic or preload and no depth correction; fsk is the least along the pile.")));

    @Override
    public Info info() {
        return INFO;
    }

    /** From twice the diameter apart to a clear distance of 2.5 diameters (9.2.4 d). */
    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        double longest = Math.min(
                Math.min(setting.basis().get(Factor.MIXING_MAX_LENGTH), setting.knownDepth()),
                Math.max(4, setting.softBottom() + 3));
        double layers = grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, 1.0);
        List<Treatment> sizes = new ArrayList<>();
        for (double diameter : grid.diameters(STOCK.keySet())) {
            for (double spacing : grid.range(Dimension.SPACING, 2 * diameter, 3.5 * diameter, 0.1)) {
                for (double length : grid.range(Dimension.LENGTH, 3, longest, 0.5)) {
                    sizes.addAll(grid.withOptionalPreload(
                            INFO.id(),
                            Map.of(
                                    Dimension.DIAMETER, diameter,
                                    Dimension.SPACING, spacing,
                                    Dimension.LENGTH, length,
                                    Dimension.GEOGRID_LAYERS, layers)));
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
        return new MixingScheme(setting, treatment);
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.summary(treatment, List.of(Phrases.piles(treatment)));
    }
}
