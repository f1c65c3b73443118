package org.groundwork.geotech.method.preload;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** Band drains with an equal load or a surcharge (塑料排水板堆载预压), DB33/T 904 chapter 8. */
public final class BandDrains implements EmbankmentMethod {
    private static final Info INFO = new Info(
            "band-drains",
            new Text("塑料排水板预压", "band drains with preload"),
            Standard.DB33,
            Set.of(Load.EMBANKMENT),
            List.of("8.1.1", "8.1.2", "8.2.3", "8.2.4", "8.2.5", "8.2.6", "8.2.7", "8.2.8", "8.3.1", "8.3.2"),
            List.of(Dimension.SPACING, Dimension.LENGTH, Dimension.SURCHARGE, Dimension.GEOGRID_LAYERS),
            List.of(
                    Phrases.reading(
                            "8.2.7",
                            "标准未定义 J、G：取 J = (kh/ks − 1)·ln s，G = π·kh·L²/(4qw)。无 kh 试验值时由 Ch 和压缩性求得。",
                            "J and G are not defined: J = (kh/ks − 1) ln s and G = π kh L²/(4 qw). Without a test, kh"
                                    + " follows from Ch and the compressibility."),
                    Phrases.reading(
                            "8.2.7",
                            "式 (24) 用于软土层之内，其下硬层单独计算；板底以下的排水距离按 CECS 土工合成材料约束桩规程（征求意见稿）式 5.6.2-9、-10。",
                            "Equation 24 is applied within the soft soil, and firmer soil below is taken apart. The"
                                    + " path below the drains is that of the CECS encased-pile draft, 5.6.2-9 and -10.")));

    @Override
    public Info info() {
        return INFO;
    }

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        double soft = Math.ceil(2 * setting.softBottom() - 1e-9) / 2;
        double longest = Math.min(Math.min(DrainGrid.DEEPEST, Math.max(3, soft + 2)), setting.knownDepth());
        double wanted = DrainScheme.isGraded(setting) ? 0 : soft < DrainScheme.PENETRATED ? soft : soft / 2;
        double shortest = Math.min(longest - 0.5, Math.max(3, wanted));
        double layers = grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0);
        List<Treatment> sizes = new ArrayList<>();
        for (double spacing : grid.range(Dimension.SPACING, DrainGrid.CLOSEST, DrainGrid.WIDEST, 0.1)) {
            for (double length : grid.range(Dimension.LENGTH, Math.max(0.5, shortest), longest, 0.5)) {
                for (double surcharge : PreloadScheme.surcharges(setting, grid)) {
                    sizes.add(new Treatment(
                            INFO.id(),
                            Map.of(
                                    Dimension.SPACING, spacing,
                                    Dimension.LENGTH, length,
                                    Dimension.SURCHARGE, surcharge,
                                    Dimension.GEOGRID_LAYERS, layers)));
                }
            }
        }
        return sizes;
    }

    @Override
    public int mostGeogridLayers() {
        return PreloadScheme.MOST_GEOGRID;
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new DrainScheme(setting, treatment);
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.summary(treatment, List.of(Phrases.drains(treatment)));
    }
}
