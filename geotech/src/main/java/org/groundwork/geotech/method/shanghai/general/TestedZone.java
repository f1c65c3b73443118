package org.groundwork.geotech.method.shanghai.general;

import java.util.List;
import java.util.function.Predicate;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;

/**
 * Ground between two depths whose bearing and modulus after treatment come from field tests: tamped, vibrated or
 * grouted. It gains no strength against a slip.
 */
public record TestedZone(double top, double bottom, SoilParameter bearing, SoilParameter modulus) {
    /** Down to the first layer below the base that the treatment does not improve. */
    public TestedZone until(Subsoil soil, Predicate<Layer> improved) {
        double end = soil.beds(Math.max(top, soil.works().depth()), bottom).stream()
                .filter(bed -> !improved.test(bed.layer()))
                .mapToDouble(Profile.Bed::top)
                .findFirst()
                .orElse(bottom);
        return new TestedZone(top, Math.max(top, end), bearing, modulus);
    }

    /** With another capacity for the soil outside it. */
    public void checkBearing(Subsoil soil, DesignBearing.Capacity outside, Assessment assessment) {
        DesignBearing.Capacity capacity = (bed, depth, needs, working) -> depth >= top && depth < bottom - 1e-9
                ? needs.of(bed.layer(), bearing)
                : outside.of(bed, depth, needs, working);
        DesignBearing.checkGround(soil, soil.works(), capacity, List.of(top, bottom), assessment);
    }

    public Remedy.Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
        Summation.Treated treated =
                new Summation.Treated(top, bottom, 0, (layer, natural, wanted) -> wanted.of(layer, modulus));
        return Summation.of(soil, treated, needs, assessment);
    }
}
