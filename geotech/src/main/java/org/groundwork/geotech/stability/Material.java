package org.groundwork.geotech.stability;

import org.jspecify.annotations.Nullable;

/**
 * A layer's strength as the slices use it, with any piles and vacuum folded in.
 *
 * @param soilCohesion at y = 0; it falls by {@code gradient} for each metre up
 * @param pileCohesion the piles' share of the strength
 * @param gain strength for each unit of the fill's normal stress, in the ordinary method
 * @param excess the share of the fill's weight that the pore water carries, in the other methods
 * @param suction the part of a vacuum that has become effective stress
 * @param vacuumCohesion what that suction adds to the strength in the ordinary method
 */
record Material(
        SlopeLayer layer,
        double soilCohesion,
        double gradient,
        double pileCohesion,
        double tanFriction,
        double gain,
        double excess,
        double suction,
        double vacuumCohesion,
        double pileMoment) {

    static Material of(SlopeLayer layer, @Nullable TreatedZone zone) {
        SlopeLayer.Strength strength = layer.strength();
        SlopeLayer.Consolidation consolidation = layer.consolidation();
        double soil = zone == null ? 1 : 1 - zone.replacement();
        double vacuum = zone == null ? 0 : zone.vacuum();
        double tan = soil * Math.tan(Math.toRadians(strength.frictionDegrees()));
        double gain = consolidation == null ? tan : soil * consolidation.degree() * consolidation.gainRate();
        double degree = consolidation == null ? 1 : consolidation.degree();
        return new Material(
                layer,
                soil * (strength.cohesion() + strength.gradient() * strength.datum()),
                soil * strength.gradient(),
                zone == null ? 0 : zone.replacement() * zone.pileShear(),
                tan,
                gain,
                1 - degree,
                vacuum * degree,
                vacuum * gain,
                zone == null ? 0 : zone.pileMoment());
    }

    /** The same layer, and both in or both out of a zone. */
    @SuppressWarnings("ReferenceEquality") // a cross-section holds each layer once, and comparing by value is slow
    boolean isLike(Material other) {
        return layer == other.layer
                && pileCohesion == other.pileCohesion
                && tanFriction == other.tanFriction
                && soilCohesion == other.soilCohesion
                && suction == other.suction
                && pileMoment == other.pileMoment;
    }

    double cohesion(double y) {
        double soil = soilCohesion - gradient * y;
        return soil > 0 ? soil + pileCohesion : pileCohesion;
    }

    boolean consolidating() {
        return layer.consolidation() != null;
    }
}
