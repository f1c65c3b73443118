package org.groundwork.contracts.packages;

import java.time.Instant;
import java.util.List;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.project.FileEntry;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.geotech.basis.DesignStage;
import org.jspecify.annotations.Nullable;

/**
 * The package of one signed design revision. Its files never change.
 *
 * @param number from 1 through the project
 * @param issuedAt null until a document controller issues it
 * @param archive all the files in one ZIP
 */
public record PackageView(
        int number,
        DesignStage stage,
        int designRevision,
        String contentHash,
        Instant createdAt,
        @Nullable Instant issuedAt,
        @Nullable Person issuedBy,
        List<Signature> signatures,
        List<FileEntry> files,
        FileEntry archive) {}
