package org.gridledger.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.micronaut.http.HttpMethod;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.binding.Field;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.text.Text;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.Endpoint.Body;
import org.gridledger.web.problem.Problem;
import org.gridledger.web.schema.AnswerSchemas;
import org.gridledger.web.schema.CommandSchemas;
import org.gridledger.web.schema.FieldDescriptions;

/** The OpenAPI 3.1 description of a table of endpoints. */
final class OpenApi {
    private static final String SCHEMAS = "#/components/schemas/";
    private static final String TOKEN = "token";

    private final AnswerSchemas answers = new AnswerSchemas(SCHEMAS);
    private final CommandSchemas commands = new CommandSchemas(SCHEMAS);

    private OpenApi() {}

    /** The given endpoints, plus those that serve their OpenAPI description and the log schema. */
    static List<Endpoint> describing(List<Endpoint> others) {
        List<Endpoint> all = new ArrayList<>(others);
        List<Body> json = List.of(Body.json(JsonNode.class));
        all.add(Endpoint.get(
                "/openapi.json",
                "This description.",
                WorkKind.QUERY,
                List.of(),
                json,
                call -> ApiResponse.json(new OpenApi().document(all), 0).to(call.request())));
        all.add(Endpoint.get(
                "/incident-log.schema.json",
                "A JSON Schema of incident logs, for editors.",
                WorkKind.QUERY,
                List.of(),
                json,
                call -> ApiResponse.json(CommandSchemas.incidentLog(), 0).to(call.request())));
        return List.copyOf(all);
    }

    private ObjectNode document(List<Endpoint> endpoints) {
        ObjectNode document = AnswerSchemas.node().put("openapi", "3.1.0");
        document.putObject("info")
                .put("title", "gridledger")
                .put("version", "1")
                .put(
                        "description",
                        "An audit ledger for electricity-market incidents. Times without an offset are market time.");
        ObjectNode paths = document.putObject("paths");
        for (Endpoint endpoint : endpoints) {
            paths.withObjectProperty(Endpoint.ROOT + endpoint.path())
                    .set(Text.of(endpoint.method()), operation(endpoint));
        }
        ObjectNode components = document.putObject("components");
        components
                .putObject("securitySchemes")
                .putObject(TOKEN)
                .put("type", "http")
                .put("scheme", "bearer")
                .put("bearerFormat", "JWT");
        components
                .putObject("schemas")
                .<ObjectNode>setAll(answers.definitions())
                .setAll(commands.definitions());
        return document;
    }

    private ObjectNode operation(Endpoint endpoint) {
        ObjectNode operation = AnswerSchemas.node()
                .put(
                        "operationId",
                        Text.of(endpoint.method())
                                + endpoint.path().replaceAll("[{}]", "").replaceAll("\\W", "-"))
                .put("summary", endpoint.summary());
        ArrayNode security = operation.putArray("security");
        security.addObject().putArray(TOKEN).add(Text.of(endpoint.role()));
        if (endpoint.role() == Role.READER) {
            // An empty requirement: some servers let anyone read.
            security.addObject();
        }
        ArrayNode parameters = operation.putArray("parameters");
        endpoint.parameters()
                .forEach(field -> parameters.add(parameter(field, endpoint.isInPath(field) ? "path" : "query")));
        endpoint.headers().forEach(field -> parameters.add(parameter(field, "header")));
        if (!endpoint.takes().isEmpty()) {
            operation.putObject("requestBody").put("required", true).set("content", content(endpoint.takes()));
        }
        ObjectNode responses = operation.putObject("responses");
        responses.putObject("200").put("description", "The answer.").set("content", content(endpoint.gives()));
        if (endpoint.method() == HttpMethod.GET) {
            responses.putObject("304").put("description", "The answer has the ETag given in If-None-Match.");
        }
        responses
                .putObject("default")
                .put("description", "A refusal or a failure.")
                .set("content", content(List.of(new Body(Problem.MEDIA_TYPE, Problem.class))));
        return operation;
    }

    private static ObjectNode parameter(Field field, String place) {
        ObjectNode schema = AnswerSchemas.single(field.rawType());
        return AnswerSchemas.node()
                .put("name", field.name())
                .put("in", place)
                .put("required", field.required() || place.equals("path"))
                .put("description", FieldDescriptions.of("parameter", field))
                .set("schema", schema.isEmpty() ? AnswerSchemas.single(String.class) : schema);
    }

    private ObjectNode content(List<Body> bodies) {
        ObjectNode content = AnswerSchemas.node();
        bodies.forEach(body -> content.putObject(body.mediaType())
                .set("schema", body.type() == ParsedCommand.class ? commands.log() : answers.of(body.type())));
        return content;
    }
}
