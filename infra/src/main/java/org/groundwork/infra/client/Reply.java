package org.groundwork.infra.client;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.groundwork.contracts.error.ApiProblem;
import org.groundwork.geotech.text.Text;
import org.groundwork.infra.runtime.PlatformException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The answer to a request, whatever its status. Asking a refusal for its content throws, with the server's reason. */
public final class Reply {
    private final HttpResponse<byte[]> response;

    Reply(HttpResponse<byte[]> response) {
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    /** Empty if absent. */
    public String header(String name) {
        return response.headers().firstValue(name).orElse("");
    }

    /** The body, of a refusal too. */
    public String text() {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    public Reply orThrow() {
        if (status() / 100 != 2) {
            throw new PlatformException(
                    "%s %s 返回 %s：%s",
                    "%s %s answered %s: %s",
                    response.request().method(),
                    response.uri().getPath(),
                    status(),
                    reason());
        }
        return this;
    }

    public byte[] bytes() {
        return orThrow().response.body();
    }

    public <T> T as(Class<T> type) {
        return JsonMapper.shared().readValue(bytes(), type);
    }

    public <T> List<T> asList(Class<T> type) {
        return JsonMapper.shared().readerForListOf(type).readValue(bytes());
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes());
    }

    /** The body of a refusal. */
    public ApiProblem problem() {
        return JsonMapper.shared().readValue(response.body(), ApiProblem.class);
    }

    private Text reason() {
        if (header("Content-Type").startsWith("application/problem+json")) {
            try {
                return problem().message();
            } catch (JacksonException notOurs) {
                return Text.verbatim(text());
            }
        }
        return Text.verbatim(text());
    }
}
