package org.groundwork.survey.project;

import java.util.List;
import java.util.Optional;
import org.groundwork.chassis.store.StoredFile;
import org.groundwork.contracts.error.FileProblem;
import org.groundwork.contracts.project.SurveyRevision;
import org.groundwork.intake.Problem;
import org.groundwork.intake.ProjectSettings;

/**
 * A survey revision as it is stored.
 *
 * @param files in order of name
 */
record Revision(SurveyRevision view, ProjectSettings settings, List<StoredFile> files) {
    int number() {
        return view.revision();
    }

    Optional<StoredFile> file(String name) {
        return files.stream().filter(file -> file.entry().name().equals(name)).findFirst();
    }

    static List<FileProblem> describe(List<Problem> problems) {
        return problems.stream()
                .map(p -> new FileProblem(p.severity().name(), p.file(), p.sheet(), p.row(), p.column(), p.message()))
                .toList();
    }
}
