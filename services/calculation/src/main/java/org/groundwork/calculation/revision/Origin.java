package org.groundwork.calculation.revision;

import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.geotech.basis.DesignStage;
import org.jspecify.annotations.Nullable;

/**
 * What a design is calculated from.
 *
 * @param run the id of its calculation run
 */
public record Origin(
        String run,
        DesignStage stage,
        int surveyRevision,
        @Nullable RevisionRef basedOn) {}
