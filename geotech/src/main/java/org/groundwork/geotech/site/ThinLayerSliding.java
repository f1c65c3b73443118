package org.groundwork.geotech.site;

import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;

/** Sliding of the side slope on a thin soft layer (DB33/T 904 7.2.2.3). */
public final class ThinLayerSliding {
    /** The standard does not define thin; soft soil is shallow to this depth, in m, in 4.5.3.1. */
    private static final double THIN = 5;

    private static final Requirement SLIDING = Standard.DB33.atLeast(
            Obligation.SHALL, "7.2.2.3", "sliding.thin-layer", "薄层软土水平抗滑", "sliding on a thin soft layer", "");
    private static final Formula ACTIVE = Formula.of(
            "主动土压力系数", "active earth pressure coefficient", "7.2.2.3 (15)", "K_a", "tan(45 − [φ] / 2)^2", "");
    private static final Formula FACTOR = Formula.of(
            "水平抗滑安全系数",
            "safety factor against sliding",
            "7.2.2.3 (14)",
            "F_s",
            "2 × ([L] × [c_u] + [T_gc]) / ([K_a] × [γ] × [H]^2)",
            "");

    private ThinLayerSliding() {}

    /** Rankine's coefficient, equations 15 and 49. */
    public static double activePressure(double frictionDegrees, Assessment assessment) {
        double root = Math.tan(Math.toRadians(45 - frictionDegrees / 2));
        return assessment.step(ACTIVE, root * root, frictionDegrees);
    }

    public static boolean fails(Check check) {
        return check.verdict() == Verdict.FAIL && check.id().equals(SLIDING.id());
    }

    /** Makes no check where there is no thin soft layer. The height is the greatest that the fill reaches, in m. */
    public static void check(Site site, double height, double reinforcement, Assessment assessment) {
        if (site.softBottom() == 0 || site.softBottom() > THIN) {
            return;
        }
        assessment.attempt(SLIDING, () -> {
            Needs needs = new Needs();
            double strength = Double.POSITIVE_INFINITY;
            for (Profile.Bed bed : site.profile().beds()) {
                if (bed.soft() && bed.top() < THIN) {
                    Layer layer = bed.layer();
                    double undrained = layer.find(SoilParameter.VANE_STRENGTH)
                            .orElseGet(() -> SoilStrength.of(bed, Analysis.Stability.CONSOLIDATION_STRESS, needs)
                                    .strength()
                                    .cohesion());
                    strength = Math.min(strength, undrained);
                }
            }
            needs.verify();
            Embankment embankment = site.embankment();
            double slope = embankment.sideSlope() * height;
            double active = activePressure(site.basis().get(Factor.FILL_FRICTION), assessment);
            double weight = embankment.fillWeight();
            double factor = 2 * (slope * strength + reinforcement) / (active * weight * height * height);
            assessment.step(FACTOR, factor, slope, strength, reinforcement, active, weight, height);
            assessment.note("式 (14) 不含路堤顶面的行车荷载。", "Equation 14 leaves out traffic on the crest.");
            assessment.check(SLIDING, factor, 1.3);
        });
    }
}
