package org.groundwork.contracts.packages;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whether a file is, byte for byte, one that a project issued.
 *
 * @param packageNumber the package that holds it: the last issued one, if several do
 * @param file its name there
 */
public record FileCheck(
        Status status,
        String sha256,
        @Nullable Integer packageNumber,
        @Nullable String file,
        @Nullable Instant issuedAt,
        @Nullable Integer supersededBy) {

    /** What the file is. */
    public enum Status {
        ISSUED,
        SUPERSEDED,
        NOT_ISSUED,
        UNKNOWN
    }
}
