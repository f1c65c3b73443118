package org.groundwork.infra.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.infra.project.DesignReport;
import org.groundwork.infra.project.Draft;
import org.groundwork.infra.project.PreloadCosts;
import org.groundwork.intake.Intake;
import org.groundwork.intake.Problem;
import org.groundwork.intake.ProjectFolder;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code design}: a project folder's design, and its package as an unsigned draft. */
@Command(name = "design")
final class DesignCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "PROJECT_DIR", descriptionKey = "folder")
    Path folder = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true)
    Path output = Path.of("");

    @Option(names = "--months", paramLabel = "N", split = ",")
    List<Double> months = new ArrayList<>();

    DesignCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        PreloadCosts.check(months);
        ProjectFolder project = ProjectFolder.read(folder);
        report(project.problems());
        ProjectSettings settings = project.settings();
        if (settings == null) {
            report(Intake.read(project.files()).problems());
            return ExitStatus.REFUSED;
        }
        Site site = project.build();
        report(site.problems());
        DesignInput input = site.input();
        if (input == null) {
            site.lacking()
                    .forEach(what -> console.error(new Text("%s 中还缺少%s", "%s still needs %s").with(folder, what)));
            return ExitStatus.REFUSED;
        }
        Files.createDirectories(output);
        if (Files.isSameFile(output, folder)) {
            throw new InputException("输出文件夹不能是项目文件夹本身", "the output cannot be the project's own folder");
        }
        console.progress(
                new Text("采用 %s 个钻孔中的 %s 个，共 %s 个地层；正在设计……", "Designing on %2$s of %1$s holes, with %3$s layers...")
                        .with(
                                site.holes().size(),
                                input.ground().holes().size(),
                                input.ground().layers().size()));
        Draft draft;
        try {
            draft = new Draft(settings, input);
        } catch (InputException e) {
            report(List.of(project.locate(e, input)));
            return ExitStatus.REFUSED;
        }
        new DesignReport(draft.design(), console.language()).lines().forEach(console.out()::println);
        if (!months.isEmpty()) {
            PreloadCosts costs = new PreloadCosts(input, months);
            costs.lines(console.language()).forEach(console.out()::println);
            costs.writeTo(output);
        }
        if (draft.writeForm(output, console.language())) {
            console.print(new Text(
                            "待填的参数已列在 %s：填好后把各行复制到 %s。",
                            "%s has a row for each missing parameter: fill them in and copy them to %s.")
                    .with(output.resolve(ProjectFolder.FORM), folder.resolve(ProjectFolder.PARAMETERS)));
        }
        draft.writeTo(output, LocalDate.now(ZoneId.systemDefault()));
        console.print(
                new Text("design.json 和未签署的设计文件草稿已写入 %s。", "Wrote design.json and the unsigned draft package to %s.")
                        .with(output));
        return draft.design().summary().passed() ? ExitStatus.DONE : ExitStatus.CHECK_FAILED;
    }

    private void report(List<Problem> problems) {
        problems.forEach(problem -> console.err().println(problem.describe(console.language())));
    }
}
