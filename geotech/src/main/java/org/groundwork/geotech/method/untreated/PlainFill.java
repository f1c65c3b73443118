package org.groundwork.geotech.method.untreated;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.NaturalScheme;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/**
 * What is built on an overlay that needs no other method: the fill, any geogrid, and an equal-load preload if it helps.
 *
 * @param leastGeogrid layers that the overlay requires
 */
public record PlainFill(int leastGeogrid) implements EmbankmentMethod {
    private static final Info INFO = new Info(
            "plain-fill",
            Text.verbatim(""),
            Standard.DB33,
            Set.of(Load.values()),
            List.of(),
            List.of(Dimension.SURCHARGE, Dimension.GEOGRID_LAYERS),
            List.of());

    @Override
    public Info info() {
        return INFO;
    }

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        if (setting.section().foundation() != null) {
            return List.of(new Treatment(INFO.id(), Map.of()));
        }
        double layers = Math.max(leastGeogrid, grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0));
        return grid.withOptionalPreload(INFO.id(), Map.of(Dimension.GEOGRID_LAYERS, layers));
    }

    @Override
    public int mostGeogridLayers() {
        return 3;
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.summary(treatment, List.of());
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        // A preload needs a drainage blanket (DB33/T 904 8.3.2), unless the overlay is one.
        boolean blanket = treatment.dimensions().containsKey(Dimension.SURCHARGE)
                && !setting.sites().stream()
                        .allMatch(site -> site.profile().below(0).layer().kind().drainsFreely());
        return new NaturalScheme(Cushion.of(setting, blanket ? 0.5 : 0, treatment));
    }
}
