package org.groundwork.contracts.stage;

import java.time.Instant;
import java.util.List;
import org.groundwork.contracts.design.Finding;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.identity.Role;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An open task, as the caller sees it.
 *
 * @param role who it is for
 * @param returned why it came back to the designer
 * @param warnings of the design; at submission each needs a reason
 * @param inputsChanged whether the project's inputs are newer than the design's
 * @param actions what the caller may do now
 * @param blockers why a caller who has the role is refused the task's other actions
 */
public record TaskView(
        String id,
        String project,
        String projectName,
        DesignStage stage,
        Activity activity,
        Role role,
        Instant createdAt,
        @Nullable Integer designRevision,
        @Nullable String contentHash,
        @Nullable Integer packageNumber,
        @Nullable Returned returned,
        List<Finding> warnings,
        boolean inputsChanged,
        List<Action> actions,
        List<Text> blockers) {
    /**
     * A rejection or a refusal of the inputs.
     *
     * @param by null when a service could not use the inputs
     */
    public record Returned(Activity from, @Nullable Person by, Instant at, Text reason) {}
}
