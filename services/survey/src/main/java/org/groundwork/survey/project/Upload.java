package org.groundwork.survey.project;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.error.FileProblem;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.ColumnMapping;
import org.groundwork.intake.Intake;
import org.groundwork.intake.Problem;
import org.groundwork.intake.SourceFile;
import org.groundwork.intake.Survey;
import org.jspecify.annotations.Nullable;

/**
 * Files that are offered to a project.
 *
 * @param corrections the mappings that come with them
 * @param remembered the institute's, which yield to the project's own and to the corrections
 */
record Upload(List<SourceFile> files, List<ColumnMapping> corrections, List<ColumnMapping> remembered) {
    private static final int MOST_MAPPINGS = 2000;

    /**
     * How the files would be read beside those of a revision.
     *
     * @param tables of these files only
     * @param columns the mappings that the project would then have
     * @param refused whether the upload would be
     */
    record Preview(
            List<Survey.Table> tables, List<ColumnMapping> columns, List<FileProblem> problems, boolean refused) {}

    Upload {
        check(corrections);
    }

    static void check(List<ColumnMapping> mappings) {
        if (mappings.size() > MOST_MAPPINGS) {
            throw Refusal.invalid(
                    new Text("列的对应关系最多 %s 条", "there can be at most %s column mappings").with(MOST_MAPPINGS));
        }
        for (ColumnMapping mapping : mappings) {
            Required.check(mapping);
            try {
                mapping.check();
            } catch (InputException e) {
                throw Refusal.invalid(e.reason());
            }
        }
    }

    boolean replaces(@Nullable String name) {
        return files.stream().anyMatch(file -> file.name().equals(name));
    }

    /** An error that the other files had already, as after a removal, must not keep the cure out. */
    Preview preview(List<SourceFile> present, List<ColumnMapping> own) {
        List<SourceFile> all = Stream.concat(present.stream().filter(file -> !replaces(file.name())), files.stream())
                .sorted(Comparator.comparing(SourceFile::name))
                .toList();
        List<ColumnMapping> columns = ColumnMapping.overlay(ColumnMapping.overlay(fitting(), own), corrections);
        Survey survey = Intake.read(all, columns);
        Set<Problem> known =
                survey.refused() ? new HashSet<>(Intake.read(present, own).problems()) : Set.of();
        return new Preview(
                survey.tables().stream().filter(table -> replaces(table.file())).toList(),
                columns,
                Revision.describe(survey.problems()),
                Problem.anyError(survey.problems().stream()
                        .filter(problem -> replaces(problem.file()) || !known.contains(problem))
                        .toList()));
    }

    /** Those of the institute that are for the layouts of these files. */
    private List<ColumnMapping> fitting() {
        if (remembered.isEmpty()) {
            return List.of();
        }
        Set<String> layouts = files.stream()
                .flatMap(file -> Intake.read(List.of(file), remembered).tables().stream())
                .map(table -> Objects.toString(table.layout(), ""))
                .collect(Collectors.toSet());
        return remembered.stream()
                .filter(mapping -> layouts.contains(mapping.table()))
                .toList();
    }
}
