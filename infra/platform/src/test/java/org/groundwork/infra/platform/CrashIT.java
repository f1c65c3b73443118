package org.groundwork.infra.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.groundwork.contracts.identity.Me;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.project.NewProject;
import org.groundwork.contracts.project.ProjectView;
import org.groundwork.contracts.stage.Action;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.StageView;
import org.groundwork.contracts.stage.TaskView;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.services.ShortRoad;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;

/** {@code kill -9}. It runs last, since it leaves no platform behind. */
@Order(Integer.MAX_VALUE)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@ExtendWith(WholePlatform.class)
class CrashIT {

    @Test
    @Order(1)
    void nothingAcknowledgedIsLostInMidReview(Installation platform) throws IOException {
        Api designer = platform.as(Role.DESIGNER);
        Job job = ShortRoad.create(designer);
        job.start(designer);
        job.submit(designer, null, "试验段验证");
        byte[] design = designer.get(job.path() + "/designs/1/design.json").bytes();
        Job calculating = ShortRoad.create(designer);
        // The last thing before the kill is a write to each store: identity, documents, and the process with its
        // outbox.
        Me newcomer = platform.newUser("example", Role.MONITOR).get("/me").as(Me.class);
        job.decide(platform.as(Role.CHECKER), Activity.CHECK, Action.APPROVE, "同意");
        StageView before = job.settled(platform.as(Role.REVIEWER));
        calculating.start(designer);
        ProjectView last = designer.post("/projects", new NewProject("最后一刻", RoadClass.EXPRESSWAY, List.of()))
                .as(ProjectView.class);

        platform.kill();
        platform.start("up");

        designer = platform.as(Role.DESIGNER);
        Api reviewer = platform.as(Role.REVIEWER);
        assertThat(before.signatures()).hasSize(2);
        assertThat(job.settled(reviewer)).isEqualTo(before);
        assertThat(reviewer.get("/tasks").asList(TaskView.class)).contains(before.task());
        assertThat(designer.get("/projects/" + last.id()).as(ProjectView.class).name())
                .isEqualTo("最后一刻");
        assertThat(platform.keycloakAdmin().get("/users/" + newcomer.id()).status())
                .isEqualTo(200);
        assertThat(designer.get(job.path() + "/designs/1/design.json").bytes()).isEqualTo(design);
        assertThat(designer.get(job.path() + "/surveys/latest/files/lab.csv").bytes())
                .isEqualTo(Files.readAllBytes(Installation.EXAMPLE.resolve("lab.csv")));
        assertThat(calculating.task(designer, Activity.SUBMIT).contentHash())
                .isEqualTo(before.task().contentHash());

        job.decide(reviewer, Activity.REVIEW, Action.APPROVE, null);
        job.decide(platform.as(Role.APPROVER), Activity.APPROVE, Action.APPROVE, null);
        job.decide(platform.as(Role.DOCUMENT_CONTROLLER), Activity.ISSUE, Action.ISSUE, null);
        assertThat(job.settled(designer).state()).isEqualTo(StageView.State.ISSUED);
    }

    @Test
    @Order(2)
    void theChildrenEndWhenTheParentIsKilled(Installation platform) {
        List<ProcessHandle> children = platform.process().descendants().toList();
        assertThat(children).hasSize(8).allMatch(Installation::isRunning);

        platform.process().destroyForcibly();

        Patience.until(Duration.ofSeconds(30), () -> children.stream().noneMatch(Installation::isRunning));
        platform.close();
    }
}
