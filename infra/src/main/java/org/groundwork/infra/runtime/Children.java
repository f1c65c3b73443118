package org.groundwork.infra.runtime;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.groundwork.geotech.text.Text;

/** The JVMs that this process has started. Each works in the data folder and writes its log there. */
final class Children {
    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:-UsePerfData",
            "-Dfile.encoding=UTF-8",
            "-Djava.awt.headless=true");
    private static final Duration GRACE = Duration.ofSeconds(15);
    private static final int TAIL_BYTES = 32_768;
    private static final int TAIL_LINES = 25;

    private final DataFolder data;
    private final Path tether;
    private final Map<String, Process> running = new HashMap<>();
    private boolean stopping;

    Children(DataFolder data, Path tether) {
        this.data = data;
        this.tether = tether;
    }

    synchronized Process start(String name, Launch launch) throws IOException, InterruptedException {
        if (stopping) {
            throw new InterruptedException("The platform is stopping");
        }
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Dgroundwork.part=" + name);
        command.addAll(OPTIONS);
        command.add("-Djava.io.tmpdir=" + data.temporary());
        command.addAll(launch.options());
        command.addAll(List.of("-cp", launch.jar() + File.pathSeparator + tether));
        command.addAll(List.of(Tether.class.getName(), launch.mainClass()));
        command.addAll(launch.arguments());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(data.root().toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(data.log(name).toFile()));
        builder.environment().keySet().removeIf(Children::isWithheld);
        builder.environment().put("MALLOC_ARENA_MAX", "2");
        builder.environment().putAll(launch.environment());
        Process process = builder.start();
        running.put(name, process);
        return process;
    }

    /** A child gets only the secrets that it needs, and no setting that was meant for some other server. */
    private static boolean isWithheld(String variable) {
        return variable.startsWith("KC_")
                || variable.startsWith("GROUNDWORK_JDBC_")
                || Credentials.NAMES.contains(variable);
    }

    /** Runs a program to its end. */
    void run(String name, Launch launch) throws IOException, InterruptedException {
        int status = start(name, launch).waitFor();
        if (status != 0) {
            throw new PlatformException(obituary(name, status));
        }
    }

    Text obituary(String name, int status) throws IOException {
        return new Text("%s 意外退出（状态 %s）。%s", "%s ended unexpectedly (status %s). %s").with(name, status, logOf(name));
    }

    Text logOf(String name) throws IOException {
        try (RandomAccessFile log = new RandomAccessFile(data.log(name).toFile(), "r")) {
            long length = log.length();
            byte[] end = new byte[(int) Math.min(length, TAIL_BYTES)];
            log.seek(length - end.length);
            log.readFully(end);
            List<String> lines = new String(end, StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("\t") && !line.isBlank())
                    .map(line -> "\n  | " + line)
                    .toList();
            return new Text("日志 %s 的末尾：%s", "The end of its log, %s:%s")
                    .with(
                            data.log(name),
                            String.join("", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size())));
        }
    }

    /** Stops every child, these last. One that takes too long is killed. */
    void stop(List<String> last) throws InterruptedException {
        Map<String, Process> all;
        synchronized (this) {
            stopping = true;
            all = Map.copyOf(running);
        }
        for (boolean lastOnes : List.of(false, true)) {
            List<Process> group = all.entrySet().stream()
                    .filter(child -> last.contains(child.getKey()) == lastOnes)
                    .map(Map.Entry::getValue)
                    .toList();
            // Process.destroy would also close the pipe, on which the tether halts the child at once.
            group.forEach(process -> process.toHandle().destroy());
            long deadline = System.nanoTime() + GRACE.toNanos();
            for (Process process : group) {
                if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                    process.destroyForcibly().waitFor();
                }
            }
        }
    }
}
