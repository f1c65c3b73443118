package org.groundwork.infra.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.groundwork.contracts.identity.Role;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.demo.Demo;
import org.groundwork.infra.runtime.Credentials;
import org.groundwork.infra.runtime.Platform;
import org.groundwork.infra.runtime.PlatformException;
import org.groundwork.intake.ProjectFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Starts the platform and takes the example through the whole process. */
@Command(name = "demo")
final class DemoCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = "--exit")
    boolean exit;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR")
    Path output = Path.of("out");

    @Mixin
    PlatformOptions options = new PlatformOptions();

    DemoCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Path folder = PlatformOptions.home().resolve("examples/zhejiang-expressway");
        ProjectFolder example = ProjectFolder.read(folder);
        if (example.settings() == null) {
            throw new InputException(
                    "示例项目 %s 有误；对它运行 design 命令可列出问题",
                    "the example %s is not valid; run design on it to see why", folder);
        }
        // Better to learn this now than after minutes of work.
        if (!Files.isWritable(Files.isDirectory(output) ? output : Files.createDirectories(output))) {
            throw new AccessDeniedException(output.toString());
        }
        return options.run(console, platform -> {
            new Demo(role -> signIn(platform, role), console::progress).run(example, output);
            console.print(new Text("签署完毕的设计文件已保存到 %s", "The signed package is in %s").with(output));
            PlatformOptions.describe(platform, console);
            if (!exit) {
                PlatformOptions.stayUp(platform, console);
            }
        });
    }

    private static Api signIn(Platform platform, Role role) {
        String variable = Credentials.passwordName(role);
        String password =
                System.getenv().getOrDefault(variable, platform.credentials().password(role));
        try {
            return Api.signIn(platform.portal(), role.realmName(), password);
        } catch (PlatformException refused) {
            throw new PlatformException(
                    "无法以 %s 登录（%s）。如已修改其密码，请用环境变量 %s 提供",
                    "cannot sign in as %s (%s). If its password was changed, give it in %s",
                    role.realmName(),
                    refused.reason(),
                    variable);
        }
    }
}
