package org.groundwork.geotech.method.shanghai.trials;

import org.groundwork.geotech.text.Require;

/** The cement and water, in kg, for a laboratory batch of air-dried soil (B.0.5). */
public record CementSoilMix(double cement, double water) {
    /**
     * Water contents and ratios are fractions.
     *
     * @param soil its air-dried mass, in kg
     * @param cementRatio of the soil's natural wet mass
     */
    public static CementSoilMix of(
            double soil, double naturalWater, double airDriedWater, double cementRatio, double waterCementRatio) {
        Require.positive("soil", soil);
        Require.between("naturalWater", naturalWater, 0, 5);
        Require.between("airDriedWater", airDriedWater, 0, naturalWater);
        Require.between("cementRatio", cementRatio, 0.01, 0.6);
        Require.between("waterCementRatio", waterCementRatio, 0, 3);
        double wet = (1 + naturalWater) / (1 + airDriedWater) * soil;
        double restored = (naturalWater - airDriedWater) / (1 + naturalWater);
        return new CementSoilMix(cementRatio * wet, (restored + waterCementRatio * cementRatio) * wet);
    }
}
