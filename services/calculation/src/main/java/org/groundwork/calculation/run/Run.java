package org.groundwork.calculation.run;

import java.time.Instant;
import org.groundwork.calculation.revision.Origin;

/**
 * One calculation of a route. Its id is the job of the step that selected its methods.
 *
 * @param dispatched the attempt whose batches were sent last; 0 before the first
 */
record Run(Origin origin, Instant startedAt, int sections, int dispatched) {
    /** Few enough that replicas share a short route, and enough to outweigh a message. */
    static final int BATCH_SIZE = 8;

    String id() {
        return origin.run();
    }

    int batches() {
        return (sections + BATCH_SIZE - 1) / BATCH_SIZE;
    }

    Run dispatchedBy(int attempt) {
        return new Run(origin, startedAt, sections, attempt);
    }
}
