package org.groundwork.intake;

import java.util.List;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.change.Comparison;
import org.jspecify.annotations.Nullable;

/**
 * What differs between two states of a project's inputs, and which sections of the later one must be designed again.
 *
 * @param changes the first thousand of each subject
 * @param total how many changes there are in all
 * @param sections null if the later state cannot be cut into sections
 */
public record Differences(
        List<Change> changes, int total, @Nullable List<Affected> sections) {

    /** What was read in the files, and what was built of it. */
    public record State(Survey survey, Site site, DesignBasis basis) {
        public static State of(List<SourceFile> files, ProjectSettings settings) {
            return new State(Intake.read(files, settings.columns()), Intake.build(files, settings), settings.basis());
        }
    }

    /**
     * One value that was added, removed or changed.
     *
     * @param item the hole, sample, layer or place that it belongs to
     * @param before null if it is new
     * @param after null if it is gone
     */
    public record Change(
            Text subject,
            String item,
            Text what,
            @Nullable Text before,
            @Nullable Text after) {}

    /** A section, by its number and chainages, and why it is affected. */
    public record Affected(int number, String from, String to, List<Text> reasons) {}

    public static Differences between(State earlier, State later) {
        return Comparison.of(earlier, later);
    }
}
