package org.groundwork.geotech.method.solidified;

import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.TopLayer;
import org.groundwork.geotech.method.UnderlyingLayer;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.site.FoundationSettlement;
import org.groundwork.geotech.site.Site;

/** The bearing of a solidified crust and of the soil under it (5.3.3.4 of the guide), in m and kPa. */
final class CrustBearing {
    private static final Requirement SURFACE = Standard.SOLIDIFICATION.atLeast(
            Obligation.SHALL, "5.3.3.4", "bearing.crust", "硬壳层表面承载力安全系数", "safety factor on the crust's bearing", "");
    private static final Requirement BELOW = Standard.SOLIDIFICATION.atLeast(
            Obligation.SHALL, "5.3.3.4", "bearing.below-crust", "下卧层承载力安全系数", "safety factor of the layer below", "");
    private static final Formula ULTIMATE = Formula.of(
            "极限承载力（太沙基公式，φ = 0，强度按影响深度加权）",
            "ultimate bearing (Terzaghi, φ = 0, strength weighted over the depth of influence)",
            "5.3.3.4",
            "q_u",
            "5.7 × [c] + [q]",
            "kPa");
    private static final Formula ON_SURFACE = Formula.of("安全系数", "safety factor", "5.3.3.4", "K_s", "[q_u] / [P]", "");
    private static final Formula STRIP = Formula.of(
            "下卧层表面附加应力",
            "stress on the layer below",
            "5.3.3.4 (3)",
            "P_h",
            "[P] × [B] / ([B] + 2 × [h] × tan([θ]))",
            "kPa");
    private static final Formula RECTANGLE = Formula.of(
            "下卧层表面附加应力",
            "stress on the layer below",
            "5.3.3.4 (2)",
            "P_h",
            "[P] × [B] × [L] / (([B] + 2 × [h] × tan([θ])) × ([L] + 2 × [h] × tan([θ])))",
            "kPa");
    private static final Formula UNDER = Formula.of("安全系数", "safety factor", "5.3.3.4", "K", "[f] / [P_h]", "");

    private CrustBearing() {}

    /**
     * The strength is the mean down to a footing's width, or to the end of the soft soil under an embankment. No layer
     * counts for more than the crust, so that firm ground below cannot hide a soft layer.
     */
    static void checkSurface(Site site, TopLayer crust, double strength, Assessment assessment) {
        assessment.attempt(SURFACE, () -> {
            Needs needs = site.needs();
            double base = crust.bottom() - crust.thickness();
            double bottom = Math.max(
                    crust.bottom(),
                    Math.min(base + UnderlyingLayer.width(site), site.profile().softBottom(Double.MAX_VALUE)));
            double sum = strength * crust.thickness();
            for (Profile.Bed bed : site.profile().beds()) {
                double height = bed.within(crust.bottom(), bottom);
                if (height > 0) {
                    sum += height
                            * Math.min(
                                    strength,
                                    bed.layer()
                                            .find(SoilParameter.VANE_STRENGTH)
                                            .orElseGet(() -> needs.of(bed.layer(), SoilParameter.QUICK_COHESION)));
                }
            }
            double overburden = FoundationSettlement.overburden(site, base, needs);
            needs.verify();
            double mean = sum / (bottom - base);
            double ultimate = assessment.step(ULTIMATE, 5.7 * mean + overburden, mean, overburden);
            double pressure = UnderlyingLayer.pressure(site);
            assessment.check(
                    SURFACE,
                    assessment.step(ON_SURFACE, ultimate / pressure, ultimate, pressure),
                    site.basis().get(Factor.SOLIDIFIED_SAFETY));
        });
    }

    /** For the share of the load that is not on piles. Makes no check on bedrock. */
    static void checkBelow(Site site, TopLayer crust, double share, Assessment assessment) {
        Layer under = site.profile().below(crust.bottom()).layer();
        if (under.kind() == SoilKind.ROCK) {
            return;
        }
        assessment.attempt(BELOW, () -> {
            Needs needs = new Needs();
            double bearing = needs.of(under, SoilParameter.BEARING_CAPACITY);
            needs.verify();
            double angle = site.basis().get(Factor.SOLIDIFIED_SPREAD);
            double spread = 2 * crust.thickness() * Math.tan(Math.toRadians(angle));
            double pressure = share * UnderlyingLayer.pressure(site);
            double width = UnderlyingLayer.width(site);
            double stress = pressure * width / (width + spread);
            Foundation foundation = site.section().foundation();
            if (foundation == null || foundation.strip()) {
                assessment.step(STRIP, stress, pressure, width, crust.thickness(), angle);
            } else {
                stress *= foundation.length() / (foundation.length() + spread);
                assessment.step(RECTANGLE, stress, pressure, width, foundation.length(), crust.thickness(), angle);
            }
            assessment.check(
                    BELOW,
                    assessment.step(UNDER, bearing / stress, bearing, stress),
                    site.basis().get(Factor.SOLIDIFIED_UNDERLYING_SAFETY));
        });
    }
}
