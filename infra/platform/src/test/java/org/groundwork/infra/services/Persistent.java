package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.groundwork.contracts.design.Finding;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.identity.User;
import org.groundwork.contracts.packages.PackageView;
import org.groundwork.contracts.project.NewProject;
import org.groundwork.contracts.project.ProjectView;
import org.groundwork.contracts.project.Settings;
import org.groundwork.contracts.project.SurveyRevision;
import org.groundwork.contracts.stage.Action;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.AuditEntry;
import org.groundwork.contracts.stage.Decision;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.contracts.stage.StageView;
import org.groundwork.contracts.stage.TaskView;
import org.groundwork.contracts.stage.TrailCheck;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.client.Reply;
import org.groundwork.infra.platform.Patience;
import tools.jackson.databind.json.JsonMapper;

/** One project's people, who try again until they get an answer, and remember what they were told is saved. */
final class Persistent {
    static final Duration PATIENCE = Duration.ofMinutes(20);
    private static final Map<Activity, Role> HOLDERS = Map.of(
            Activity.SUBMIT, Role.DESIGNER,
            Activity.REVISE, Role.DESIGNER,
            Activity.CHECK, Role.CHECKER,
            Activity.REVIEW, Role.REVIEWER,
            Activity.APPROVE, Role.APPROVER,
            Activity.ISSUE, Role.DOCUMENT_CONTROLLER);

    private final Map<Role, Api> people;
    private final List<URI> desks;
    private final boolean rejectedOnce;
    private final List<SurveyRevision> uploads = new ArrayList<>();

    /** The comments of the decisions that were acknowledged; each names its task. */
    private final List<String> decisions = new ArrayList<>();

    private volatile Job job;
    private PersistentMonitor site;
    private int incidents;

    /** Each decision is sent to all the desks at once: the gateway, and any second replica of the workflow service. */
    Persistent(Map<Role, Api> people, List<URI> desks, boolean rejectedOnce) {
        this.people = people;
        this.desks = desks;
        this.rejectedOnce = rejectedOnce;
    }

    /** Null until it is created. */
    Job job() {
        return job;
    }

    int incidents() {
        return incidents;
    }

    void takeToSite() {
        Api designer = people.get(Role.DESIGNER);
        List<String> members = answer(() -> designer.get("/users")).asList(User.class).stream()
                .map(User::id)
                .toList();
        NewProject request = new NewProject("故障演练", RoadClass.EXPRESSWAY, members);
        job = new Job(
                answer(() -> designer.post("/projects", request))
                        .as(ProjectView.class)
                        .id(),
                DesignStage.PRELIMINARY);
        uploads.add(answer(() -> designer.upload(job.path() + "/files", ShortRoad.files()))
                .as(SurveyRevision.class));
        uploads.add(answer(() -> {
                    int latest = answer(() -> designer.get(job.path()))
                            .as(ProjectView.class)
                            .surveyRevision();
                    return designer.put(job.path() + "/settings", new Settings<>(latest, ShortRoad.SETTINGS));
                })
                .as(SurveyRevision.class));
        assertThat(answer(() -> designer.post(job.path() + "/stages/PRELIMINARY/start", null))
                        .status())
                .isIn(200, 409);
        Patience.until(PATIENCE, () -> {
            StageView stage = stage();
            if (stage.incident() != null) {
                incidents++;
                answer(() -> people.get(Role.ADMINISTRATOR)
                        .post("/incidents/" + stage.incident().id() + "/retry", null));
            } else if (stage.task() != null) {
                decide(stage.task());
            }
            return stage.state() == StageView.State.ISSUED;
        });
        site = new PersistentMonitor(people.get(Role.MONITOR), job);
        site.readUntilAlarm();
    }

    private StageView stage() {
        return answer(() -> people.get(Role.DESIGNER).get(job.path() + "/stages/PRELIMINARY"))
                .as(StageView.class);
    }

    private void decide(TaskView task) {
        Action action = switch (task.activity()) {
            case SUBMIT -> Action.SUBMIT;
            case REVISE -> Action.RECALCULATE;
            case ISSUE -> Action.ISSUE;
            default ->
                rejectedOnce && task.activity() == Activity.REVIEW && task.designRevision() == 1
                        ? Action.REJECT
                        : Action.APPROVE;
        };
        Map<String, String> reasons = action != Action.SUBMIT
                ? null
                : task.warnings().stream()
                        .map(Finding::check)
                        .distinct()
                        .collect(Collectors.toMap(check -> check, check -> "试验段验证"));
        String comment = task.activity() + " " + task.id();
        String json = JsonMapper.shared().writeValueAsString(new Decision(action, comment, reasons));
        String path = "/tasks/" + task.id() + "/decision";
        List<CompletableFuture<Integer>> statuses = desks.stream()
                .map(desk -> CompletableFuture.supplyAsync(() -> Api.send(people.get(HOLDERS.get(task.activity()))
                                        .request(path)
                                        .uri(desk.resolve("/api/v1" + path))
                                        .header("Content-Type", "application/json")
                                        .POST(BodyPublishers.ofString(json)))
                                .status())
                        .exceptionally(lost -> 503))
                .toList();
        for (CompletableFuture<Integer> status : statuses) {
            assertThat(status.join())
                    .as(comment)
                    .matches(code -> code == 200 || code == 404 || code == 409 || code >= 500);
            if (status.join() == 200) {
                decisions.add(comment);
            }
        }
    }

    void assertWhole() {
        Api designer = people.get(Role.DESIGNER);
        List<AuditEntry> trail = ShortRoad.audit(designer, job);
        String written = designer.get(job.path() + "/stages/audit").text();
        int revision = rejectedOnce ? 2 : 1;

        assertThat(designer.get(job.path() + "/surveys").asList(SurveyRevision.class))
                .containsAll(uploads);
        assertThat(decisions)
                .doesNotHaveDuplicates()
                .allSatisfy(comment -> assertThat(written).contains(comment));
        assertThat(stage().signatures())
                .extracting(Signature::role)
                .containsExactly(Role.DESIGNER, Role.CHECKER, Role.REVIEWER, Role.APPROVER);
        assertThat(trail)
                .filteredOn(entry -> entry.kind() == AuditEntry.Kind.SIGNED)
                .hasSize(rejectedOnce ? 6 : 4);
        assertThat(trail)
                .filteredOn(entry -> entry.kind() == AuditEntry.Kind.ISSUE_ORDERED)
                .hasSize(1);
        assertThat(designer.get(job.path() + "/designs").json()).hasSize(revision);
        assertThat(designer.get(job.path() + "/packages").asList(PackageView.class))
                .extracting(PackageView::designRevision)
                .containsExactly(revision);
        assertThat(designer.get(job.path() + "/packages/1/archive").status()).isEqualTo(200);
        assertThat(designer.get(job.path() + "/stages/audit/check")
                        .as(TrailCheck.class)
                        .intact())
                .isTrue();
        site.assertWhole();
    }

    /** The first reply that is not a failure of the platform. */
    static Reply answer(Supplier<Reply> request) {
        AtomicReference<Reply> reply = new AtomicReference<>();
        Patience.until(PATIENCE, () -> {
            try {
                reply.set(request.get());
                return reply.get().status() < 500 && reply.get().status() != 429;
            } catch (RuntimeException noAnswer) {
                return false;
            }
        });
        return reply.get();
    }
}
