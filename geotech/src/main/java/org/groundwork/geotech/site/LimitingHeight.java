package org.groundwork.geotech.site;

/** The limiting fill height (极限填筑高度): the most that untreated ground carries when it is loaded at once. */
final class LimitingHeight {
    /** Beyond this many times the fill's height, and 3 m, the exact figure decides nothing. */
    private static final double FAR_ENOUGH = 2;

    private LimitingHeight() {}

    /**
     * The height in m at which the slip circle gives a safety factor of 1.
     *
     * @throws NotEvaluated if a layer lacks its weight or strength
     */
    static double of(Site site) {
        Embankment embankment = site.embankment();
        double ceiling = FAR_ENOUGH * embankment.height() + 3;
        double height = embankment.height();
        double exponent = 1;
        double factor = safetyFactor(site, height);
        for (int step = 0; step < 12 && Math.abs(factor - 1) > 0.005; step++) {
            double next = Math.max(0.1, Math.min(ceiling, height * Math.pow(factor, exponent)));
            if (next == height) {
                break;
            }
            double nextFactor = safetyFactor(site, next);
            double secant = Math.log(next / height) / Math.log(factor / nextFactor);
            exponent = secant > 0.3 && secant < 5 ? secant : 1;
            height = next;
            factor = nextFactor;
        }
        return height;
    }

    private static double safetyFactor(Site site, double height) {
        if (site.profile().beds().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Embankment embankment = site.embankment();
        SlipModel model = new SlipModel(
                site, LoadCase.sudden(embankment, height, embankment.fillWeight() * height, 0), Improvement.NONE);
        return model.criticalArc().map(model::safetyFactor).orElse(Double.POSITIVE_INFINITY);
    }

    /** The hand estimate, 5.52 c_u / γ plus half of the crust, in kPa, kN/m³ and m. It has no safety factor. */
    static double estimate(double undrainedStrength, double fillWeight, double crust) {
        return 5.52 * undrainedStrength / fillWeight + 0.5 * crust;
    }
}
