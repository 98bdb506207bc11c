package org.gridledger.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Fits text to a terminal. */
public final class LineWrapper {
    /** Control characters could move the cursor, and direction overrides could reorder what is shown. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\u202a-\\u202e\\u2066-\\u2069&&[^\\n]]");

    private LineWrapper() {}

    /** Users' text with nothing left that a terminal would obey. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** Breaks at spaces, and within a word only when it is longer than a line. */
    static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : printable(text).split("\n", -1)) {
            int start = 0;
            while (paragraph.length() - start > width) {
                int space = paragraph.lastIndexOf(' ', start + width);
                int end = space > start ? space : start + width;
                end += Character.isLowSurrogate(paragraph.charAt(end)) ? 1 : 0;
                lines.add(paragraph.substring(start, end));
                start = space > start ? end + 1 : end;
            }
            lines.add(paragraph.substring(start));
        }
        return lines;
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
