package org.groundwork.geotech.method.piled;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** A reinforced embankment on capped, closed-ended pipe piles (桩承式加筋路堤), DB33/T 904 chapter 10. */
public final class PiledEmbankment implements EmbankmentMethod {
    static final Map<Double, PayItem> STOCK =
            Map.of(0.3, PayItem.PIPE_PILE_300, 0.4, PayItem.PIPE_PILE_400, 0.5, PayItem.PIPE_PILE_500);

    private static final int MOST_GEOGRID = 4;
    private static final Info INFO = new Info(
            "piled-embankment",
            new Text("桩承式加筋路堤", "pile-supported reinforced embankment"),
            Standard.DB33,
            Set.of(Load.EMBANKMENT),
            List.of(
                    "10.1.2", "10.1.3", "10.2.2", "10.2.3", "10.2.5", "10.2.6", "10.2.7", "10.2.8", "10.2.9", "10.2.10",
                    "10.2.11", "10.2.12", "10.2.13", "F.1"),
            List.of(
                    Dimension.DIAMETER,
                    Dimension.SPACING,
                    Dimension.LENGTH,
                    Dimension.CAP_WIDTH,
                    Dimension.SURCHARGE,
                    Dimension.GEOGRID_LAYERS),
            List.of(
                    Phrases.reading(
                            "F.1",
                            "表 F.1 末列按 b/s = 0.6 读取，η 由与全表吻合的闭式解求得，仅用于正方形布桩。式 (43) 的 ξ 在 B/Dp = 2～4 之外取端值。",
                            "The last column of Table F.1 is read as b/s = 0.6, and η comes from a closed form that"
                                    + " matches the whole table, for square grids only. ξ of equation 43 keeps its end"
                                    + " values outside B/Dp = 2 to 4."),
                    Phrases.reading(
                            "10.2.10",
                            "式 (47) 的 ε 取 0.05；式 (48)、(50) 按原文，未计超载的侧向推力。γH 含路面结构重。",
                            "ε in equation 47 is 0.05. Equations 48 and 50 are as printed, with no thrust from the top"
                                    + " load. γH includes the pavement."),
                    Phrases.reading(
                            "10.2.11",
                            "式 (51) 的结果以 mm 计（标准印为 m）。桩顶荷载按等效实体法传至桩端，侧阻取标准值的一半；沉降过程按天然地基的固结速率计。",
                            "Equation 51 gives mm (printed as m). The piles' load reaches their tips through an"
                                    + " equivalent block with half of the standard friction, and settles at the rate of"
                                    + " natural ground."),
                    Phrases.reading(
                            "10.2.13",
                            "按原文计入桩体抗剪强度后，穿过桩的滑弧总能满足，而桩的抗弯未经验算；计算书另列不计桩时的安全系数。",
                            "With the piles' shear strength as printed, a circle through them always passes, while their"
                                    + " bending is unchecked; the safety factor without them is shown too.")));

    @Override
    public Info info() {
        return INFO;
    }

    /** Spacings of 4 to 8 diameters (10.2.3), and caps of 0.4 to 0.5 of the spacing (equation 40). */
    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        List<Treatment> sizes = new ArrayList<>();
        double surcharge = grid.pinned().getOrDefault(Dimension.SURCHARGE, 0.0);
        for (double diameter : grid.diameters(STOCK.keySet())) {
            List<Double> lengths = lengths(setting, grid, diameter);
            for (double spacing : grid.range(Dimension.SPACING, 4 * diameter, 8 * diameter, 0.1)) {
                for (double cap : grid.range(Dimension.CAP_WIDTH, 0.4 * spacing, 0.5 * spacing, 0.1)) {
                    if (cap <= diameter || cap >= spacing) {
                        continue;
                    }
                    double tension = Platform.of(setting, diameter, spacing, cap, surcharge)
                            .tension(Assessment.silent());
                    double needed = Math.ceil(tension / setting.basis().get(Factor.GEOGRID_STRENGTH));
                    double layers =
                            grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, Math.min(needed, MOST_GEOGRID));
                    for (double length : lengths) {
                        sizes.addAll(grid.withOptionalPreload(
                                INFO.id(),
                                Map.of(
                                        Dimension.DIAMETER, diameter,
                                        Dimension.SPACING, spacing,
                                        Dimension.CAP_WIDTH, cap,
                                        Dimension.LENGTH, length,
                                        Dimension.GEOGRID_LAYERS, layers)));
                    }
                }
            }
        }
        return sizes;
    }

    /** From the first that is below the uppermost soft layer of every hole to 20 m beyond the deepest. */
    private static List<Double> lengths(Setting setting, Grid grid, double diameter) {
        double first = setting.sites().stream()
                .mapToDouble(site -> PiledScheme.firstSoftBottom(site.profile()))
                .max()
                .orElse(0);
        double longest =
                Math.min(Math.min(PiledScheme.SLENDERNESS * diameter, setting.knownDepth()), setting.softBottom() + 20);
        return grid.range(
                Dimension.LENGTH, Math.max(0.5, Math.min(Math.max(5, first + 1), longest - 0.5)), longest, 0.5);
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new PiledScheme(setting, treatment);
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
