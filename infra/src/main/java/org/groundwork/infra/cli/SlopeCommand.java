package org.groundwork.infra.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.groundwork.infra.analysis.SlopeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code slope}: the stability of one cross-section. */
@Command(name = "slope")
final class SlopeCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    Path file = Path.of("");

    @Option(names = "--json")
    boolean json;

    SlopeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        SlopeReport report = SlopeReport.read(file);
        report.notes().forEach(console::progress);
        if (json) {
            console.json(report.json());
        } else {
            report.lines().forEach(console::print);
        }
        return report.complete() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }
}
