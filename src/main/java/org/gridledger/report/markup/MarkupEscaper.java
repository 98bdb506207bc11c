package org.gridledger.report.markup;

import java.util.regex.Pattern;

/** Makes any text safe inside HTML or XML. */
public final class MarkupEscaper {
    /** What XML cannot hold, and the controls that would reorder the text around them. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t]]");

    /** A negative amount. A line must not break after its minus sign, or it would read as positive. */
    public static final Pattern NEGATIVE = Pattern.compile("(?<=[ (])-\\$?\\d+(?:[.,]\\d+){0,8}");

    private MarkupEscaper() {}

    /** The text with plain line ends, and the replacement character for each that cannot be shown. */
    public static String printable(String text) {
        return UNPRINTABLE
                .matcher(text.replace("\r\n", "\n").replace('\r', '\n'))
                .replaceAll("\uFFFD");
    }

    /** For an element's content or a quoted attribute. */
    public static String escape(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
