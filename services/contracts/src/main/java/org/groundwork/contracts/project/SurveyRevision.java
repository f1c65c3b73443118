package org.groundwork.contracts.project;

import java.time.Instant;
import java.util.List;
import org.groundwork.contracts.error.FileProblem;
import org.groundwork.contracts.identity.Person;
import org.groundwork.geotech.text.Text;

/**
 * One immutable state of a project's inputs: its files and its settings.
 *
 * @param change what sets it apart from the revision before
 * @param usable whether a design can start from it
 * @param lacking what must still be given, such as a route
 * @param problems warnings, and the errors of joining the files with the settings
 */
public record SurveyRevision(
        int revision,
        Person createdBy,
        Instant createdAt,
        Text change,
        List<FileEntry> files,
        boolean usable,
        List<Text> lacking,
        List<FileProblem> problems) {}
