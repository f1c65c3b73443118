package org.groundwork.geotech.method.preload;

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

/** Preloading of natural ground (天然地基堆载预压), DB33/T 904 chapter 8. */
public final class Preloading implements EmbankmentMethod {
    private static final Info INFO = new Info(
            "preloading",
            new Text("堆载预压", "preloading"),
            Standard.DB33,
            Set.of(Load.EMBANKMENT),
            List.of("8.1.1", "8.1.2", "8.2.7", "8.2.8", "8.3.2"),
            List.of(Dimension.SURCHARGE, Dimension.GEOGRID_LAYERS),
            List.of());

    @Override
    public Info info() {
        return INFO;
    }

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        double layers = grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0);
        return PreloadScheme.surcharges(setting, grid).stream()
                .map(surcharge -> new Treatment(
                        INFO.id(), Map.of(Dimension.SURCHARGE, surcharge, Dimension.GEOGRID_LAYERS, layers)))
                .toList();
    }

    @Override
    public int mostGeogridLayers() {
        return PreloadScheme.MOST_GEOGRID;
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new PreloadScheme(setting, treatment);
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.summary(treatment, List.of());
    }
}
