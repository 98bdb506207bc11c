package org.gridledger.importing.incidentlog;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.importing.incidentlog.LogParseState.Stopped;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.reader.StreamReader;

/** YAML. A parser stops at its first syntax error, so after one each item of the list is tried alone to find the rest. */
final class YamlLog {
    private static final Pattern ITEM = Pattern.compile("^-(?=\\s)", Pattern.MULTILINE);

    private YamlLog() {}

    static void read(String text, LogParseState reading) {
        try {
            parse(text, 0, reading, false);
        } catch (Stopped stop) {
            if (stop.pastLimit() || !findsBrokenItems(text, reading)) {
                reading.problem(stop);
            }
        }
    }

    private static boolean findsBrokenItems(String text, LogParseState reading) {
        boolean found = false;
        Matcher items = ITEM.matcher(text);
        long linesBefore = 0;
        for (int start = 0; start < text.length() && !reading.isFull(); ) {
            int end = items.find() ? items.start() : text.length();
            String item = text.substring(start, end);
            try {
                parse(item, linesBefore, reading, true);
            } catch (Stopped stop) {
                reading.problem(stop);
                found = true;
                if (stop.pastLimit()) {
                    break;
                }
            }
            linesBefore += item.lines().count();
            start = end;
        }
        return found;
    }

    private static void parse(String text, long linesBefore, LogParseState reading, boolean excerpt) {
        refuseControlCharacters(text, linesBefore);
        try {
            new YamlValues(text, linesBefore, reading, excerpt).commands();
        } catch (MarkedYAMLException e) {
            // An unclosed bracket or quote is noticed only at the end, but is mended where it opens.
            boolean unclosed = e.getContextMark() != null && e.getProblem().matches(".*(stream end|end of stream).*");
            Mark mark = unclosed ? e.getContextMark() : e.getProblemMark();
            throw Stopped.bySyntax(
                    linesBefore + (mark == null ? 0 : mark.getLine()) + 1,
                    "this is not well-formed YAML: " + e.getProblem().replaceAll("\\p{Cc}", " ")
                            + ". Check the indentation and brackets, and quote any text that holds a colon or a comma.");
        } catch (YAMLException | NumberFormatException e) {
            throw Stopped.bySyntax(linesBefore + 1, "this is not well-formed YAML: " + e.getMessage() + ".");
        }
    }

    /** The parser would refuse these too, but without saying on which line. */
    private static void refuseControlCharacters(String text, long linesBefore) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            if (!StreamReader.isPrintable(text.codePointAt(i))) {
                throw Stopped.bySyntax(
                        linesBefore + text.substring(0, i + 1).lines().count(),
                        String.format(
                                Locale.ROOT, "YAML cannot hold the character U+%04X. Remove it.", text.codePointAt(i)));
            }
        }
    }
}
