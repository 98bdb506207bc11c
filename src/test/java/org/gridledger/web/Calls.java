package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.gridledger.binding.Json;
import org.gridledger.testing.Served;
import org.gridledger.testing.Served.Response;
import org.gridledger.web.access.Role;

/** What the API's tests send and expect. Every command here is synthetic. */
final class Calls {
    static final String API = "/api/v1";
    static final String NINE = API + "/intervals/2014-05-22T09:00";
    static final String COMMANDS = API + "/commands";
    static final String AUTHORIZATION = "Authorization";

    private Calls() {}

    static String bearer(Served served, String name, Role role) {
        return "Bearer " + served.token(name, role);
    }

    /** Posts as the author "desk". */
    static Response write(Served served, String path, String body, String... headers) {
        return served.post(
                path,
                body,
                Stream.concat(Stream.of(AUTHORIZATION, bearer(served, "desk", Role.AUTHOR)), Stream.of(headers))
                        .toArray(String[]::new));
    }

    static String note(String text) {
        return Json.ANSWERS
                .createObjectNode()
                .put("command", "add-note")
                .put("at", "1998-03-11 10:00")
                .put("incident", "synthetic-rejection")
                .put("text", text)
                .toString();
    }

    static String ofInterval(String command, String interval) {
        return "{\"command\": \"%s\", \"at\": \"%s\", \"interval\": \"%s\"}".formatted(command, interval, interval);
    }

    static JsonNode ok(Response response) {
        assertThat(response.status()).as(response.body()).isEqualTo(200);
        return response.json();
    }

    static void assertProblem(Response response, int status, String cause) {
        assertThat(response.status()).as(response.body()).isEqualTo(status);
        assertThat(response.header("Content-Type")).isEqualTo("application/problem+json");
        assertThat(response.json().get("status").asInt()).isEqualTo(status);
        assertThat(response.json().get("detail").asText()).contains(cause);
        assertThat(response.body()).doesNotContain("Exception", "org.gridledger", "micronaut");
    }
}
