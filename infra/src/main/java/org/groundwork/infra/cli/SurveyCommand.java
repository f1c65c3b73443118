package org.groundwork.infra.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.groundwork.infra.project.SurveyReport;
import org.groundwork.infra.project.SurveySource;
import org.groundwork.intake.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code survey}: what the importer reads in some files, and their problems. */
@Command(name = "survey")
final class SurveyCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "files")
    List<Path> files = new ArrayList<>();

    @Option(names = "--json")
    boolean json;

    @Option(names = "--columns", paramLabel = "FILE")
    @Nullable
    Path columns;

    @Option(names = "--layers")
    boolean layers;

    SurveyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        SurveyReport report = new SurveyReport(SurveySource.read(files, columns), layers, console.language());
        if (json) {
            console.json(report.json());
        } else {
            report.lines().forEach(console.out()::println);
        }
        report.problems().stream()
                .filter(problem -> !json || problem.severity() == Problem.Severity.ERROR)
                .forEach(problem -> console.err().println(problem.describe(console.language())));
        return report.refused() ? ExitStatus.REFUSED : ExitStatus.DONE;
    }
}
