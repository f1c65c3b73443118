package org.groundwork.infra.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.groundwork.geotech.text.Text;
import org.groundwork.infra.project.NewProject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code init}: a project folder to fill in. */
@Command(name = "init")
final class InitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "DIR", descriptionKey = "folder")
    Path folder = Path.of("");

    @Option(names = "--standard", paramLabel = "NAME")
    @Nullable
    String standard;

    InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        NewProject project = NewProject.create(folder, standard, console.language());
        if (!project.kept().isEmpty()) {
            console.progress(new Text("已有的文件保持不变：%s", "Left as they are: %s").with(String.join(", ", project.kept())));
        }
        console.print(new Text(
                        "已在 %1$s 中写入 %2$s 个文件。按其中的 README.md 填写，然后运行：groundwork design %1$s -o 输出文件夹",
                        "Wrote %2$s files in %1$s. Fill them in as its README.md says, then run: groundwork design %1$s -o OUTPUT")
                .with(folder, project.written().size()));
        return ExitStatus.DONE;
    }
}
