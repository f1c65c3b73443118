package org.groundwork.document.packages;

import java.time.Instant;
import java.util.List;
import org.groundwork.chassis.store.StoredFile;
import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.packages.PackageView;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.geotech.basis.DesignStage;
import org.jspecify.annotations.Nullable;

/** A package as it is stored. Only its issue is ever added to it, once. */
record StoredPackage(
        int number,
        DesignStage stage,
        RevisionRef design,
        Instant createdAt,
        @Nullable Instant issuedAt,
        @Nullable Person issuedBy,
        List<Signature> signatures,
        List<StoredFile> files,
        StoredFile archive) {
    StoredPackage issued(Person by, Instant at) {
        return new StoredPackage(number, stage, design, createdAt, at, by, signatures, files, archive);
    }

    PackageView view() {
        return new PackageView(
                number,
                stage,
                design.revision(),
                design.contentHash(),
                createdAt,
                issuedAt,
                issuedBy,
                signatures,
                files.stream().map(StoredFile::entry).toList(),
                archive.entry());
    }
}
