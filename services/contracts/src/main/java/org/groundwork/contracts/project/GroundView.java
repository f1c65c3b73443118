package org.groundwork.contracts.project;

import java.util.List;
import org.groundwork.contracts.error.FileProblem;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * As much as can be built from a survey revision.
 *
 * @param ground every layer with its statistics, and the holes in use; null without strata or after an error
 * @param holes every hole of the survey
 * @param lacking what must still be given before a design can start
 */
public record GroundView(
        int revision,
        @Nullable GroundModel ground,
        @Nullable Route route,
        List<Placement> holes,
        List<Text> lacking,
        List<FileProblem> problems) {
    /**
     * Where a hole stands, in metres.
     *
     * @param reason how it was placed, or why it is not used
     */
    public record Placement(
            String id,
            boolean used,
            @Nullable Double station,
            @Nullable String chainage,
            @Nullable Double offset,
            Text reason) {}
}
