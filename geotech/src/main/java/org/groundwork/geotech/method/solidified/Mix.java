package org.groundwork.geotech.method.solidified;

import java.util.List;

/**
 * The binder for a strength, in % of the wet soil's mass: Table 1 of the solidification guide, at the high end of each
 * range, in the next wetter column and the next stronger row.
 */
record Mix(double cement, double other) {
    /** The rows, in kPa at 28 days. */
    static final List<Double> STRENGTHS = List.of(30.0, 50.0, 80.0, 100.0, 130.0, 160.0, 200.0);

    /** The last column, in %. */
    static final double WETTEST = 90;

    private static final double[][] CEMENT = {
        {1, 2, 2, 3, 4},
        {1.5, 2, 2, 3, 4},
        {2, 3, 3, 4, 5},
        {2, 3, 3, 4, 5},
        {3, 3, 4, 5, 5},
        {3, 4, 4, 5, 6},
        {3, 4, 4, 5, 6}
    };
    private static final double[][] OTHER = {
        {3, 1, 3, 1, 1},
        {3, 2, 5, 3, 2},
        {3, 1, 3, 3, 1},
        {4, 2, 5, 5, 4},
        {2, 4, 2, 1, 5},
        {4, 2, 3, 3, 2},
        {6, 4, 6, 6, 4}
    };

    /** The wet method takes one point more cement (note 4). */
    static Mix of(double strength, double waterContent, boolean wet) {
        int row = (int) Math.min(
                STRENGTHS.size() - 1,
                STRENGTHS.stream().filter(listed -> listed < strength).count());
        int column = (int) Math.max(0, Math.min(4, Math.ceil((waterContent - 50) / 10)));
        return new Mix(CEMENT[row][column] + (wet ? 1 : 0), OTHER[row][column]);
    }
}
