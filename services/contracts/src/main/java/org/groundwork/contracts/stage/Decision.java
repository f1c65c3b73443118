package org.groundwork.contracts.stage;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Completes a task.
 *
 * @param comment required to reject
 * @param warningReasons to submit: a reason for each warning, by check id
 */
public record Decision(
        Action action, @Nullable String comment, @Nullable Map<String, String> warningReasons) {}
