package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundwork.infra.services.ShortRoad.assertRefused;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.groundwork.contracts.design.DesignRevision;
import org.groundwork.contracts.design.Finding;
import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.packages.PackageView;
import org.groundwork.contracts.stage.Action;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.contracts.stage.StageView;
import org.groundwork.contracts.stage.TaskView;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.WholePlatform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The rules of the design process, through the API. */
@ExtendWith(WholePlatform.class)
class SignOffIT {
    private Api designer;

    @BeforeEach
    void signIn(Installation platform) {
        designer = platform.as(Role.DESIGNER);
    }

    @Test
    void nobodySignsTwiceAndARejectionStartsAgain(Installation platform) {
        Api versatile = platform.newUser("example", Role.CHECKER, Role.REVIEWER);
        Job job = ShortRoad.started(designer);
        ShortRoad.addMember(designer, job, versatile);
        job.submit(designer, null, "试验段验证");
        job.decide(versatile, Activity.CHECK, Action.APPROVE, null);

        TaskView review = job.task(versatile, Activity.REVIEW);
        assertThat(review.actions()).isEmpty();
        assertThat(versatile.get("/tasks").text()).doesNotContain(review.id());
        assertRefused(ShortRoad.decide(versatile, review, Action.APPROVE), 403, "four-eyes");

        Api reviewer = platform.as(Role.REVIEWER);
        assertRefused(ShortRoad.decide(reviewer, review, Action.REJECT), 422, "comment-required");
        job.decide(reviewer, Activity.REVIEW, Action.REJECT, "<b>请核对</b> ${桩长}");
        assertThat(job.task(designer, Activity.REVISE).returned().reason().zh()).isEqualTo("<b>请核对</b> ${桩长}");

        job.decide(designer, Activity.REVISE, Action.RECALCULATE, null);
        StageView again = job.submit(designer, null, "试验段验证");
        assertThat(again.designRevision()).isEqualTo(2);
        assertThat(again.signatures()).extracting(Signature::role).containsExactly(Role.DESIGNER);
        assertThat(job.task(versatile, Activity.CHECK).actions()).containsExactly(Action.APPROVE, Action.REJECT);
    }

    @Test
    void ofSeveralClicksAtOnceOneCounts(Installation platform) {
        Api checker = platform.as(Role.CHECKER);
        Job job = ShortRoad.started(designer);
        job.submit(designer, null, "试验段验证");
        TaskView check = job.task(checker, Activity.CHECK);

        List<CompletableFuture<Integer>> clicks = IntStream.range(0, 4)
                .mapToObj(click -> CompletableFuture.supplyAsync(
                        () -> ShortRoad.decide(checker, check, Action.APPROVE).status()))
                .toList();

        assertThat(clicks.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(200, 409, 409, 409);
        assertThat(job.settled(checker).signatures())
                .extracting(Signature::role)
                .containsExactly(Role.DESIGNER, Role.CHECKER);
    }

    @Test
    void aFailedCheckOrChangedInputBlocksSubmission() {
        DesignBasis basis = ShortRoad.SETTINGS.basis();
        SectionEdits untreated = new SectionEdits(
                List.of(), List.of(), List.of(new SectionEdits.Pin(ShortRoad.START + 10, "none", Map.of())));
        Job job = ShortRoad.create(designer);
        ShortRoad.change(
                designer,
                job,
                ShortRoad.with(new DesignBasis(
                        basis.roadClass(), basis.analysis(), basis.factors(), basis.prices(), untreated)));
        job.start(designer);

        TaskView failing = job.task(designer, Activity.SUBMIT);
        assertThat(designer.get(job.path() + "/designs/1")
                        .as(DesignRevision.class)
                        .blocking())
                .extracting(Finding::verdict)
                .contains(Verdict.FAIL);
        assertThat(failing.actions()).containsExactly(Action.RECALCULATE);
        assertRefused(ShortRoad.decide(designer, failing, Action.SUBMIT), 409, "submission-blocked");

        ShortRoad.change(designer, job, ShortRoad.SETTINGS);
        ShortRoad.decide(designer, failing, Action.RECALCULATE).orThrow();
        TaskView passing = job.task(designer, Activity.SUBMIT);
        assertThat(passing.actions()).contains(Action.SUBMIT);

        designer.upload(job.path() + "/files", List.of(ShortRoad.route(5))).orThrow();
        assertRefused(ShortRoad.decide(designer, passing, Action.SUBMIT), 409, "submission-blocked");
    }

    @Test
    void unusableInputReturnsToTheDesigner() {
        Job job = ShortRoad.create(designer);
        designer.delete(job.path() + "/files/route.csv").orThrow();
        job.start(designer);

        TaskView.Returned returned = job.task(designer, Activity.REVISE).returned();
        assertThat(returned.from()).isEqualTo(Activity.GROUND_MODEL);
        assertThat(returned.reason().en()).containsIgnoringCase("route");

        designer.upload(job.path() + "/files", List.of(ShortRoad.route(4))).orThrow();
        job.decide(designer, Activity.REVISE, Action.RECALCULATE, null);
        assertThat(job.task(designer, Activity.SUBMIT).designRevision()).isEqualTo(1);
    }

    @Test
    void theSecondStageStartsFromTheApprovedRevision(Installation platform) {
        Job first = ShortRoad.started(designer);
        assertRefused(designer.post(first.path() + "/stages/PRELIMINARY/start", null), 409, "conflict");
        assertRefused(
                designer.post(first.path() + "/stages/CONSTRUCTION_DRAWINGS/start", null), 409, "stage-not-ready");
        RevisionRef approved = ShortRoad.issue(platform, first).approved();
        byte[] archive = designer.get(first.path() + "/packages/1/archive").bytes();

        Job second = new Job(first.project(), DesignStage.CONSTRUCTION_DRAWINGS);
        assertThat(second.settled(designer).actions()).containsExactly(Action.START);
        designer.upload(first.path() + "/files", List.of(ShortRoad.route(3))).orThrow();
        second.start(designer);
        StageView issued = ShortRoad.issue(platform, second);

        assertThat(issued.state()).isEqualTo(StageView.State.ISSUED);
        assertThat(issued.basedOn()).isNotNull().isEqualTo(approved).isNotEqualTo(issued.approved());
        assertThat(designer.get(first.path() + "/designs/2")
                        .as(DesignRevision.class)
                        .basedOn())
                .isEqualTo(approved);
        assertThat(designer.get(first.path() + "/packages").asList(PackageView.class))
                .extracting(PackageView::stage)
                .containsExactly(second.stage(), first.stage());
        assertThat(designer.get(first.path() + "/packages/1/archive").bytes()).isEqualTo(archive);
    }
}
