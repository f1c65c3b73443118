package org.groundwork.contracts.project;

import java.util.List;
import org.groundwork.contracts.error.FileProblem;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.route.Route;
import org.jspecify.annotations.Nullable;

/** The ground model, with its layer statistics, and the route. Both are null while the revision is not usable. */
public record GroundView(
        int revision,
        @Nullable GroundModel ground,
        @Nullable Route route,
        List<FileProblem> problems) {}
