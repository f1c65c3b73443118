package org.groundwork.infra.runtime;

import java.io.IOException;
import java.util.List;

/**
 * One server of the platform.
 *
 * @param after the parts that must be ready before it starts, where this platform runs them
 * @param stateful whether it keeps a folder of its name in the data folder
 */
record Part(String name, List<String> after, boolean stateful, Probe probe, Preparation preparation) {

    /** Unpacks the program, and says how to run it. */
    @FunctionalInterface
    interface Preparation {
        Launch prepare() throws IOException, InterruptedException;
    }
}
