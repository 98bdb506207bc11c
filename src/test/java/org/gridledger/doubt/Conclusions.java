package org.gridledger.doubt;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gridledger.app.Answer;
import org.gridledger.projections.View;
import org.gridledger.testing.Answers;
import org.gridledger.testing.Cli;

/** Some conclusions of some answers, as a program reads them from JSON: each is certain unless it is unknown or has a qualifier. */
record Conclusions(Map<String, Optional<String>> certain) {
    private static final Set<String> UNKNOWN = Set.of("null", "\"unknown\"", "\"undetermined\"", "\"unrecorded\"", "");

    Conclusions() {
        this(new TreeMap<>());
    }

    /** Adds fields, each a name or a path such as {@code prices.SA1}, or a list with the fields of its items, as in {@code conditions: from to}. */
    Conclusions of(View view, String... fields) {
        JsonNode answer = new Cli.Run(0, new String(Answer.json(view), StandardCharsets.UTF_8), "").json();
        List<String> qualified = answer.path("qualifiers").findValuesAsText("field");
        String subject =
                view.getClass().getSimpleName() + answer.path("interval").asText();
        for (String field : fields) {
            String[] parts = field.split(":? ", -1);
            JsonNode value = answer.at("/" + parts[0].replace('.', '/'));
            answer.required(parts[0].split("\\.", -1)[0]);
            boolean doubted = qualified.stream().anyMatch(path -> (parts[0] + ".").startsWith(path + "."));
            if (parts.length == 1) {
                certain.put(
                        subject + " " + field,
                        Optional.of(value.toString()).filter(text -> !doubted && !UNKNOWN.contains(text)));
            } else {
                boolean disputed = doubted
                        || answer.path("qualifiers")
                                .valueStream()
                                .anyMatch(doubt -> doubt.path("kind").asText().equals("disputed")
                                        && doubt.path("field").asText().startsWith(parts[0] + "["));
                certain.put(
                        subject + " " + parts[0],
                        Optional.of(Answers.rows(value, Arrays.copyOfRange(parts, 1, parts.length))
                                        .toString())
                                .filter(text -> !disputed));
            }
        }
        return this;
    }

    /** Those that are certain here and in an earlier set, and differ. */
    List<String> contradictions(Conclusions earlier) {
        return certain.entrySet().stream()
                .filter(now -> now.getValue().isPresent()
                        && earlier.certain
                                .get(now.getKey())
                                .filter(then -> !then.equals(now.getValue().get()))
                                .isPresent())
                .map(now -> now.getKey() + " was "
                        + earlier.certain.get(now.getKey()).orElseThrow() + " and is "
                        + now.getValue().orElseThrow())
                .toList();
    }
}
