package org.groundwork.workflow.engine;

import java.time.Instant;
import org.groundwork.contracts.stage.Activity;

/**
 * Where a stage waits for a person.
 *
 * @param activity the task's own, or for an incident the step that failed
 */
public record OpenTask(String id, StageKey key, Activity activity, boolean incident, Instant createdAt) {}
