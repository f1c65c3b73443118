package org.groundwork.infra.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.groundwork.contracts.identity.Role;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.WholePlatform;
import org.groundwork.infra.runtime.Credentials;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Playwright tests of {@code portal/browser} on the whole platform. */
@ExtendWith(WholePlatform.class)
class PortalIT {

    @Test
    void eachRoleDoesItsJobInABrowser(Installation platform, @TempDir Path folder)
            throws IOException, InterruptedException {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(directory -> Files.isExecutable(Path.of(directory, "chromium"))),
                "chromium is not on the PATH");
        Path log = folder.resolve("browser.log");
        ProcessBuilder tests = new ProcessBuilder("npm", "run", "test:browser")
                .directory(Installation.HOME.resolve("portal").toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        tests.environment().put("NO_COLOR", "1");
        tests.environment().put("GROUNDWORK_URL", platform.url().toString());
        for (Role role : Role.values()) {
            tests.environment().put(Credentials.passwordName(role), platform.password(role));
        }

        Process run = tests.start();
        try {
            boolean passed = run.waitFor(10, TimeUnit.MINUTES) && run.exitValue() == 0;
            assertThat(passed).as("%s", Files.readString(log)).isTrue();
        } finally {
            run.descendants().forEach(ProcessHandle::destroyForcibly);
            run.destroyForcibly();
        }
    }
}
