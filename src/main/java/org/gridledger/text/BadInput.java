package org.gridledger.text;

import java.util.List;
import java.util.function.Supplier;

/** Input that is refused. Each problem says where, why and what to do; nothing has been written. */
public final class BadInput extends RuntimeException {

    /** What sort of refusal this is, for callers that answer each sort differently. */
    public enum Kind {
        /** The input is malformed, or past a stated limit. */
        INVALID,
        /** It names something that the ledger does not hold. */
        NOT_FOUND,
        /** It is well formed, but the record makes it impossible. */
        CONFLICT
    }

    private final Kind kind;
    private final List<String> problems;

    public BadInput(String problem) {
        this(Kind.INVALID, List.of(problem));
    }

    public BadInput(Kind kind, List<String> problems) {
        super(String.join("\n", problems), null, false, false);
        this.kind = kind;
        this.problems = List.copyOf(problems);
    }

    public static BadInput notFound(String problem) {
        return new BadInput(Kind.NOT_FOUND, List.of(problem));
    }

    public static BadInput conflict(String problem) {
        return new BadInput(Kind.CONFLICT, List.of(problem));
    }

    /** Refuses with the problem unless the condition holds. */
    public static void unless(boolean condition, String problem) {
        if (!condition) {
            throw new BadInput(problem);
        }
    }

    /** The same refusal, with a place such as {@code incident.yaml:14} before each problem. */
    public BadInput at(String place) {
        return new BadInput(kind, problems.stream().map(p -> place + ": " + p).toList());
    }

    /** Runs a step, and puts a place before each problem if it is refused. */
    public static <T> T located(String place, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInput refused) {
            throw refused.at(place);
        }
    }

    public Kind kind() {
        return kind;
    }

    public List<String> problems() {
        return problems;
    }

    @Override
    public String getMessage() {
        return String.join("\n", problems);
    }
}
