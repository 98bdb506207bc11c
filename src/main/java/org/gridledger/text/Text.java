package org.gridledger.text;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How names and counts are spelled, in input and in output. */
public final class Text {
    private static final int MAX_QUOTED_CHARS = 80;
    private static final String SEPARATORS = " \t\n\u000b\f\r\u00a0_-";

    private Text() {}

    /** Marks an enum whose constants keep their capitals when shown, as AEMO's region ids are. */
    public interface KeepsCapitals {}

    /** A constant as users see it: {@code not-secure}. */
    public static String of(Enum<?> constant) {
        return constant instanceof KeepsCapitals
                ? constant.name()
                : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A constant as it reads in a sentence: {@code not secure}. */
    public static String plain(Enum<?> constant) {
        return of(constant).replace('-', ' ');
    }

    /** {@code firstInterval} or {@code FirstInterval} as {@code first-interval}. */
    public static String hyphenated(String camelCase) {
        return camelCase
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[a-z])(?=[0-9])", "-")
                .toLowerCase(Locale.ROOT);
    }

    /** A name without case, spaces, hyphens or underscores, for matching what people type. */
    public static String folded(String name) {
        StringBuilder kept = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if (SEPARATORS.indexOf(name.charAt(i)) < 0) {
                kept.append(name.charAt(i));
            }
        }
        return kept.toString().toLowerCase(Locale.ROOT);
    }

    /** {@code 1 interval}, {@code 1,200 intervals}. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** {@code 1 minute}, {@code 1,440.5 minutes}. */
    public static String minutes(BigDecimal minutes) {
        return String.format(Locale.ROOT, "%,." + minutes.scale() + "f", minutes)
                + (minutes.compareTo(BigDecimal.ONE) == 0 ? " minute" : " minutes");
    }

    /** A limit in bytes as {@code 16 MB}, rounded down. */
    public static String megabytes(long bytes) {
        return (bytes >> 20) + " MB";
    }

    /** {@code a, b and c}. */
    public static String list(Collection<?> items) {
        List<String> texts = items.stream().map(String::valueOf).toList();
        int last = texts.size() - 1;
        return last < 1
                ? String.join("", texts)
                : String.join(", ", texts.subList(0, last)) + " and " + texts.get(last);
    }

    /** {@code a, b and 3 other units}. */
    public static String firstFew(Collection<?> items, int most, String noun) {
        return items.size() <= most
                ? list(items)
                : list(Stream.concat(items.stream().limit(most), Stream.of(count(items.size() - most, noun)))
                        .toList());
    }

    /** A user's text, quoted and cut short, for a message. */
    public static String quoted(String text) {
        String shown = text.length() > MAX_QUOTED_CHARS ? text.substring(0, MAX_QUOTED_CHARS) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** The text as a sentence: a capital first, and a full stop last. */
    public static String sentence(String text) {
        String body = text.strip();
        if (body.isEmpty()) {
            return body;
        }
        boolean closed = ".?!".indexOf(body.charAt(body.length() - 1)) >= 0;
        return capitalised(body) + (closed ? "" : ".");
    }

    /**
     * A sentence, with a space before it, that names the known word nearest to a mistyped one; empty if none is known.
     */
    public static String suggestion(String typed, Collection<String> known) {
        String folded = folded(typed.substring(0, Math.min(typed.length(), MAX_QUOTED_CHARS)));
        return known.stream()
                .min(Comparator.comparingInt(candidate -> editDistance(folded, folded(candidate))))
                .map(nearest -> " Did you mean " + nearest + "?")
                .orElse("");
    }

    /** The same, but empty unless a known word is within a slip or two of the typed one. */
    public static String closeSuggestion(String typed, Collection<String> known) {
        String folded = folded(typed.substring(0, Math.min(typed.length(), MAX_QUOTED_CHARS)));
        return suggestion(
                typed,
                known.stream()
                        .filter(word -> editDistance(folded, folded(word)) <= 2)
                        .toList());
    }

    private static int editDistance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int substitution = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }

    /** A name as any file system and an HTTP header can hold it. */
    public static String safeFileName(String name) {
        return name.replaceAll("[^A-Za-z0-9._-]+", "_");
    }
}
