package org.groundwork.infra.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs the platform until it is interrupted. */
@Command(name = "up")
final class UpCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    PlatformOptions options = new PlatformOptions();

    UpCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        return options.run(console, platform -> {
            PlatformOptions.describe(platform, console);
            PlatformOptions.stayUp(platform, console);
        });
    }
}
