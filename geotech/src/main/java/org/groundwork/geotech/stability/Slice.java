package org.groundwork.geotech.stability;

/**
 * One slice of a slide, as a checker needs it. Forces are in kN for each metre run.
 *
 * @param weight everything that presses on its base, surcharge included
 * @param fillWeight the part of that weight that is new fill above a consolidating layer
 * @param resisting its term in the numerator of the safety factor
 * @param driving its term in the denominator
 */
public record Slice(
        String layer,
        double x,
        double width,
        double baseDegrees,
        double length,
        double weight,
        double fillWeight,
        double porePressure,
        double cohesion,
        double tanFriction,
        double gain,
        double resisting,
        double driving) {

    /** With its resisting term divided by m_α. */
    Slice overBaseFactor(double safetyFactor) {
        double angle = Math.toRadians(baseDegrees);
        double term = resisting / (Math.cos(angle) + Math.sin(angle) * tanFriction / safetyFactor);
        return new Slice(
                layer,
                x,
                width,
                baseDegrees,
                length,
                weight,
                fillWeight,
                porePressure,
                cohesion,
                tanFriction,
                gain,
                term,
                driving);
    }
}
