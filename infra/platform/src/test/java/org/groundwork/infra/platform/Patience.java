package org.groundwork.infra.platform;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for something that another process does. */
public final class Patience {
    private Patience() {}

    /** Fails the test if the condition does not come to hold within the limit. */
    public static void until(Duration limit, BooleanSupplier condition) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Still waiting after " + limit);
            }
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
    }
}
