package org.groundwork.geotech.site;

/**
 * The critical circle of the finished road on untreated ground, which piles must reach below.
 *
 * @param depth of its lowest point, in m
 * @param stable whether its safety factor meets Table 3
 */
public record UntreatedSlip(double safetyFactor, double depth, boolean stable) {

    /** @throws NotEvaluated if a layer lacks its weight or strength */
    static UntreatedSlip of(Site site) {
        UntreatedSlip none = new UntreatedSlip(Double.POSITIVE_INFINITY, 0, true);
        if (site.profile().beds().isEmpty()) {
            return none;
        }
        Embankment embankment = site.embankment();
        LoadCase load = LoadCase.sudden(embankment, embankment.height(), embankment.load(), embankment.traffic());
        SlipModel model = new SlipModel(site, load, Improvement.NONE);
        double required = Limits.safetyFactor(site.basis().analysis().stability(), false);
        return model.criticalArc()
                .map(arc ->
                        new UntreatedSlip(model.safetyFactor(arc), -arc.lowest(), model.safetyFactor(arc) >= required))
                .orElse(none);
    }
}
