package org.groundwork.contracts.stage;

import java.time.Instant;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A step that failed or timed out, and waits to be retried.
 *
 * @param projectName null for an administrator who is not a member
 */
public record IncidentView(
        String id,
        String project,
        @Nullable String projectName,
        DesignStage stage,
        Activity activity,
        Instant at,
        Text reason,
        boolean mayRetry) {}
