package org.groundwork.geotech.stability;

import org.groundwork.geotech.text.Require;
import org.jspecify.annotations.Nullable;

/**
 * A soil of a cross-section. A point belongs to the last listed layer whose top is above it.
 *
 * @param unitWeight total, in kN/m³
 * @param ru pore pressure as a share of the total overburden; 0 leaves it to the water table
 * @param fill whether it is newly placed load, which the ground below has not yet consolidated under
 * @param consolidation how far it has consolidated under that fill; null where its strength already allows for it
 */
public record SlopeLayer(
        String name,
        Polyline top,
        double unitWeight,
        Strength strength,
        double ru,
        boolean fill,
        @Nullable Consolidation consolidation) {

    /**
     * Mohr–Coulomb strength. Cohesion at a height y is {@code cohesion + gradient × (datum − y)}, and never negative.
     *
     * @param cohesion in kPa
     * @param gradient in kPa for each metre of depth
     */
    public record Strength(double cohesion, double frictionDegrees, double gradient, double datum) {
        public static Strength of(double cohesion, double frictionDegrees) {
            return new Strength(cohesion, frictionDegrees, 0, 0);
        }
    }

    /**
     * The response to new fill. In the ordinary method the fill's normal stress adds {@code degree × gainRate} of
     * itself to the strength; in the others {@code 1 − degree} of its weight is excess pore pressure.
     *
     * @param gainRate tan φ_cq in the effective consolidation stress method, m in the improved total strength method
     */
    public record Consolidation(double degree, double gainRate) {}

    public SlopeLayer {
        Require.between(name + ".gamma", unitWeight, 0.01, 100);
        Require.notNegative(name + ".c", strength.cohesion);
        Require.between(name + ".phi", strength.frictionDegrees, 0, 75);
        Require.between(name + ".cGradient", strength.gradient, -1e4, 1e4);
        Require.between(name + ".ru", ru, 0, 1);
        if (consolidation != null) {
            Require.between(name + ".degree", consolidation.degree, 0, 1);
            Require.between(name + ".gainRate", consolidation.gainRate, 0, 2);
        }
    }

    /** A soil whose strength does not depend on when it was loaded. */
    public static SlopeLayer of(String name, Polyline top, double unitWeight, Strength strength) {
        return new SlopeLayer(name, top, unitWeight, strength, 0, false, null);
    }

    SlopeLayer mirrored() {
        return new SlopeLayer(name, top.mirrored(), unitWeight, strength, ru, fill, consolidation);
    }
}
