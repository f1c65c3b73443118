package org.groundwork.workflow.signoff;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.groundwork.chassis.access.Caller;
import org.groundwork.chassis.access.Membership;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.project.ProjectView;
import org.groundwork.contracts.stage.Decision;
import org.groundwork.contracts.stage.StageView;
import org.groundwork.contracts.stage.TaskView;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.workflow.engine.OpenTask;
import org.groundwork.workflow.engine.Processes;
import org.groundwork.workflow.engine.StageKey;
import org.groundwork.workflow.trail.History;
import org.groundwork.workflow.trail.Trail;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/tasks")
class TaskRoutes {
    private final Membership membership;
    private final Stages stages;
    private final Processes processes;
    private final Trail trail;
    private final Clock clock;

    TaskRoutes(Membership membership, Stages stages, Processes processes, Trail trail, Clock clock) {
        this.membership = membership;
        this.stages = stages;
        this.processes = processes;
        this.trail = trail;
        this.clock = clock;
    }

    @GetMapping
    List<TaskView> inbox(Caller caller) {
        Map<String, ProjectView> projects =
                membership.projectsOf(caller).stream().collect(Collectors.toMap(ProjectView::id, project -> project));
        List<StageKey> keys = projects.keySet().stream()
                .flatMap(id -> Arrays.stream(DesignStage.values()).map(stage -> new StageKey(id, stage)))
                .toList();
        List<TaskView> inbox = new ArrayList<>();
        for (OpenTask task : processes.openTasks(keys)) {
            if (!task.incident() && caller.is(History.roleAt(task.activity()))) {
                History history = trail.of(task.key().project());
                if (history.find(task.id()).isEmpty()) {
                    inbox.add(stages.desk(
                                    caller,
                                    requireNonNull(projects.get(task.key().project())),
                                    task,
                                    history)
                            .view());
                }
            }
        }
        return inbox.stream().filter(task -> !task.actions().isEmpty()).toList();
    }

    @GetMapping("/{task}")
    TaskView task(Caller caller, @PathVariable String task) {
        ProjectView project = projectOf(caller, task);
        return stages.desk(caller, project, open(task), trail.of(project.id())).view();
    }

    @PostMapping("/{task}/decision")
    StageView decide(Caller caller, @PathVariable String task, @RequestBody Decision decision) {
        ProjectView project = projectOf(caller, task);
        OpenTask open = open(task);
        stages.decide(
                caller,
                project.id(),
                history -> stages.desk(caller, project, open, history).decide(decision, clock.instant()));
        return stages.view(caller, project, open.key().stage());
    }

    private ProjectView projectOf(Caller caller, String task) {
        return membership.require(
                caller,
                processes.stageOfTask(task).orElseThrow(Refusal::notFound).project());
    }

    private OpenTask open(String id) {
        OpenTask task = processes.openTask(id).orElseThrow(Trail::alreadyDone);
        if (task.incident()) {
            throw Refusal.notFound();
        }
        return task;
    }
}
