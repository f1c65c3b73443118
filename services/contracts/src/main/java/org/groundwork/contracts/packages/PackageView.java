package org.groundwork.contracts.packages;

import java.time.Instant;
import java.util.List;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.project.FileEntry;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.geotech.basis.DesignStage;
import org.jspecify.annotations.Nullable;

/**
 * The package of one signed design revision. Once it is issued, its files never change.
 *
 * @param number from 1 through the project
 * @param issuedAt null until a document controller issues it
 * @param supersedes the number of the issued package that it replaces
 * @param supersededBy that of the issued package that replaces it
 * @param archive all the files in one ZIP
 * @param transmittal made at its issue
 */
public record PackageView(
        int number,
        DesignStage stage,
        int designRevision,
        String contentHash,
        Instant createdAt,
        @Nullable Instant issuedAt,
        @Nullable Person issuedBy,
        @Nullable Integer supersedes,
        @Nullable Integer supersededBy,
        List<Signature> signatures,
        List<Sheet> sheets,
        List<FileEntry> files,
        FileEntry archive,
        @Nullable FileEntry transmittal) {

    /** An entry of the drawing list. Its change is ADDED, CHANGED or UNCHANGED, or null with nothing to compare. */
    public record Sheet(
            int volume,
            String number,
            String title,
            int pages,
            @Nullable String change) {}
}
