package org.groundwork.geotech.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Collects checks as a calculation makes them. The working noted since the last check belongs to the next. A silent
 * assessment runs the same code and keeps no working, which is what sizing uses.
 */
public final class Assessment {
    private final @Nullable String hole;
    private final boolean recording;
    private final List<Check> checks = new ArrayList<>();
    private final List<MissingInput> missing = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<WorkTable> tables = new ArrayList<>();
    private @Nullable Text note;
    private boolean blocked;
    private boolean discouraged;

    public Assessment(@Nullable String hole, boolean recording) {
        this.hole = hole;
        this.recording = recording;
    }

    public static Assessment silent() {
        return new Assessment(null, false);
    }

    public boolean recording() {
        return recording;
    }

    /** Notes a line of working and returns its value. */
    public double step(Formula formula, double value, double... operands) {
        if (recording) {
            steps.add(formula.step(value, operands));
        }
        return value;
    }

    public void table(Supplier<WorkTable> table) {
        if (recording) {
            tables.add(table.get());
        }
    }

    /** Adds a sentence to the note of the next check. */
    public void note(String zh, String en, Object... arguments) {
        if (recording) {
            Text sentence = new Text(zh, en).with(arguments);
            note = note == null ? sentence : new Text("%s%s", "%s %s").with(note, sentence);
        }
    }

    /** A value that is not a number fails. */
    public void check(Requirement requirement, double value, double limit) {
        boolean met = requirement.isMet(value, limit);
        Verdict verdict =
                met ? Verdict.PASS : requirement.obligation() == Obligation.SHALL ? Verdict.FAIL : Verdict.WARN;
        add(requirement, Double.isFinite(value) ? value : null, limit, verdict);
    }

    /** Records that a requirement which is not a number is not met. */
    public void unmet(Requirement requirement) {
        add(requirement, null, null, requirement.obligation() == Obligation.SHALL ? Verdict.FAIL : Verdict.WARN);
    }

    /** Runs a calculation; if it lacks an input, the requirement is recorded as not evaluated. */
    public void attempt(Requirement requirement, Runnable calculation) {
        try {
            calculation.run();
        } catch (NotEvaluated lack) {
            missing.addAll(lack.missing());
            steps.clear();
            tables.clear();
            note = recording
                    ? Text.list(
                            lack.missing().stream().map(MissingInput::message).toList())
                    : null;
            add(requirement, null, null, Verdict.NOT_EVALUATED);
        }
    }

    private void add(Requirement requirement, @Nullable Double value, @Nullable Double limit, Verdict verdict) {
        blocked |= verdict.blocksSubmission();
        discouraged |= verdict == Verdict.WARN && requirement.obligation() == Obligation.SHOULD;
        checks.add(new Check(
                requirement.id(),
                requirement.title(),
                requirement.standard().code(),
                requirement.clause(),
                hole,
                value,
                requirement.relation(),
                limit,
                requirement.unit(),
                verdict,
                note,
                recording ? List.copyOf(steps) : List.of(),
                recording ? List.copyOf(tables) : List.of()));
        steps.clear();
        tables.clear();
        note = null;
    }

    public List<Check> checks() {
        return checks;
    }

    public List<MissingInput> missing() {
        return missing;
    }

    /** Whether a check has failed or was not evaluated. */
    public boolean blocked() {
        return blocked;
    }

    /** Whether a recommendation that sizing should keep to is not met. */
    public boolean discouraged() {
        return discouraged;
    }
}
