package org.groundwork.intake;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with the input, and where.
 *
 * @param file null for a problem of the survey as a whole, or of the engineer's settings
 * @param sheet a workbook's sheet or an AGS group
 * @param row from 1, as a spreadsheet or a text editor counts
 * @param column its letters and heading, such as {@code D (含水率)}
 */
public record Problem(
        Severity severity,
        @Nullable String file,
        @Nullable String sheet,
        @Nullable Integer row,
        @Nullable String column,
        Text message) {

    /** An error refuses its file, or stops the design; a warning does neither. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static boolean anyError(List<Problem> problems) {
        return problems.stream().anyMatch(problem -> problem.severity == Severity.ERROR);
    }

    /** The severity, the place and the cause, on one line. */
    public String describe(Language language) {
        List<String> place = new ArrayList<>();
        if (file != null) {
            place.add(sheet == null ? file : file + " [" + sheet + "]");
        }
        if (row != null) {
            place.add(new Text("第 %s 行", "row %s").with(row).in(language));
        }
        if (column != null) {
            place.add(new Text("%s 列", "column %s").with(column).in(language));
        }
        Text kind = severity == Severity.ERROR ? new Text("错误", "error") : new Text("警告", "warning");
        String where = place.isEmpty() ? "" : String.join(", ", place) + ": ";
        return kind.in(language) + ": " + where + message.in(language);
    }
}
