package org.groundwork.geotech.method.preload;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/**
 * Band drains under a vacuum (DB33/T 904 8.2.9, 8.3.3).
 *
 * @param combined whether the vacuum stays on under the fill (真空联合堆载预压), instead of ending before it
 */
public record VacuumPreloading(Info info, boolean combined) implements EmbankmentMethod {
    public static final VacuumPreloading ALONE = of("vacuum", new Text("真空预压", "vacuum preloading"), false);
    public static final VacuumPreloading COMBINED =
            of("vacuum-surcharge", new Text("真空联合堆载预压", "vacuum with surcharge"), true);

    private static VacuumPreloading of(String id, Text name, boolean combined) {
        return new VacuumPreloading(
                new Info(
                        id,
                        name,
                        Standard.DB33,
                        Set.of(Load.EMBANKMENT),
                        List.of("8.1.2", "8.2.2", "8.2.6", "8.2.7", "8.2.9", "8.3.3"),
                        List.of(
                                Dimension.SPACING,
                                Dimension.LENGTH,
                                Dimension.MONTHS,
                                Dimension.SURCHARGE,
                                Dimension.GEOGRID_LAYERS),
                        List.of(Phrases.reading(
                                "8.2.9",
                                "式 (26) 补入滑弧段长度，对真空区内各土条求和。真空只作用于排水板深度以内；ms 取 1.2。",
                                "Equation 26 gains the slice's length, and is summed over the slices under vacuum. The"
                                        + " vacuum acts to the depth of the drains only; ms is 1.2."))),
                combined);
    }

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        double soft = Math.min(
                Math.ceil(2 * setting.softBottom() - 1e-9) / 2, Math.min(DrainGrid.DEEPEST, setting.knownDepth()));
        double longest = Math.max(
                1,
                setting.sites().stream().mapToDouble(VacuumScheme::sealedDepth).reduce(Math.max(3, soft), Math::min));
        double least = VacuumScheme.leastMonths(setting.basis(), combined);
        double most = Math.max(least, setting.basis().get(Factor.PRELOAD_MONTHS));
        List<Treatment> sizes = new ArrayList<>();
        for (double spacing : grid.range(Dimension.SPACING, DrainGrid.CLOSEST, DrainGrid.WIDEST, 0.1)) {
            for (double length : grid.range(Dimension.LENGTH, longest - 0.499, longest, 0.5)) {
                for (double months : grid.range(Dimension.MONTHS, least, most, 1)) {
                    sizes.add(new Treatment(
                            info.id(),
                            Map.of(
                                    Dimension.SPACING, spacing,
                                    Dimension.LENGTH, length,
                                    Dimension.MONTHS, months,
                                    Dimension.SURCHARGE, grid.pinned().getOrDefault(Dimension.SURCHARGE, 0.0),
                                    Dimension.GEOGRID_LAYERS,
                                            grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0))));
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
        return new VacuumScheme(setting, treatment, combined);
    }

    @Override
    public Text summary(Treatment treatment) {
        Text months =
                combined ? new Text("联合预压 %s 个月", "%s months together") : new Text("抽真空 %s 个月", "%s months of vacuum");
        return Phrases.summary(
                treatment, List.of(Phrases.drains(treatment), months.with(treatment.get(Dimension.MONTHS))));
    }
}
