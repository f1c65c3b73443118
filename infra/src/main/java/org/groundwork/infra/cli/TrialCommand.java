package org.groundwork.infra.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.groundwork.geotech.text.Text;
import org.groundwork.infra.analysis.CementSoilReport;
import org.groundwork.infra.analysis.LoadTestReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that work up the record of a field or laboratory test. */
abstract class TrialCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--json")
    boolean json;

    @Parameters(paramLabel = "FILE", descriptionKey = "file")
    Path record = Path.of("");

    TrialCommand(Console console) {
        this.console = console;
    }

    final int show(Object report, List<Text> lines) {
        if (json) {
            console.json(report);
        } else {
            lines.forEach(console::print);
        }
        return ExitStatus.DONE;
    }

    /** {@code load-test}: DG/TJ08-40 Appendix A. */
    @Command(name = "load-test")
    static final class LoadTest extends TrialCommand {
        LoadTest(Console console) {
            super(console);
        }

        @Override
        public Integer call() throws IOException {
            LoadTestReport report = LoadTestReport.read(record);
            return show(report, report.lines());
        }
    }

    /** {@code cement-soil}: DG/TJ08-40 Appendix B. */
    @Command(name = "cement-soil")
    static final class CementSoil extends TrialCommand {
        CementSoil(Console console) {
            super(console);
        }

        @Override
        public Integer call() throws IOException {
            CementSoilReport report = CementSoilReport.read(record);
            return show(report, report.lines());
        }
    }
}
