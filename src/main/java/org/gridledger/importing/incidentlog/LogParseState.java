package org.gridledger.importing.incidentlog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One pass over a log: the entries and the problems found so far, and how much of each limit is used. */
final class LogParseState {
    /** A problem after which the rest of the text cannot be read. */
    static final class Stopped extends RuntimeException {
        private final long line;
        private final String problem;
        private final boolean pastLimit;

        private Stopped(long line, String problem, boolean pastLimit) {
            super(problem, null, false, false);
            this.line = line;
            this.problem = problem;
            this.pastLimit = pastLimit;
        }

        static Stopped bySyntax(long line, String problem) {
            return new Stopped(line, problem, false);
        }

        static Stopped byLimit(long line, String problem) {
            return new Stopped(line, problem, true);
        }

        boolean pastLimit() {
            return pastLimit;
        }
    }

    /** A command as it was typed, and the line that it starts on. */
    record Typed(long line, Map<String, Object> fields) {}

    private record Problem(long line, String text) {}

    private final LongFunction<String> places;
    private final List<Typed> commands = new ArrayList<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Map<String, String> names = new HashMap<>();
    private long values;
    private long entries;

    LogParseState(LongFunction<String> places) {
        this.places = places;
    }

    /** Takes one command. An absent one, such as an empty list item, is passed over. */
    void entry(long line, @Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> fields = new LinkedHashMap<>();
            map.forEach((name, item) -> fields.put(names.computeIfAbsent(name.toString(), same -> same), item));
            commands.add(new Typed(line, Collections.unmodifiableMap(fields)));
        } else if (value != null) {
            problem(
                    line,
                    "named fields are wanted here, like {name: value, ...}, not "
                            + (value instanceof String text ? Text.quoted(text) : "a list") + ".");
        }
    }

    /** Notes a name in a map, which must not be among those already seen in it. */
    void name(long line, String name, Set<String> seen) {
        if (!seen.add(name)) {
            problem(line, Text.quoted(name) + " is given twice. Keep one.");
        }
    }

    void count(long line, long more, int depth) {
        if (depth == 1 && ++entries > LogLimits.maxEntries()) {
            throw Stopped.byLimit(
                    line,
                    "the log holds more than " + Text.count(LogLimits.maxEntries(), "command")
                            + ", which is the most that this process has the memory to record at once. Split it up, or have whoever runs it allow more, with GRIDLEDGER_JAVA_OPTS=-Xmx2g.");
        }
        values += more;
        if (values > LogLimits.MAX_VALUES) {
            throw Stopped.byLimit(
                    line,
                    "the log holds more than the limit of " + Text.count(LogLimits.MAX_VALUES, "value")
                            + ", with any aliases written out. Split it up.");
        }
        if (depth > LogLimits.MAX_DEPTH) {
            throw Stopped.byLimit(
                    line,
                    "lists and maps are nested past the limit of " + LogLimits.MAX_DEPTH
                            + " levels. Check the brackets.");
        }
    }

    long values() {
        return values;
    }

    void problem(long line, String text) {
        if (!isFull()) {
            problems.add(new Problem(line, text));
        }
    }

    void problem(Stopped stop) {
        problem(stop.line, stop.problem);
    }

    /** Whether so many problems are known that looking for more is of no use. */
    boolean isFull() {
        return problems.size() >= LogLimits.MAX_PROBLEMS;
    }

    /** The commands, or a refusal that lists every problem in line order. */
    List<Typed> commands() {
        if (problems.isEmpty()) {
            return List.copyOf(commands);
        }
        Stream<String> listed = problems.stream()
                .sorted(Comparator.comparingLong(Problem::line))
                .map(problem -> places.apply(problem.line()) + ": " + problem.text());
        Stream<String> more = isFull() ? Stream.of("There may be more problems after these.") : Stream.empty();
        throw new BadInput(BadInput.Kind.INVALID, Stream.concat(listed, more).toList());
    }
}
