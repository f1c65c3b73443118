package org.groundwork.intake.sheet;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.jspecify.annotations.Nullable;

/** Collects the problems met while reading. Messages are a Chinese and an English pattern, as in {@link Text#with}. */
public final class Findings {
    private static final int MOST_OF_A_SEVERITY = 2000;

    private final List<Problem> problems = new ArrayList<>();
    private int errors;
    private int warnings;

    public void error(@Nullable Place place, String zh, String en, Object... arguments) {
        add(Problem.Severity.ERROR, place, null, new Text(zh, en).with(arguments));
    }

    public void warn(@Nullable Place place, String zh, String en, Object... arguments) {
        add(Problem.Severity.WARNING, place, null, new Text(zh, en).with(arguments));
    }

    /** A place whose row is 0 stands for its whole file or sheet. */
    public void add(Problem.Severity severity, @Nullable Place place, @Nullable String column, Text message) {
        add(
                place == null
                        ? new Problem(severity, null, null, null, column, message)
                        : new Problem(
                                severity,
                                place.file(),
                                place.sheet(),
                                place.row() == 0 ? null : place.row(),
                                column,
                                message));
    }

    public void add(Problem problem) {
        int count = problem.severity() == Problem.Severity.ERROR ? ++errors : ++warnings;
        if (count <= MOST_OF_A_SEVERITY) {
            problems.add(problem);
        } else if (count == MOST_OF_A_SEVERITY + 1) {
            Text more = new Text("此类问题超过 %s 条，其余不再列出", "there are more than %s of these; the rest are not listed");
            problems.add(
                    new Problem(problem.severity(), problem.file(), null, null, null, more.with(MOST_OF_A_SEVERITY)));
        }
    }

    /** The number of errors so far. */
    public int errors() {
        return errors;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }
}
