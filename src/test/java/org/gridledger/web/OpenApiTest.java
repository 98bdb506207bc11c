package org.gridledger.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gridledger.web.Calls.*;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Served;
import org.gridledger.testing.Served.Response;
import org.gridledger.text.PublicName;
import org.gridledger.web.schema.AnswerSchemas;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the published descriptions to what the server really says and takes. */
class OpenApiTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static Served served;
    private static Cli cli;
    private static JsonNode document;
    private static JsonSchema logs;

    @BeforeAll
    static void start(@TempDir Path folder) {
        served = Served.demo(folder);
        cli = Cli.in(folder);
        document = ok(served.get(API + "/openapi.json"));
        // Callers must allow for new fields, but here one that is not described is a fault.
        document.at("/components/schemas").forEach(schema -> {
            if (schema.has("description") || schema.has("required")) {
                ((ObjectNode) schema).put("additionalProperties", !schema.has("properties") || schema.has("allOf"));
            }
        });
        logs = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(ok(served.get(API + "/incident-log.schema.json")));
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    private static Set<ValidationMessage> faults(JsonNode schema, JsonNode value) {
        assertThat(schema.isObject()).as("the document has a schema for it").isTrue();
        ObjectNode whole = schema.deepCopy();
        whole.putObject("$defs").setAll((ObjectNode) document.at("/components/schemas"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"))
                .validate(value);
    }

    private static JsonNode schemaOf(String method, String route, Response response) {
        return document.path("paths")
                .path(API + route)
                .path(method)
                .path("responses")
                .path(response.status() == 200 ? "200" : "default")
                .path("content")
                .path(response.header("Content-Type"))
                .path("schema");
    }

    private static void assertDescribed(String method, String route, Response response) {
        assertThat(faults(schemaOf(method, route, response), response.json())).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> everyQuestionsExampleGetsTheCommandLinesAnswerInTheShapeDescribed() {
        return QueryCatalog.all().stream()
                .flatMap(question -> question.examples().stream()
                        .map(example ->
                                DynamicTest.dynamicTest(example, () -> ask(question, parameters(question, example)))));
    }

    private static void ask(QueryDefinition<?> question, Map<String, String> parameters) {
        List<String> line = new ArrayList<>(List.of(question.verb(), "--format", "json"));
        parameters.forEach((name, value) -> line.add(
                name.equals(question.argument())
                        ? value
                        : "--" + name.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT) + "=" + value));
        String route = question.routes().stream()
                .filter(path -> !fill(path, new HashMap<>(parameters)).contains("{"))
                .max(Comparator.comparing(String::length))
                .orElse("/" + question.verb());

        Response response = served.get(API + fill(route, new HashMap<>(parameters)));
        Cli.Run run = cli.run(line.toArray());

        assertDescribed("get", route, response);
        if (run.exit() == 0) {
            assertThat(ok(response)).isEqualTo(run.json());
        } else {
            assertThat(run.err()).contains(response.json().at("/problems/0").asText("no problem"));
        }
    }

    private static Map<String, String> parameters(QueryDefinition<?> question, String example) {
        List<String> words = WORD.matcher(example)
                .results()
                .map(word -> word.group(word.group(1) == null ? 2 : 1))
                .toList();
        Map<String, String> parameters = new HashMap<>();
        for (int i = 1; i < words.size(); i++) {
            String word = words.get(i);
            if (word.startsWith("--")) {
                String name = Pattern.compile("-(.)")
                        .matcher(word.substring(2))
                        .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
                parameters.put(
                        name, i + 1 == words.size() || words.get(i + 1).startsWith("--") ? "true" : words.get(++i));
            } else {
                parameters.put(question.argument(), word);
            }
        }
        parameters.remove("format");
        return parameters;
    }

    private static String fill(String route, Map<String, String> parameters) {
        parameters.replaceAll((name, value) ->
                URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20"));
        String path = Pattern.compile("\\{(\\w+)}")
                .matcher(route)
                .replaceAll(part -> Objects.requireNonNullElse(parameters.remove(part.group(1)), "{"));
        return parameters.entrySet().stream().map(Object::toString).collect(Collectors.joining("&", path + "?", ""));
    }

    @Test
    void theOtherRoutesAnswerInTheShapesDescribed() {
        Map<String, Response> gets = Map.of(
                "/events", served.get(API + "/events"),
                "/checkpoint", served.get(API + "/checkpoint", "Accept", "application/json"),
                "/proofs/inclusion/{position}", served.get(API + "/proofs/inclusion/2"),
                "/proofs/consistency/{earlierSize}", served.get(API + "/proofs/consistency/3"));
        Map<String, Response> posts = Map.of(
                "/intervals", served.post(API + "/intervals", "[\"1998-03-10 14:10\", \"2015-01-01 00:05\"]"),
                "/commands", write(served, COMMANDS, note("described")),
                "/imports", write(served, API + "/imports?name=a.json", note("uploaded")));

        Stream.concat(gets.values().stream(), posts.values().stream()).forEach(Calls::ok);
        gets.forEach((route, response) -> assertDescribed("get", route, response));
        posts.forEach((route, response) -> assertDescribed("post", route, response));
        assertDescribed("post", "/commands", served.post(COMMANDS, note("no token")));
    }

    /** Each line of the file is a schema or a command of the first release, and then its fields. */
    @Test
    void releasedSchemasAndCommandsKeepTheirNamesAndFields() throws IOException {
        assertThat(Files.readAllLines(Path.of("src/test/resources/released-schemas.txt")))
                .hasSizeGreaterThan(200)
                .allSatisfy(line -> {
                    List<String> names = List.of(line.split(" "));
                    JsonNode schema = document.at("/components/schemas").path(names.get(0));
                    assertThat(schema.isObject()).as(names.get(0)).isTrue();
                    assertThat(names.subList(1, names.size()))
                            .as(names.get(0))
                            .allMatch(schema.path("properties")::has);
                });
    }

    @Test
    void aSchemaIsNamedByItsDeclarationAndNotByItsClass() {
        @PublicName("Before")
        record Renamed(long position) {}
        @PublicName("Before")
        record Rival(long position) {}
        record Undeclared(long position) {}
        AnswerSchemas schemas = new AnswerSchemas("#/");

        assertThat(schemas.of(Renamed.class).get("$ref").asText()).isEqualTo("#/Before");
        assertThatThrownBy(() -> schemas.of(Rival.class)).hasMessageContaining("the same @PublicName");
        assertThatThrownBy(() -> schemas.of(Undeclared.class)).hasMessageContaining("needs a @PublicName");
    }

    @Test
    void aWrongAnswerDoesNotFitTheDescription() {
        Response response = served.get(NINE);
        JsonNode schema = schemaOf("get", "/intervals/{interval}", response);

        assertThat(faults(schema, ((ObjectNode) response.json()).put("subjectToReview", "maybe")))
                .isNotEmpty();
        assertThat(faults(schema, ((ObjectNode) response.json()).put("extra", 1)))
                .isNotEmpty();
        assertThat(faults(schema, ((ObjectNode) response.json()).without("outcome")))
                .isNotEmpty();
    }

    @Test
    void operationsHaveDistinctIdsAndDeclareTheirPathsParameters() {
        assertThat(document.findValuesAsText("operationId")).doesNotHaveDuplicates();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue().forEach(operation -> {
                    String rest = path.getKey();
                    for (JsonNode parameter : operation.get("parameters")) {
                        rest = rest.replace("{" + parameter.get("name").asText() + "}", "");
                    }
                    assertThat(rest).doesNotContain("{");
                }));
    }

    @TestFactory
    Stream<DynamicTest> theBundledLogsFitTheSchemaOfLogs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml")).toList().stream()
                    .map(file -> DynamicTest.dynamicTest(
                            file.toString(),
                            () -> assertThat(logs.validate(new YAMLMapper().readTree(file.toFile())))
                                    .isEmpty()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{command: confirm-prices, at: 2014-05-22 09:04, interval: 2014-05-22 09:00}",
                "{command: confirm-price, at: 2014-05-22 09:04}",
                "{command: confirm-price, at: 2014-05-22 09:04, interval: 2014-05-22 09:00, region: NSW1}",
                "{command: declare-state, at: 2014-05-22 09:04, incident: mt-piper-2014, state: fine}"
            })
    void theSchemaAndTheServerRefuseTheSameSlips(String command) throws IOException {
        assertThat(logs.validate(new YAMLMapper().readTree("[" + command + "]")))
                .isNotEmpty();
        assertThat(write(served, COMMANDS, command).status()).isEqualTo(400);
    }

    @Test
    void everyFieldAndParameterIsDescribedAndEveryDescriptionIsUsed() throws IOException {
        Map<String, JsonNode> fields = new TreeMap<>();
        document.at("/components/schemas")
                .properties()
                .forEach(schema -> schema.getValue().findValues("properties").stream()
                        .flatMap(JsonNode::propertyStream)
                        .forEach(field -> fields.put(schema.getKey() + "." + field.getKey(), field.getValue())));
        document.get("paths")
                .findValues("parameters")
                .forEach(list -> list.forEach(parameter ->
                        fields.put("parameter." + parameter.get("name").asText() + " " + fields.size(), parameter)));
        Properties descriptions = new Properties();
        descriptions.load(
                new StringReader(Files.readString(Path.of("src/main/resources/api/field-descriptions.properties"))));

        assertThat(fields).hasSizeGreaterThan(2000);
        assertThat(fields.keySet())
                .filteredOn(
                        name -> fields.get(name).path("description").asText().isBlank())
                .isEmpty();
        Set<String> given = fields.values().stream()
                .map(field -> field.get("description").asText())
                .collect(Collectors.toSet());
        assertThat(descriptions.stringPropertyNames())
                .filteredOn(key -> !given.contains(descriptions.getProperty(key)))
                .isEmpty();
    }
}
