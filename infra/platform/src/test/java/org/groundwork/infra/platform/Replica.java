package org.groundwork.infra.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.groundwork.infra.client.Api;

/** A second process of one of the platform's services: the same command and environment, on another port. Linux only. */
public final class Replica implements AutoCloseable {
    private final ProcessBuilder builder;
    private final URI url = URI.create("http://127.0.0.1:" + Installation.freePort());
    private Process process;

    public Replica(Installation platform, String service) throws IOException {
        this(platform, service, Map.of());
    }

    /** With some other variables. */
    public Replica(Installation platform, String service, Map<String, String> variables) throws IOException {
        long first = platform.part(service).orElseThrow().pid();
        builder = new ProcessBuilder(entries(first, "cmdline"))
                .directory(platform.data().toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(
                        platform.data().resolve("logs/" + service + "-2.log").toFile()));
        builder.environment().clear();
        for (String entry : entries(first, "environ")) {
            builder.environment().put(entry.substring(0, entry.indexOf('=')), entry.substring(entry.indexOf('=') + 1));
        }
        builder.environment().putAll(variables);
        builder.environment().put("SERVER_PORT", String.valueOf(url.getPort()));
        process = builder.start();
    }

    private static List<String> entries(long pid, String file) throws IOException {
        return List.of(
                Files.readString(Path.of("/proc", String.valueOf(pid), file)).split("\0", 0));
    }

    public URI url() {
        return url;
    }

    /** Waits until this address of it answers, which must be before it ends. */
    public void await(String path) {
        Patience.until(Duration.ofMinutes(5), () -> {
            if (!process.isAlive()) {
                throw new IllegalStateException(
                        "The replica has ended: see " + builder.redirectOutput().file());
            }
            try {
                return Api.send(HttpRequest.newBuilder(url.resolve(path))).status() == 200;
            } catch (UncheckedIOException notYet) {
                return false;
            }
        });
    }

    /** As {@code kill -9}, and a new start. */
    public void crash() throws IOException {
        close();
        process = builder.start();
    }

    /** As {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
