package org.groundwork.contracts.stage;

import java.time.Instant;
import java.util.Map;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.identity.Role;
import org.jspecify.annotations.Nullable;

/**
 * A person's signature on one design revision.
 *
 * @param role designer, checker, reviewer or approver
 * @param warningReasons the designer's, by check id; empty for the others
 */
public record Signature(
        Role role,
        Person by,
        Instant at,
        int revision,
        String contentHash,
        @Nullable String comment,
        Map<String, String> warningReasons) {}
