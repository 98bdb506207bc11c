package org.gridledger.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.Answer;
import org.gridledger.binding.Field;
import org.gridledger.binding.Json;
import org.gridledger.projections.Qualifier;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The fields of an interval's answer that a caller wants. A header names any doubt about them that the caller did not ask for. */
record FieldSelection(Set<String> names) {
    static final Field PARAMETER = new Field(
            "fields",
            String.class,
            false,
            "Give only these fields of each answer, with commas between, as in subjectToReview,outcome. Add qualifiers to get the doubts about those fields; otherwise a Ledger-Warning header says if there are any.");

    private static final int MAX_NAMED = 5;
    private static final String QUALIFIERS = "qualifiers";
    private static final Pattern FIELD_OF_PATH = Pattern.compile("(?:intervals\\[\\d+]\\.)?(\\w+).*");

    /** Takes the parameter out of those that were typed. Null if it is not there. */
    static @Nullable FieldSelection takeFrom(Map<String, String> typed, String mediaType) {
        String list = typed.remove(PARAMETER.name());
        if (list == null) {
            return null;
        }
        BadInput.unless(
                mediaType.equals(Endpoint.Body.JSON),
                "fields: it chooses among the fields of JSON. Leave it out for CSV.");
        List<String> known = Stream.of(IntervalView.class, Qualifier.All.class, Answer.Extras.class)
                .flatMap(type -> Field.of(type).stream())
                .map(Field::name)
                .toList();
        Set<String> names = Stream.of(list.split(",", -1)).map(String::strip).collect(Collectors.toSet());
        names.forEach(name -> BadInput.unless(
                known.contains(name),
                "fields: an answer has no field " + Text.quoted(name) + "." + Text.suggestion(name, known)));
        return new FieldSelection(names);
    }

    /** An answer about one interval, or about a list of them. */
    ApiResponse of(Answer<?> answer) {
        ObjectNode json;
        try {
            json = (ObjectNode) Json.ANSWERS.readTree(answer.json());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        json.withArrayProperty(QUALIFIERS)
                .removeIf(doubt -> !names.contains(
                        FIELD_OF_PATH.matcher(doubt.path("field").asText()).replaceFirst("$1")));
        List<String> unsaid = List.of();
        if (answer.view() instanceof IntervalView) {
            unsaid = names.contains(QUALIFIERS)
                    ? unsaid
                    : json.path(QUALIFIERS)
                            .valueStream()
                            .map(doubt -> doubt.path("field").asText() + " is "
                                    + doubt.path("kind").asText())
                            .distinct()
                            .toList();
            json.retain(names);
        } else {
            json.path("intervals").forEach(one -> ((ObjectNode) one).retain(names));
        }
        ApiResponse response = new ApiResponse(Json.bytes(Json.ANSWERS, json), Endpoint.Body.JSON, answer.position());
        if (!unsaid.isEmpty()) {
            response.warn(Text.firstFew(unsaid, MAX_NAMED, "other") + ". Add qualifiers to fields for the reasons.");
        }
        return response;
    }
}
