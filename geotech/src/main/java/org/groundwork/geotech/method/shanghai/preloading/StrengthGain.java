package org.groundwork.geotech.method.shanghai.preloading;

import java.util.OptionalDouble;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.shanghai.general.Subsoil;

/** The strength that clay gains as it consolidates (5.2.11), in kPa. */
final class StrengthGain {
    private static final Formula GAIN = Formula.of(
            "固结引起的强度增长", "strength gained", "5.2.11", "ηΔτ", "[η] × max(0, [Δσ_z] − [σ_c]) × [U] × tan([φ_cu])", "kPa");

    private StrengthGain() {}

    /** The excess is p_c − σ_s: negative for a clay that is still consolidating, which gives equation -2. */
    static double of(
            double stress, double excess, double degree, double friction, double creep, Assessment assessment) {
        double gain = creep * Math.max(0, stress - excess) * degree * Math.tan(Math.toRadians(friction));
        return assessment.step(GAIN, gain, creep, stress, excess, degree, friction);
    }

    /** A soft layer is normally consolidated unless it has a p_c; a firm one gains only if it has. */
    static boolean gains(Profile.Bed bed) {
        return !bed.layer().kind().drainsFreely() && (bed.soft() || bed.layer().has(SoilParameter.PRECONSOLIDATION));
    }

    static double excess(Subsoil soil, Layer layer, double depth, Needs needs) {
        OptionalDouble yield = layer.find(SoilParameter.PRECONSOLIDATION);
        return yield.isPresent() ? yield.getAsDouble() - soil.overburden(depth, needs) : 0;
    }
}
