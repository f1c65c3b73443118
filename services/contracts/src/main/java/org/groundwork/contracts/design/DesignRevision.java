package org.groundwork.contracts.design;

import java.time.Instant;
import java.util.List;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.design.RouteSummary;
import org.jspecify.annotations.Nullable;

/**
 * One immutable design, numbered through the project.
 *
 * @param contentHash the SHA-256 of its {@code design.json}
 * @param basedOn the approved revision of the stage before
 * @param warnings each needs the designer's reason at submission
 * @param blocking the checks that fail or are not evaluated
 */
public record DesignRevision(
        int revision,
        DesignStage stage,
        int surveyRevision,
        @Nullable RevisionRef basedOn,
        String contentHash,
        Instant createdAt,
        int sectionCount,
        RouteSummary summary,
        List<Finding> warnings,
        List<Finding> blocking) {}
