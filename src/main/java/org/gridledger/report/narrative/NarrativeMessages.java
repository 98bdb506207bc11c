package org.gridledger.report.narrative;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** The mistakes and warnings that reading a narrative gives, each with its place. */
final class NarrativeMessages {
    private static final int MAX_EACH = 50;

    private final @Nullable String file;
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    NarrativeMessages(@Nullable String file) {
        this.file = file;
    }

    void mistake(Placeholders.Placeholder where, String problem) {
        mistakes.add(placed(where, problem));
    }

    void mistake(String problem) {
        mistakes.add(whole(problem));
    }

    void warning(Placeholders.Placeholder where, String doubt) {
        warnings.add(placed(where, doubt));
    }

    void warning(String doubt) {
        warnings.add(whole(doubt));
    }

    /** Refuses the whole narrative unless it is within a limit. */
    void require(boolean withinLimit, String problem) {
        if (!withinLimit) {
            throw refusal(problem);
        }
    }

    BadInput refusal(String problem) {
        return new BadInput(whole(problem));
    }

    List<String> mistakes() {
        return capped(mistakes);
    }

    List<String> warnings() {
        return capped(warnings);
    }

    private String whole(String message) {
        return file == null ? message : file + ": " + message;
    }

    private String placed(Placeholders.Placeholder where, String message) {
        return (file == null ? "line " : file + ":") + where.line() + ": " + where.typed() + ": " + message;
    }

    private static List<String> capped(Set<String> messages) {
        return messages.size() <= MAX_EACH
                ? List.copyOf(messages)
                : Stream.concat(
                                messages.stream().limit(MAX_EACH),
                                Stream.of("There are " + (messages.size() - MAX_EACH) + " more."))
                        .toList();
    }
}
