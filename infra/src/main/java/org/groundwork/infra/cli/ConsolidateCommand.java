package org.groundwork.infra.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.groundwork.infra.analysis.ConsolidationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code consolidate}: the consolidation of one layered profile. */
@Command(name = "consolidate")
final class ConsolidateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    Path file = Path.of("");

    @Option(names = "--json")
    boolean json;

    ConsolidateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        ConsolidationReport report = ConsolidationReport.read(file);
        if (json) {
            console.json(report);
        } else {
            report.lines().forEach(console::print);
        }
        return ExitStatus.DONE;
    }
}
