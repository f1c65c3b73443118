package org.groundwork.workflow.trail;

import java.util.Map;
import org.groundwork.contracts.stage.Action;
import org.groundwork.contracts.stage.AuditEntry;
import org.jspecify.annotations.Nullable;

/**
 * A line of the audit trail as it is stored.
 *
 * @param key what it answers, such as a task or a message; no two entries of a project share one
 * @param action that completes the task named by the key
 * @param run that a method selection opened
 */
public record Entry(
        String key,
        AuditEntry line,
        @Nullable Action action,
        @Nullable String run,
        Map<String, String> warningReasons) {
    public boolean is(AuditEntry.Kind kind) {
        return line.kind() == kind;
    }
}
