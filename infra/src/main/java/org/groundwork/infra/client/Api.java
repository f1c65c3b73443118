package org.groundwork.infra.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.groundwork.intake.SourceFile;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The HTTP API as one signed-in user calls it. Paths are relative to {@code /api/v1}, and already encoded. */
public final class Api {
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private final String base;
    private final URI tokenEndpoint;
    private final Map<String, String> grant;
    private String token = "";
    private long renewAt = System.nanoTime();

    private Api(String base, String realm, String client, String username, String password) {
        this.base = base;
        this.tokenEndpoint = URI.create(realm + "/protocol/openid-connect/token");
        this.grant = Map.of("grant_type", "password", "client_id", client, "username", username, "password", password);
    }

    /** Signs in where the portal at this address does. */
    public static Api signIn(URI portal, String username, String password) {
        JsonNode identity = send(HttpRequest.newBuilder(portal.resolve("/portal-config.json")))
                .json();
        String realm = identity.required("url").asString() + "/realms/"
                + identity.required("realm").asString();
        Api api = new Api(portal + "/api/v1", realm, "groundwork-cli", username, password);
        api.token();
        return api;
    }

    /** Keycloak's admin API for the Groundwork realm, on a platform that runs its own Keycloak. */
    public static Api keycloakAdmin(URI portal, String username, String password) {
        return new Api(
                portal + "/auth/admin/realms/groundwork",
                portal + "/auth/realms/master",
                "admin-cli",
                username,
                password);
    }

    /** Sends any request as it is, with no token added. */
    public static Reply send(HttpRequest.Builder request) {
        try {
            return new Reply(HTTP.send(request.timeout(Duration.ofMinutes(3)).build(), BodyHandlers.ofByteArray()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
    }

    /** A file's name or path, fit for a URL. */
    public static String encode(String path) {
        return URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
    }

    /** An access token with at least half of its life left. */
    public synchronized String token() {
        if (System.nanoTime() - renewAt >= 0) {
            String form = grant.entrySet().stream()
                    .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                    .collect(Collectors.joining("&"));
            JsonNode answer = send(HttpRequest.newBuilder(tokenEndpoint)
                            .header("Content-Type", "application/x-www-form-urlencoded")
                            .POST(BodyPublishers.ofString(form)))
                    .json();
            token = answer.required("access_token").asString();
            renewAt = System.nanoTime()
                    + Duration.ofSeconds(answer.required("expires_in").asLong() / 2)
                            .toNanos();
        }
        return token;
    }

    public Reply get(String path) {
        return send(request(path));
    }

    public Reply delete(String path) {
        return send(request(path).DELETE());
    }

    /** With this value as the JSON body, or with none. */
    public Reply post(String path, @Nullable Object body) {
        return body == null ? send(request(path).POST(BodyPublishers.noBody())) : sendJson("POST", path, body);
    }

    public Reply put(String path, Object body) {
        return sendJson("PUT", path, body);
    }

    /** Posts the files as multipart parts named {@code files}. */
    public Reply upload(String path, List<SourceFile> files) {
        String boundary = UUID.randomUUID().toString();
        List<BodyPublisher> parts = new ArrayList<>();
        for (SourceFile file : files) {
            String name = file.name().replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A");
            parts.add(BodyPublishers.ofString("--" + boundary
                    + "\r\nContent-Disposition: form-data; name=\"files\"; filename=\"" + name
                    + "\"\r\nContent-Type: application/octet-stream\r\n\r\n"));
            parts.add(BodyPublishers.ofByteArray(file.bytes()));
            parts.add(BodyPublishers.ofString("\r\n"));
        }
        parts.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
        return send(request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(BodyPublishers.concat(parts.toArray(BodyPublisher[]::new))));
    }

    /** A request with this user's token, for {@link #send}. */
    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(base + path)).header("Authorization", "Bearer " + token());
    }

    private Reply sendJson(String method, String path, Object body) {
        return send(request(path)
                .header("Content-Type", "application/json")
                .method(method, BodyPublishers.ofByteArray(JsonMapper.shared().writeValueAsBytes(body))));
    }
}
