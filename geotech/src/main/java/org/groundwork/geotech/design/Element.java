package org.groundwork.geotech.design;

import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One part of what a treatment builds, as a drawing needs it. Depths are in m below the ground, and negative above it.
 *
 * @param width across the road or footing, centred on it
 * @param size the diameter or side of each pile, cap or tamper; null for a layer or a sheet
 * @param spacing of piles, caps, drains, walls or tamping points
 */
public record Element(
        Kind kind,
        Text label,
        double top,
        double bottom,
        double width,
        @Nullable Double size,
        @Nullable Double spacing,
        @Nullable GridPattern pattern) {

    /** How it is drawn. */
    public enum Kind {
        /** A cushion, or ground that is replaced, solidified, grouted or compacted throughout. */
        LAYER,
        /** It follows the side slopes; its width is that of its base. */
        LIGHT_FILL,
        /** Geogrid or a membrane, with no thickness. */
        SHEET,
        DRAIN,
        PILE,
        CAP,
        /** Walls that cross in plan. */
        WALL,
        TAMPING_POINT
    }

    public static Element layer(Text label, double top, double bottom, double width) {
        return new Element(Kind.LAYER, label, top, bottom, width, null, null, null);
    }

    public static Element sheet(Text label, double depth, double width) {
        return new Element(Kind.SHEET, label, depth, depth, width, null, null, null);
    }
}
