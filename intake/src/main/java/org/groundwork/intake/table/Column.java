package org.groundwork.intake.table;

import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A column whose heading is understood.
 *
 * @param unit as the heading states it; empty if it does not
 * @param factor turns its values into the stored unit; null if the unit is wrong, or lacking where several are usual
 * @param corrected a person has said what it holds
 */
public record Column(
        int index,
        String heading,
        Term term,
        Measure measure,
        String unit,
        @Nullable Double factor,
        boolean corrected) {

    /** As a problem names it. */
    String label() {
        return Sheet.letters(index) + " (" + Spelling.quote(heading) + ")";
    }
}
