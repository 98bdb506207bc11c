package org.gridledger.report.narrative;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A narrative with each figure, citation, section and comment swapped for a numbered mark. Markdown is read afterwards,
 * so that it cannot mistake a figure's brackets or underscores for its own, and no value from the ledger is ever read as markup.
 */
final class Placeholders {
    private static final char OPEN = '\uE000';
    private static final char CLOSE = '\uE001';
    private static final int MAX_CHARS = 300;
    private static final Pattern MARK = Pattern.compile(OPEN + "(\\d{1,7})" + CLOSE);
    private static final Pattern SECTION = Pattern.compile("section(?:\\s+(.*))?", Pattern.DOTALL);

    /** The characters that make a mark, and the numeric entities that Markdown would turn into them. */
    private static final Pattern RESERVED =
            Pattern.compile("[\\uE000\\uE001]|&#(?:0{0,2}5734[45]|[xX]0{0,2}[eE]00[01]);");

    enum Kind {
        FIGURE,
        CITATION,
        SECTION,
        COMMENT,
        /** Two opening braces that nothing closes. */
        UNCLOSED
    }

    /**
     * @param typed the whole of it, as the author wrote it
     * @param content what is inside its brackets
     * @param alone whether it has its line to itself
     */
    record Placeholder(Kind kind, String typed, String content, int line, boolean alone) {}

    private final List<Placeholder> all = new ArrayList<>();
    private final StringBuilder marked = new StringBuilder();

    Placeholders(String narrative) {
        String source = RESERVED.matcher(narrative).replaceAll("\uFFFD");
        int line = 1;
        int lastClosing = source.lastIndexOf("}}");
        for (int at = 0; at < source.length(); ) {
            Placeholder found = startingAt(source, at, line, lastClosing);
            int end = found != null
                    ? at + found.typed().length()
                    : Math.min(source.length(), at + (source.charAt(at) == '\\' ? 2 : 1));
            if (found == null) {
                marked.append(source, at, end);
            } else {
                marked.append(OPEN).append(all.size()).append(CLOSE);
                all.add(found);
            }
            for (; at < end; at++) {
                line += source.charAt(at) == '\n' ? 1 : 0;
            }
        }
    }

    private static @Nullable Placeholder startingAt(String source, int at, int line, int lastClosing) {
        if (source.startsWith("{{!", at) && lastClosing > at) {
            return new Placeholder(Kind.COMMENT, source.substring(at, source.indexOf("}}", at) + 2), "", line, false);
        }
        if (source.startsWith("[#", at)) {
            String inside = upTo(source, at + 2, "]", "[");
            return inside == null || inside.isBlank()
                    ? null
                    : new Placeholder(Kind.CITATION, "[#" + inside + "]", inside.strip(), line, false);
        }
        if (!source.startsWith("{{", at)) {
            return null;
        }
        String inside = upTo(source, at + 2, "}}", "{{");
        if (inside == null) {
            return new Placeholder(Kind.UNCLOSED, "{{", "", line, false);
        }
        String typed = "{{" + inside + "}}";
        Matcher section = SECTION.matcher(inside.strip());
        return section.matches()
                ? new Placeholder(
                        Kind.SECTION,
                        typed,
                        Objects.requireNonNullElse(section.group(1), ""),
                        line,
                        isBlankToLineEnd(source, at - 1, -1) && isBlankToLineEnd(source, at + typed.length(), 1))
                : new Placeholder(Kind.FIGURE, typed, inside.strip(), line, false);
    }

    /** The text up to a closing mark on the same line; null if there is none before another opening. */
    private static @Nullable String upTo(String source, int from, String closing, String opening) {
        for (int at = from;
                at < Math.min(source.length(), from + MAX_CHARS)
                        && source.charAt(at) != '\n'
                        && !source.startsWith(opening, at);
                at++) {
            if (source.startsWith(closing, at)) {
                // Word processors put in no-break spaces unasked.
                return source.substring(from, at).replace('\u00a0', ' ');
            }
        }
        return null;
    }

    private static boolean isBlankToLineEnd(String source, int from, int step) {
        for (int at = from; at >= 0 && at < source.length() && source.charAt(at) != '\n'; at += step) {
            if (!Character.isWhitespace(source.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    String marked() {
        return marked.toString();
    }

    int count() {
        return all.size();
    }

    /** Passes on some marked text in order, as its words and its placeholders. */
    void split(String text, Consumer<String> words, Consumer<Placeholder> placeholders) {
        int reached = 0;
        for (Matcher mark = MARK.matcher(text); mark.find(); reached = mark.end()) {
            words.accept(text.substring(reached, mark.start()));
            placeholders.accept(all.get(Integer.parseInt(mark.group(1))));
        }
        words.accept(text.substring(reached));
    }

    boolean isOnlyComments(String text) {
        return MARK.matcher(text)
                .replaceAll(mark -> all.get(Integer.parseInt(mark.group(1))).kind() == Kind.COMMENT ? "" : "x")
                .isBlank();
    }

    /** Some marked text as the author typed it, which is how code is shown. */
    String restored(String text) {
        StringBuilder typed = new StringBuilder();
        split(text, typed::append, placeholder -> typed.append(placeholder.typed()));
        return typed.toString();
    }
}
