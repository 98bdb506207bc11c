package org.gridledger.report.incident;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.commands.CommandTypes;

/** Answers end some sentences by telling their user what to type or import next. A report's reader has no use for that. */
final class CommandHints {
    private static final Pattern HINT = Pattern.compile("(?:^|(?<=\\. ))(?:"
            + "Import (?:AEMO's|the window's|it\\b|a table|[A-Z_]{6,})"
            + "|Record its result|Record what it says"
            + "|(?:Use|Record|Add|Start|See|Narrow) [^.]{0,60}?(?:gridledger | --[a-z]|\\b(?:"
            + CommandTypes.all().stream()
                    .map(CommandTypes.CommandType::name)
                    .filter(name -> name.contains("-"))
                    .collect(Collectors.joining("|"))
            + ")\\b))");

    private CommandHints() {}

    /** The text up to its first hint. */
    static String removedFrom(String text) {
        Matcher hint = HINT.matcher(text);
        return hint.find() ? text.substring(0, hint.start()).strip() : text;
    }
}
