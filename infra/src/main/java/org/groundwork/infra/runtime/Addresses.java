package org.groundwork.infra.runtime;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.groundwork.geotech.text.InputException;

/** Where each part is in this run: where an environment variable says, or else on a free port of the loopback. */
final class Addresses {
    static final String HOST = "127.0.0.1";
    static final String ISSUER = "GROUNDWORK_ISSUER";
    static final String KAFKA_CONTROLLER = "kafka-controller";

    private final Map<String, String> environment;
    private final Map<String, Integer> ports = new HashMap<>();

    Addresses(int publicPort, Map<String, String> environment) throws IOException {
        this.environment = environment;
        List<ServerSocket> held = new ArrayList<>();
        try {
            held.add(claim(publicPort));
            ports.put(Parts.GATEWAY, publicPort);
            List<String> inner = new ArrayList<>(List.of(Parts.KAFKA, KAFKA_CONTROLLER, Parts.STORE, Parts.KEYCLOAK));
            inner.addAll(Parts.SERVICES);
            for (String part : inner) {
                ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                held.add(free);
                ports.put(part, free.getLocalPort());
            }
        } finally {
            for (ServerSocket socket : held) {
                socket.close();
            }
        }
    }

    private static ServerSocket claim(int port) throws IOException {
        if (port < 1 || port > 65_535) {
            throw new InputException("端口应在 1 至 65535 之间，而不是 %s", "a port is from 1 to 65535, not %s", port);
        }
        try {
            return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        } catch (BindException taken) {
            throw new InputException(
                    "端口 %s 已被占用或无权使用（%s）；请用 --port 指定其他端口",
                    "port %s is in use or not allowed (%s); name another with --port",
                    port,
                    String.valueOf(taken.getMessage()));
        }
    }

    /** The variable that tells the services where a part is, and by which the user names one that runs elsewhere. */
    static String variable(String part) {
        return switch (part) {
            case Parts.KAFKA -> "GROUNDWORK_KAFKA";
            case Parts.STORE -> "GROUNDWORK_MONGODB_URI";
            case Parts.KEYCLOAK -> ISSUER;
            default -> "GROUNDWORK_" + part.toUpperCase(Locale.ROOT) + "_URL";
        };
    }

    boolean isOutside(String part) {
        return !environment.getOrDefault(variable(part), "").isBlank();
    }

    /** The value of the part's variable. */
    String of(String part) {
        if (isOutside(part)) {
            return environment.getOrDefault(variable(part), "").strip();
        }
        return switch (part) {
            case Parts.KAFKA -> HOST + ":" + port(part);
            case Parts.STORE -> "mongodb://" + HOST + ":" + port(part);
            case Parts.KEYCLOAK -> portal() + "/auth/realms/groundwork";
            default -> http(part);
        };
    }

    /** Every part's variable. */
    Map<String, String> all() {
        Map<String, String> all = new HashMap<>();
        for (List<String> parts : List.of(List.of(Parts.KAFKA, Parts.STORE, Parts.KEYCLOAK), Parts.SERVICES)) {
            parts.forEach(part -> all.put(variable(part), of(part)));
        }
        return all;
    }

    String portal() {
        return "http://localhost:" + port(Parts.GATEWAY);
    }

    String http(String part) {
        return "http://" + HOST + ":" + port(part);
    }

    int port(String part) {
        return Objects.requireNonNull(ports.get(part), part);
    }
}
