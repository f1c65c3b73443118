package org.groundwork.geotech.site;

import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.stability.SlopeLayer;

/**
 * The strength of a layer in one of the methods of DB33/T 904 Table 3.
 *
 * @param gainRate strength for each unit of consolidated fill stress; NaN if a soft layer's tests do not give it
 */
record SoilStrength(SlopeLayer.Strength strength, double gainRate) {

    static SoilStrength of(Profile.Bed bed, Analysis.Stability method, Needs needs) {
        Layer layer = bed.layer();
        boolean sand = layer.kind().drainsFreely();
        if (method == Analysis.Stability.BISHOP || method == Analysis.Stability.JANBU) {
            return sand && !layer.has(SoilParameter.EFFECTIVE_FRICTION)
                    ? quick(bed, needs)
                    : pair(layer, SoilParameter.EFFECTIVE_COHESION, SoilParameter.EFFECTIVE_FRICTION, needs);
        }
        if (method == Analysis.Stability.TOTAL_STRENGTH
                && !sand
                && (bed.soft() || layer.has(SoilParameter.VANE_STRENGTH))) {
            double vane = needs.of(layer, SoilParameter.VANE_STRENGTH);
            return new SoilStrength(SlopeLayer.Strength.of(vane, 0), totalStrengthGain(layer.kind()));
        }
        return quick(bed, needs);
    }

    /** m_i of CECS 5.7.3-2; organic soils take the least of their three values, and so does an unknown soil. */
    private static double totalStrengthGain(SoilKind kind) {
        return kind == SoilKind.CLAY ? 0.30 : kind == SoilKind.SILT ? 0.25 : 0.20;
    }

    /**
     * Quick shear, else UU, which CECS 5.7.3 allows in its place. A sand drains in any test, so its effective strength
     * serves too. A firm layer with no consolidated test gains at its unconsolidated angle, which is the smaller.
     */
    private static SoilStrength quick(Profile.Bed bed, Needs needs) {
        Layer layer = bed.layer();
        SoilStrength plain;
        if (layer.has(SoilParameter.QUICK_COHESION) || layer.has(SoilParameter.QUICK_FRICTION)) {
            plain = pair(layer, SoilParameter.QUICK_COHESION, SoilParameter.QUICK_FRICTION, needs);
        } else if (layer.has(SoilParameter.UU_COHESION) && layer.has(SoilParameter.UU_FRICTION)) {
            plain = pair(layer, SoilParameter.UU_COHESION, SoilParameter.UU_FRICTION, needs);
        } else if (layer.kind().drainsFreely() && layer.has(SoilParameter.EFFECTIVE_FRICTION)) {
            plain = pair(layer, SoilParameter.EFFECTIVE_COHESION, SoilParameter.EFFECTIVE_FRICTION, needs);
        } else {
            plain = pair(layer, SoilParameter.QUICK_COHESION, SoilParameter.QUICK_FRICTION, needs);
        }
        double consolidated = layer.find(SoilParameter.CONSOLIDATED_QUICK_FRICTION)
                .orElse(layer.find(SoilParameter.CU_FRICTION).orElse(Double.NaN));
        return Double.isNaN(consolidated) && !bed.soft()
                ? plain
                : new SoilStrength(plain.strength, Math.tan(Math.toRadians(consolidated)));
    }

    private static SoilStrength pair(Layer layer, SoilParameter cohesion, SoilParameter friction, Needs needs) {
        double c = needs.of(layer, cohesion);
        double angle = needs.of(layer, friction);
        return new SoilStrength(SlopeLayer.Strength.of(c, angle), Math.tan(Math.toRadians(angle)));
    }
}
