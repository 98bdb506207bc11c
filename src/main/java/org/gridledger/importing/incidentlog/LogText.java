package org.gridledger.importing.incidentlog;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Pattern;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.Origin;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads commands from YAML, JSON or JSON Lines: a list of them, a single one, or one after another. */
public final class LogText {
    /** JSON quotes its names; YAML in brackets usually does not. */
    private static final Pattern OPENS_AS_JSON = Pattern.compile("[\\s\\[]*+\\{\\s*+\"");

    private LogText() {}

    /** For text that came from no file, such as a request's body. Problems name their line. */
    public static List<RawCommand> entries(String text) {
        return entries(text, line -> null);
    }

    /** For a file's text; {@code origins} gives the place of each line. */
    public static List<RawCommand> entries(String text, LongFunction<@Nullable Origin> origins) {
        LogParseState reading = new LogParseState(line ->
                Optional.ofNullable(origins.apply(line)).map(Origin::place).orElse("line " + line));
        read(text, reading);
        return reading.commands().stream()
                .map(typed -> new RawCommand(typed.fields(), origins.apply(typed.line())))
                .toList();
    }

    static boolean isJson(String text) {
        return OPENS_AS_JSON.matcher(text).lookingAt();
    }

    static void read(String text, LogParseState reading) {
        String body = text.startsWith("\ufeff") ? text.substring(1) : text;
        if (body.length() > LogLimits.MAX_CHARS) {
            reading.problem(
                    1,
                    "the log is longer than the limit of " + Text.count(LogLimits.MAX_CHARS, "character")
                            + ". Split it up.");
        } else if (isJson(body)) {
            // Broken JSON gets no second try as YAML, which would take a value such as 12 34 for text.
            JsonLog.read(body, reading);
        } else {
            YamlLog.read(body, reading);
        }
    }
}
