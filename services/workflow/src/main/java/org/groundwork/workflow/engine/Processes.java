package org.groundwork.workflow.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.history.HistoricProcessInstance;
import org.camunda.bpm.engine.history.HistoricTaskInstance;
import org.camunda.bpm.engine.task.TaskQuery;
import org.groundwork.contracts.stage.Action;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.AuditEntry;
import org.groundwork.workflow.trail.Entry;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** The running stages. The engine follows the audit trail, and each move here can be made twice without harm. */
@Component
public class Processes {
    private static final String RETRY_TASK = "RETRY";

    private final ProcessEngine engine;
    private final JdbcTemplate sql;
    private final TransactionTemplate transaction;

    Processes(ProcessEngine engine, JdbcTemplate sql, TransactionTemplate transaction) {
        this.engine = engine;
        this.sql = sql;
        this.transaction = transaction;
    }

    /** A step that waits for a reply, or at its incident. */
    record WaitingStep(StageKey key, Activity activity, int attempt) {}

    /**
     * Starts the stage or completes the task, unless that is done. The request and its event both come here, one at a
     * time; between replicas the database decides, and the loser's message is retried.
     */
    public synchronized void follow(String institute, String project, Entry decision) {
        transaction.executeWithoutResult(status -> {
            if (decision.is(AuditEntry.Kind.STAGE_STARTED)) {
                start(
                        institute,
                        new StageKey(project, requireNonNull(decision.line().stage())));
            } else if (tasks().taskId(decision.key()).count() > 0) {
                Action action = decision.action();
                engine.getTaskService()
                        .complete(decision.key(), action == null ? Map.of() : Map.of("action", action.name()));
            }
        });
    }

    /** Oldest first, incidents among them. */
    public List<OpenTask> openTasks(List<StageKey> stages) {
        return stages.isEmpty()
                ? List.of()
                : open(tasks().processInstanceBusinessKeyIn(
                                stages.stream().map(StageKey::businessKey).toArray(String[]::new)));
    }

    public Optional<OpenTask> openTask(String id) {
        return open(tasks().taskId(id)).stream().findFirst();
    }

    public List<OpenTask> incidents(String institute) {
        return open(tasks().taskDefinitionKey(RETRY_TASK).processVariableValueEquals(Steps.INSTITUTE, institute));
    }

    /** The stage of a task, open or done. */
    public Optional<StageKey> stageOfTask(String id) {
        HistoricTaskInstance task = engine.getHistoryService()
                .createHistoricTaskInstanceQuery()
                .taskId(id)
                .singleResult();
        return Optional.ofNullable(task).map(found -> keyOf(found.getProcessInstanceId()));
    }

    /** The step that a service is working on. */
    public Optional<Activity> runningStep(StageKey stage) {
        return engine
                .getRuntimeService()
                .createProcessInstanceQuery()
                .processDefinitionKey("service-step")
                .processInstanceBusinessKey(stage.businessKey())
                .list()
                .stream()
                .findFirst()
                .flatMap(step -> activityOf(step.getId()));
    }

    /** The job's step, if it waits for a message of this name. */
    Optional<WaitingStep> waitingFor(String job, String message) {
        if (engine.getRuntimeService()
                        .createEventSubscriptionQuery()
                        .processInstanceId(job)
                        .eventName(message)
                        .count()
                == 0) {
            return Optional.empty();
        }
        return activityOf(job)
                .flatMap(activity -> variable(job, Steps.ATTEMPT)
                        .map(attempt -> new WaitingStep(keyOf(job), activity, (Integer) attempt)));
    }

    void deliver(String job, String message) {
        engine.getRuntimeService()
                .createMessageCorrelation(message)
                .processInstanceId(job)
                .correlate();
    }

    private void start(String institute, StageKey stage) {
        String key = stage.businessKey();
        if (sql.queryForList("select business_key from gw_started_stage where business_key = ?", key)
                .isEmpty()) {
            sql.update("insert into gw_started_stage (business_key) values (?)", key);
            engine.getRuntimeService()
                    .startProcessInstanceByKey("design-stage", key, Map.of(Steps.INSTITUTE, institute));
        }
    }

    private TaskQuery tasks() {
        return engine.getTaskService().createTaskQuery();
    }

    private List<OpenTask> open(TaskQuery query) {
        return query.orderByTaskCreateTime().asc().list().stream()
                .flatMap(task -> {
                    boolean incident = task.getTaskDefinitionKey().equals(RETRY_TASK);
                    Optional<Activity> activity = incident
                            ? activityOf(task.getProcessInstanceId())
                            : Optional.of(Activity.valueOf(task.getTaskDefinitionKey()));
                    return activity
                            .map(found -> new OpenTask(
                                    task.getId(),
                                    keyOf(task.getProcessInstanceId()),
                                    found,
                                    incident,
                                    task.getCreateTime().toInstant()))
                            .stream();
                })
                .toList();
    }

    private StageKey keyOf(String instance) {
        HistoricProcessInstance process = engine.getHistoryService()
                .createHistoricProcessInstanceQuery()
                .processInstanceId(instance)
                .singleResult();
        return StageKey.parse(process.getBusinessKey());
    }

    private Optional<Activity> activityOf(String step) {
        return variable(step, Steps.ACTIVITY).map(name -> Activity.valueOf((String) name));
    }

    /** Empty if the instance has just ended. */
    private Optional<Object> variable(String instance, String name) {
        return Optional.ofNullable(engine.getRuntimeService()
                        .createVariableInstanceQuery()
                        .processInstanceIdIn(instance)
                        .variableName(name)
                        .singleResult())
                .map(found -> found.getValue());
    }
}
