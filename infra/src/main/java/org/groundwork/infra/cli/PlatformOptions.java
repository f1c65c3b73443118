package org.groundwork.infra.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.groundwork.contracts.identity.Role;
import org.groundwork.geotech.text.Text;
import org.groundwork.infra.runtime.Credentials;
import org.groundwork.infra.runtime.Platform;
import picocli.CommandLine.Option;

/** What the commands that run the platform share. */
final class PlatformOptions {

    /** What to do while the platform runs. */
    @FunctionalInterface
    interface Work {
        void on(Platform platform) throws IOException, InterruptedException;
    }

    @Option(names = "--data", paramLabel = "DIR", descriptionKey = "platform.data")
    Path data = Path.of("data");

    @Option(names = "--port", paramLabel = "N", descriptionKey = "platform.port")
    int port = 8080;

    /** The root of the project, which the launcher passes on. */
    static Path home() {
        return Path.of(System.getProperty("groundwork.home", "."));
    }

    /** Starts the platform, does the work and stops the platform, also on an interrupt. */
    int run(Console console, Work work) throws IOException {
        try (Platform platform = Platform.open(home(), data, port, System.getenv(), console::progress)) {
            Runtime.getRuntime().addShutdownHook(new Thread(platform::close, "stop"));
            platform.start();
            try {
                work.on(platform);
            } catch (RuntimeException failure) {
                // An interrupt stops the servers under the work, which is no fault to report.
                if (platform.isStopping()) {
                    return ExitStatus.INTERRUPTED;
                }
                throw failure;
            }
            return ExitStatus.DONE;
        } catch (InterruptedException stopped) {
            return ExitStatus.INTERRUPTED;
        }
    }

    static void describe(Platform platform, Console console) {
        console.print(new Text("Groundwork 已就绪：%s", "Groundwork is ready: %s").with(platform.portal()));
        if (platform.hasOwnKeycloak()) {
            console.print(new Text("示例账号：%s", "Example accounts: %s")
                    .with(Arrays.stream(Role.values()).map(Role::realmName).collect(Collectors.joining(", "))));
            console.print(new Text("管理账号：%s/auth/admin/（用户名 %s）", "Manage accounts: %s/auth/admin/ (as %s)")
                    .with(platform.portal(), Credentials.KEYCLOAK_ADMIN));
            console.print(new Text("各账号的密码：%s", "Their passwords: %s")
                    .with(platform.dataFolder().resolve(Credentials.FILE)));
        }
        if (platform.hasEmbeddedStore()) {
            console.print(new Text(
                    "数据存于内置的 MongoDB 协议存储，仅供评估和单人使用；正式使用请用 GROUNDWORK_MONGODB_URI 指定 MongoDB。",
                    "Data is in the embedded MongoDB-protocol store, which is for evaluation and single users;"
                            + " otherwise name a MongoDB in GROUNDWORK_MONGODB_URI."));
        }
    }

    static void stayUp(Platform platform, Console console) throws InterruptedException {
        console.progress(new Text("按 Ctrl-C 停止。", "Press Ctrl-C to stop."));
        platform.watch();
    }
}
