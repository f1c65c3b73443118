package org.groundwork.geotech.design;

import java.util.List;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The data of a section's figures, for the hole that governs settlement unless a slip says otherwise.
 *
 * @param history fill and settlement from the start of filling to the end of the pavement's life
 * @param handoverDay the day from which post-construction settlement counts
 * @param profile total settlement across the road
 * @param slips the critical surface of each load case
 * @param fastestFilling the quickest safe way to fill; empty where there is none
 */
public record Figures(
        List<Moment> history, double handoverDay, List<Offset> profile, List<Slip> slips, List<Lift> fastestFilling) {

    /** The height of fill in m and the settlement in mm on a day. */
    public record Moment(double day, double fillHeight, double settlement) {}

    /** The settlement in mm at a distance in m from the centre line. */
    public record Offset(double offset, double settlement) {}

    /** A point in m: x from the centre line, y up from the ground. */
    public record Point(double x, double y) {}

    /** A layer of the hole, down to a depth in m. */
    public record Band(String layer, String name, double bottomDepth, boolean soft) {}

    /**
     * A critical slip surface on its cross-section.
     *
     * @param check the id of the check that it belongs to
     * @param embankment its outline, from toe to toe
     * @param centre null for a surface that is not a circle
     */
    public record Slip(
            String check,
            Text title,
            String hole,
            double safetyFactor,
            List<Point> embankment,
            List<Band> strata,
            double waterDepth,
            List<Point> surface,
            @Nullable Point centre) {}

    /** Filling to a height in m between two days, and the safety factor on reaching it. */
    public record Lift(double startDay, double endDay, double height, double safetyFactor) {}
}
