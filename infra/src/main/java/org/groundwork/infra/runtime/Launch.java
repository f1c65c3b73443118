package org.groundwork.infra.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * How to run one Java program. Secrets go in its environment, since any user can list a command line.
 *
 * @param options for the JVM
 */
record Launch(
        List<String> options, Path jar, String mainClass, List<String> arguments, Map<String, String> environment) {

    @Override
    public String toString() {
        return mainClass;
    }
}
