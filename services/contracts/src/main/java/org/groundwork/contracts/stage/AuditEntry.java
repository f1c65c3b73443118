package org.groundwork.contracts.stage;

import java.time.Instant;
import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.contracts.identity.Person;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One line of a project's audit trail.
 *
 * @param sequence from 1, without gaps
 * @param by null for the work of a service
 * @param note a comment, a reason or a description of the change
 */
public record AuditEntry(
        int sequence,
        Instant at,
        Kind kind,
        @Nullable Person by,
        @Nullable DesignStage stage,
        @Nullable Activity activity,
        @Nullable Integer surveyRevision,
        @Nullable RevisionRef design,
        @Nullable Integer packageNumber,
        @Nullable Text note) {
    /** What happened. */
    public enum Kind {
        PROJECT_CREATED,
        MEMBERS_CHANGED,
        INPUTS_CHANGED,
        /** Its design is the revision that the stage starts from. */
        STAGE_STARTED,
        STEP_COMPLETED,
        INPUT_REFUSED,
        RECALCULATION_ASKED,
        SIGNED,
        REJECTED,
        ISSUE_ORDERED,
        INCIDENT_RAISED,
        INCIDENT_RETRIED
    }
}
