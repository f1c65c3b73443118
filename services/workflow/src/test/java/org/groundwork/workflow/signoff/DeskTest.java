package org.groundwork.workflow.signoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.groundwork.chassis.access.Caller;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.design.DesignRevision;
import org.groundwork.contracts.design.Finding;
import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.project.ProjectView;
import org.groundwork.contracts.stage.Action;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.AuditEntry.Kind;
import org.groundwork.contracts.stage.Decision;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.contracts.stage.TaskView;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.text.Text;
import org.groundwork.workflow.engine.OpenTask;
import org.groundwork.workflow.engine.StageKey;
import org.groundwork.workflow.trail.Draft;
import org.groundwork.workflow.trail.Entry;
import org.groundwork.workflow.trail.History;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeskTest {
    private static final DesignStage STAGE = DesignStage.PRELIMINARY;
    private static final int SURVEY = 3;
    private static final Caller VERSATILE = caller("a", Role.DESIGNER, Role.CHECKER, Role.REVIEWER);

    private final List<Entry> entries = new ArrayList<>();
    private DesignRevision design;
    private int latestSurvey = SURVEY;

    @BeforeEach
    void firstRevision() {
        calculate(1, List.of(), List.of());
    }

    @Test
    void aSignatureNamesTheRevisionAndItsHash() {
        decide(VERSATILE, Activity.SUBMIT, new Decision(Action.SUBMIT, " 请复核 ", null));

        assertThat(new History(entries).signatures(1))
                .containsExactly(
                        new Signature(Role.DESIGNER, VERSATILE.person(), Instant.EPOCH, 1, "hash1", "请复核", Map.of()));
    }

    @Test
    void nobodySignsOneRevisionTwice() {
        decide(caller("b", Role.DESIGNER), Activity.SUBMIT, new Decision(Action.SUBMIT, null, null));
        decide(VERSATILE, Activity.CHECK, new Decision(Action.APPROVE, null, null));

        assertThat(desk(VERSATILE, Activity.REVIEW).view().actions()).isEmpty();
        assertRefused(VERSATILE, Activity.REVIEW, new Decision(Action.APPROVE, null, null), "four-eyes");

        calculate(2, List.of(), List.of());
        assertThat(desk(VERSATILE, Activity.REVIEW).view().actions()).containsExactly(Action.APPROVE, Action.REJECT);
    }

    @ParameterizedTest
    @EnumSource(names = {"FAIL", "NOT_EVALUATED"})
    void aCheckThatDoesNotPassBlocksSubmission(Verdict verdict) {
        calculate(2, List.of(), List.of(finding("stability.service", verdict)));

        TaskView view = desk(VERSATILE, Activity.SUBMIT).view();
        assertThat(view.actions()).containsExactly(Action.RECALCULATE);
        assertThat(view.blockers())
                .singleElement()
                .extracting(Text::en)
                .asString()
                .contains("stability.service", "section 4, 7");
        assertRefused(VERSATILE, Activity.SUBMIT, new Decision(Action.SUBMIT, null, null), "submission-blocked");
    }

    @Test
    void changedInputsBlockSubmission() {
        latestSurvey++;

        assertThat(desk(VERSATILE, Activity.SUBMIT).view().inputsChanged()).isTrue();
        assertRefused(VERSATILE, Activity.SUBMIT, new Decision(Action.SUBMIT, null, null), "submission-blocked");
    }

    @Test
    void eachWarningNeedsItsReason() {
        calculate(2, List.of(finding("a.b", Verdict.WARN), finding("c.d", Verdict.WARN)), List.of());

        assertRefused(
                VERSATILE,
                Activity.SUBMIT,
                new Decision(Action.SUBMIT, null, Map.of("a.b", "试桩", "c.d", "\u3000")),
                "reasons-required");
        decide(
                VERSATILE,
                Activity.SUBMIT,
                new Decision(Action.SUBMIT, null, Map.of("a.b", "试桩", "c.d", "监测", "other", "x")));

        assertThat(new History(entries).signatures(2).get(0).warningReasons())
                .isEqualTo(Map.of("a.b", "试桩", "c.d", "监测"));
    }

    @Test
    void aRejectionCarriesItsCommentUntilTheNextSubmission() {
        assertRefused(VERSATILE, Activity.CHECK, new Decision(Action.REJECT, " ", null), "comment-required");
        decide(VERSATILE, Activity.CHECK, new Decision(Action.REJECT, "桩长不足", null));
        assertRefused(VERSATILE, Activity.REVISE, new Decision(Action.SUBMIT, null, null), "invalid");

        calculate(2, List.of(), List.of());
        assertThat(desk(VERSATILE, Activity.SUBMIT).view().returned().reason().zh())
                .isEqualTo("桩长不足");

        decide(VERSATILE, Activity.SUBMIT, new Decision(Action.SUBMIT, null, null));
        assertThat(desk(VERSATILE, Activity.CHECK).view().returned()).isNull();
    }

    @Test
    void aTaskIsOnlyForItsRole() {
        assertThat(desk(VERSATILE, Activity.APPROVE).view().actions()).isEmpty();
        assertRefused(VERSATILE, Activity.APPROVE, new Decision(Action.APPROVE, null, null), "forbidden");
    }

    private void calculate(int revision, List<Finding> warnings, List<Finding> blocking) {
        RouteSummary summary = new RouteSummary("DB33/T 904", blocking.isEmpty(), null, 0, null, List.of(), List.of());
        design = new DesignRevision(
                revision, STAGE, SURVEY, null, "hash" + revision, Instant.EPOCH, 9, summary, warnings, blocking);
        append(new Draft("job" + revision, Kind.STEP_COMPLETED, Instant.EPOCH)
                .in(STAGE, Activity.CALCULATION)
                .design(new RevisionRef(revision, design.contentHash())));
    }

    private Desk desk(Caller caller, Activity activity) {
        ProjectView project = new ProjectView(
                "p", "项目", "i", "院", caller.person(), Instant.EPOCH, 1, List.of(), latestSurvey, List.of());
        return new Desk(
                caller,
                project,
                new OpenTask("task" + entries.size(), new StageKey("p", STAGE), activity, false, Instant.EPOCH),
                new History(entries),
                design);
    }

    private void decide(Caller caller, Activity activity, Decision decision) {
        append(desk(caller, activity).decide(decision, Instant.EPOCH));
    }

    private void append(Draft draft) {
        entries.add(draft.numbered(entries.size() + 1));
    }

    private void assertRefused(Caller caller, Activity activity, Decision decision, String code) {
        assertThatThrownBy(() -> decide(caller, activity, decision))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo(code));
    }

    private static Finding finding(String check, Verdict verdict) {
        return new Finding(check, Text.verbatim(check), "DB33/T 904", "4.4", verdict, List.of(4, 7));
    }

    private static Caller caller(String id, Role... roles) {
        return new Caller(new Person(id, id, id), "i", "院", List.of(roles));
    }
}
