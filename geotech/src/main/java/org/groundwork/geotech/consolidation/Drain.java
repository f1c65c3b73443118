package org.groundwork.geotech.consolidation;

import org.groundwork.geotech.text.Require;

/**
 * A vertical drain in its cylinder of soil. Units are m and days.
 *
 * @param smearRatio the diameter of the smeared soil over that of the drain, s
 * @param permeabilityRatio horizontal permeability over that of the smeared soil
 * @param discharge its capacity q_w under a unit gradient, in m³/day; infinite for no well resistance
 */
public record Drain(
        double diameter,
        double cellDiameter,
        double smearRatio,
        double permeabilityRatio,
        double discharge,
        double length) {

    public Drain {
        Require.positive("drain rw", diameter);
        Require.positive("drain re − rw", cellDiameter - diameter);
        Require.between("drain rs / rw", smearRatio, 1, cellDiameter / diameter);
        Require.positive("drain khOverKs", permeabilityRatio);
        Require.positive("drain kw", Math.min(discharge, 1));
        Require.positive("drain length", Math.min(length, 1));
    }

    /** The diameter of the round drain that equals a band (DB33/T 904 equation 18). */
    public static double bandDiameter(double width, double thickness) {
        return 2 * (width + thickness) / Math.PI;
    }

    /** n of equation 23. */
    public double spacingRatio() {
        return cellDiameter / diameter;
    }

    /** F_n of equation 22. */
    public double spacingFactor() {
        double n2 = spacingRatio() * spacingRatio();
        return n2 / (n2 - 1) * Math.log(spacingRatio()) - (3 * n2 - 1) / (4 * n2);
    }

    /** J of equation 21. */
    public double smearFactor() {
        return (permeabilityRatio - 1) * Math.log(smearRatio);
    }

    /** G of equation 21, for a drain that discharges at its top, in soil of this permeability in m/day. */
    public double wellFactor(double permeability) {
        return Double.isInfinite(discharge) ? 0 : Math.PI * permeability * length * length / (4 * discharge);
    }

    /** The radial part of β in equation 21, for each day. */
    public double radialRate(double coefficient, double permeability) {
        double resistance = spacingFactor() + smearFactor() + Math.PI * wellFactor(permeability);
        return 8 * coefficient / (resistance * cellDiameter * cellDiameter);
    }

    /** Hansbo's (1981) μ for equal strain with smear, without the simplifications that give F_n + J. */
    double exactResistance() {
        double n2 = spacingRatio() * spacingRatio();
        double s2 = smearRatio * smearRatio;
        double logs = Math.log(spacingRatio() / smearRatio) + permeabilityRatio * Math.log(smearRatio);
        return (n2 * (logs - 0.75) + s2 * (1 - s2 / (4 * n2)) + permeabilityRatio * ((s2 * s2 - 1) / (4 * n2) - s2 + 1))
                / (n2 - 1);
    }
}
