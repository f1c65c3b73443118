package org.groundwork.workflow.trail;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.AuditEntry;
import org.groundwork.contracts.stage.AuditEntry.Kind;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.contracts.stage.TaskView;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.text.Text;

/** A project's audit trail or one stage's part of it, oldest first, and what follows from it. */
public record History(List<Entry> entries) {
    public History of(DesignStage stage) {
        return new History(
                entries.stream().filter(entry -> entry.line().stage() == stage).toList());
    }

    public Optional<Entry> find(String key) {
        return last(entry -> entry.key().equals(key));
    }

    public Optional<Entry> last(Predicate<Entry> which) {
        return entries.stream().filter(which).reduce((earlier, later) -> later);
    }

    public Optional<AuditEntry> last(Kind kind) {
        return last(entry -> entry.is(kind)).map(Entry::line);
    }

    /** The latest result of a service's step. */
    public Optional<Entry> completed(Activity activity) {
        return last(entry -> entry.is(Kind.STEP_COMPLETED) && entry.line().activity() == activity);
    }

    /** The latest design revision. */
    public Optional<RevisionRef> design() {
        return completed(Activity.CALCULATION).map(entry -> entry.line().design());
    }

    public Optional<Integer> packageNumber() {
        return completed(Activity.PACKAGE).map(entry -> entry.line().packageNumber());
    }

    /** The revision that the stage started from. */
    public Optional<RevisionRef> basedOn() {
        return last(Kind.STAGE_STARTED).map(AuditEntry::design);
    }

    public Optional<RevisionRef> approved() {
        return last(entry -> entry.is(Kind.SIGNED) && entry.line().activity() == Activity.APPROVE)
                .map(entry -> entry.line().design());
    }

    /** In order of signing. */
    public List<Signature> signatures(int revision) {
        return entries.stream()
                .filter(entry -> entry.is(Kind.SIGNED))
                .map(History::signature)
                .filter(signature -> signature.revision() == revision)
                .toList();
    }

    /** Why the design is with its designer again: unusable input not yet cured, or a rejection not yet answered. */
    public Optional<TaskView.Returned> returned() {
        return last(entry -> entry.is(Kind.INPUT_REFUSED) || entry.is(Kind.STEP_COMPLETED))
                .filter(entry -> entry.is(Kind.INPUT_REFUSED))
                .or(() -> last(entry -> entry.is(Kind.REJECTED) || entry.is(Kind.SIGNED))
                        .filter(entry -> entry.is(Kind.REJECTED)))
                .map(Entry::line)
                .map(line -> new TaskView.Returned(
                        requireNonNull(line.activity()), line.by(), line.at(), requireNonNull(line.note())));
    }

    /** Whose task an activity is. */
    public static Role roleAt(Activity task) {
        return switch (task) {
            case SUBMIT, REVISE -> Role.DESIGNER;
            case CHECK -> Role.CHECKER;
            case REVIEW -> Role.REVIEWER;
            case APPROVE -> Role.APPROVER;
            case ISSUE -> Role.DOCUMENT_CONTROLLER;
            default -> throw new IllegalArgumentException(task + " is the work of a service");
        };
    }

    private static Signature signature(Entry entry) {
        AuditEntry line = entry.line();
        RevisionRef design = requireNonNull(line.design());
        Text comment = line.note();
        return new Signature(
                roleAt(requireNonNull(line.activity())),
                requireNonNull(line.by()),
                line.at(),
                design.revision(),
                design.contentHash(),
                comment == null ? null : comment.zh(),
                entry.warningReasons());
    }
}
