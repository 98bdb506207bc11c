package org.gridledger.importing.incidentlog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gridledger.importing.incidentlog.LogParseState.Stopped;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds values from the YAML parser's events. Nothing resolves a scalar's type, so 08:05, no and 1.10 stay text. */
final class YamlValues {
    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");
    private static final String MERGE = "<<";

    /** An anchored value, with the number of values and of levels that each alias of it stands for. */
    private record Anchored(@Nullable Object value, long size, int height) {}

    private final Parser parser;
    private final long linesBefore;
    private final LogParseState reading;
    private final boolean excerpt;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private int deepest;

    /** An excerpt may use anchors that are defined outside it. */
    YamlValues(String text, long linesBefore, LogParseState reading, boolean excerpt) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(LogLimits.MAX_CHARS);
        this.parser = new ParserImpl(new StreamReader(text), options);
        this.linesBefore = linesBefore;
        this.reading = reading;
        this.excerpt = excerpt;
    }

    void commands() {
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            if (parser.checkEvent(Event.ID.SequenceStart)) {
                parser.getEvent();
                while (!ends(Event.ID.SequenceEnd)) {
                    reading.entry(line(), value(1));
                }
            } else if (parser.peekEvent() instanceof NodeEvent) {
                reading.entry(line(), value(1));
            } else {
                parser.getEvent();
            }
        }
    }

    private @Nullable Object value(int depth) {
        long line = line();
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent) {
            return alias(event.getAnchor(), line, depth);
        }
        long valuesBefore = reading.values();
        int deepestBefore = deepest;
        deepest = depth;
        reading.count(line, 1, depth);
        Object value = event instanceof ScalarEvent scalar
                ? text(scalar, line)
                : event instanceof MappingStartEvent start ? map(start.isFlow(), depth) : list(depth);
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(value, reading.values() - valuesBefore, deepest - depth));
        }
        deepest = Math.max(deepest, deepestBefore);
        return value;
    }

    private @Nullable Object alias(String name, long line, int depth) {
        if (++aliases > LogLimits.MAX_ALIASES) {
            throw Stopped.byLimit(
                    line,
                    "the log uses an alias more than the limit of " + Text.count(LogLimits.MAX_ALIASES, "time")
                            + ". Write the values out.");
        }
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            if (!excerpt) {
                reading.problem(
                        line,
                        Text.quoted("*" + name)
                                + " names no earlier anchor. If it is meant as text, put it in quotes.");
            }
            return null;
        }
        deepest = Math.max(deepest, depth + anchored.height());
        reading.count(line, anchored.size(), deepest);
        return anchored.value();
    }

    private @Nullable String text(ScalarEvent scalar, long line) {
        String tag = scalar.getTag();
        if (tag != null && !tag.equals("tag:yaml.org,2002:str")) {
            reading.problem(
                    line, "a value that starts with ! is a YAML tag, which a log has no use for. Put it in quotes.");
        }
        return tag == null && scalar.isPlain() && NULLS.contains(scalar.getValue()) ? null : scalar.getValue();
    }

    private List<Object> list(int depth) {
        List<Object> list = new ArrayList<>();
        while (!ends(Event.ID.SequenceEnd)) {
            Optional.ofNullable(value(depth + 1)).ifPresent(list::add);
        }
        return list;
    }

    private Map<String, Object> map(boolean inBraces, int depth) {
        Map<String, Object> map = new LinkedHashMap<>();
        Map<String, Object> merged = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        while (!ends(Event.ID.MappingEnd)) {
            long line = line();
            if (!(parser.getEvent() instanceof ScalarEvent key)) {
                throw Stopped.bySyntax(line, "a field's name is wanted here, not a list, a map or an alias.");
            }
            String name = key.getValue();
            reading.name(line, name, seen);
            // In braces a comma ends a value, so {amount: 1,500} would otherwise be read as 1.
            if (inBraces
                    && parser.peekEvent() instanceof ScalarEvent next
                    && next.isPlain()
                    && next.getValue().isEmpty()) {
                reading.problem(
                        line,
                        Text.quoted(name) + " has no value. If it belongs to the value before it, put"
                                + " that whole value in quotes; write a number with no commas, like 1234.56.");
            }
            Object value = value(depth + 1);
            if (name.equals(MERGE) && key.isPlain()) {
                merge(value, merged, line);
            } else if (value != null) {
                map.put(name, value);
            }
        }
        merged.keySet().removeAll(seen);
        map.putAll(merged);
        return map;
    }

    private void merge(@Nullable Object value, Map<String, Object> merged, long line) {
        if (value instanceof Map<?, ?> fields) {
            fields.forEach((name, item) -> merged.putIfAbsent(name.toString(), item));
        } else if (value instanceof List<?> several) {
            several.forEach(item -> merge(item, merged, line));
        } else if (value != null) {
            reading.problem(line, "<< takes the fields of another map, like <<: *defaults.");
        }
    }

    private boolean ends(Event.ID end) {
        boolean ends = parser.checkEvent(end);
        if (ends) {
            parser.getEvent();
        }
        return ends;
    }

    private long line() {
        return linesBefore + parser.peekEvent().getStartMark().getLine() + 1;
    }
}
