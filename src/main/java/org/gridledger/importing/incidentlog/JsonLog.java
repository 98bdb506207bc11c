package org.gridledger.importing.incidentlog;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridledger.importing.incidentlog.LogParseState.Stopped;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** JSON and JSON Lines. A number keeps the digits that it was written with. */
final class JsonLog {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();

    private final JsonParser parser;
    private final long linesBefore;
    private final LogParseState reading;

    private JsonLog(JsonParser parser, long linesBefore, LogParseState reading) {
        this.parser = parser;
        this.linesBefore = linesBefore;
        this.reading = reading;
    }

    static void read(String text, LogParseState reading) {
        try {
            if (hasOneCommandPerLine(text)) {
                readLines(text, reading);
            } else {
                read(text, 0, reading);
            }
        } catch (Stopped stop) {
            reading.problem(stop);
        }
    }

    private static boolean hasOneCommandPerLine(String text) {
        return text.lines().filter(line -> !line.isBlank()).allMatch(line -> line.startsWith("{"));
    }

    /** Each line stands alone, so one that is broken does not hide the next. */
    private static void readLines(String text, LogParseState reading) {
        Iterator<String> lines = text.lines().iterator();
        for (long before = 0; lines.hasNext() && !reading.isFull(); before++) {
            try {
                read(lines.next(), before, reading);
            } catch (Stopped stop) {
                if (stop.pastLimit()) {
                    throw stop;
                }
                reading.problem(stop);
            }
        }
    }

    private static void read(String text, long linesBefore, LogParseState reading) {
        try (JsonParser parser = JSON.createParser(text)) {
            new JsonLog(parser, linesBefore, reading).commands();
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            String cause = e.getOriginalMessage()
                    .replaceAll("(?s)\\s*(\\(start marker|\\(for \\w+ starting|: enable `|, from `).*", "");
            throw Stopped.bySyntax(
                    linesBefore + (where == null ? 1 : Math.max(1, where.getLineNr())),
                    "this is not well-formed JSON. " + Text.sentence(cause.replaceAll("\\p{Cc}", " ")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void commands() throws IOException {
        while (parser.nextToken() != null) {
            if (parser.currentToken() == JsonToken.START_ARRAY) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    reading.entry(line(), value(1));
                }
            } else {
                reading.entry(line(), value(1));
            }
        }
    }

    private @Nullable Object value(int depth) throws IOException {
        reading.count(line(), 1, depth);
        return switch (parser.currentToken()) {
            case START_OBJECT -> map(depth);
            case START_ARRAY -> list(depth);
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }

    private Map<String, Object> map(int depth) throws IOException {
        Map<String, Object> map = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            reading.name(line(), name, seen);
            parser.nextToken();
            Optional.ofNullable(value(depth + 1)).ifPresent(value -> map.put(name, value));
        }
        return map;
    }

    private List<Object> list(int depth) throws IOException {
        List<Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Optional.ofNullable(value(depth + 1)).ifPresent(list::add);
        }
        return list;
    }

    private long line() {
        return linesBefore + parser.currentTokenLocation().getLineNr();
    }
}
