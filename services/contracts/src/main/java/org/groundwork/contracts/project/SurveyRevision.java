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
 * @param usable whether a ground model and a route can be built from it
 * @param problems warnings, and what keeps it from being usable
 */
public record SurveyRevision(
        int revision,
        Person createdBy,
        Instant createdAt,
        Text change,
        List<FileEntry> files,
        boolean usable,
        List<FileProblem> problems) {}
