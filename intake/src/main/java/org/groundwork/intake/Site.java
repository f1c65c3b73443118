package org.groundwork.intake;

import java.util.List;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * As much as can be built from a project's files and settings.
 *
 * @param ground every layer of the survey with its statistics, and the holes in use, of which there are none before
 *     there is a route; null without strata or after an error in the survey
 * @param holes every hole of the survey, and whether the design uses it
 * @param input null after an error, or while {@code lacking} is not empty; its ground has only the layers that the
 *     holes in use pass through
 * @param leftOut the tests that the layers' statistics do not count
 * @param lacking what must still be given before a design can start, such as a route; no fault of any file
 * @param problems those of {@link Intake#read}, and those of joining the files with the settings
 */
public record Site(
        @Nullable GroundModel ground,
        @Nullable Route route,
        List<HoleUse> holes,
        @Nullable DesignInput input,
        List<LeftOut> leftOut,
        List<Text> lacking,
        List<Problem> problems) {

    /**
     * Where a hole stands, in metres.
     *
     * @param reason how it was placed, or why it is not used
     */
    public record HoleUse(
            String id,
            boolean used,
            @Nullable Double station,
            @Nullable String chainage,
            @Nullable Double offset,
            Text reason) {}

    /**
     * A test that is not counted, and why.
     *
     * @param layer null if it lies in none
     * @param sample null for a field test
     * @param parameter null if the whole sample is left out
     */
    public record LeftOut(
            @Nullable String layer,
            String hole,
            @Nullable String sample,
            double depth,
            @Nullable SoilParameter parameter,
            @Nullable Double value,
            Text reason,
            Place place) {}

    /** Whether any problem is an error. */
    public boolean refused() {
        return Problem.anyError(problems);
    }
}
