package org.groundwork.reports;

import java.util.List;
import java.util.Map;

/** Prints the document package of a design. */
public final class PackagePrinter {
    private PackagePrinter() {}

    /** Thread-safe. The same source gives the same bytes. */
    public static DocumentPackage print(PackageSource source) {
        Manifest manifest = new Manifest(
                source.project(),
                source.stage().name(),
                source.revision(),
                source.contentHash(),
                source.draft(),
                List.of(),
                List.of(),
                List.of());
        return new DocumentPackage(Map.of(), manifest, source.date());
    }
}
