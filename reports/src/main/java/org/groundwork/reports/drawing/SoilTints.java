package org.groundwork.reports.drawing;

/** The tints of fill and strata, the same on every figure. Soft soil is cool and the rest warm. */
public final class SoilTints {
    public static final int FILL = 0xE4E4E4;

    private static final int[] SOFT = {0xD7E6F0, 0xC6DCE4, 0xDDDDF0};
    private static final int[] FIRM = {0xF6EFD9, 0xE9EFD8, 0xF4E2D2, 0xEDE6DC, 0xF3E3E3, 0xFAF0C4, 0xDFEBDB};

    private SoilTints() {}

    /** By a layer's place among the layers, so that neighbours differ. */
    public static int of(int place, boolean soft) {
        int[] tints = soft ? SOFT : FIRM;
        return tints[Math.floorMod(place, tints.length)];
    }
}
