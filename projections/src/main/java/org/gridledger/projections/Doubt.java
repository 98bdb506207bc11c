package org.gridledger.projections;

import java.util.List;
import java.util.Locale;
import org.gridledger.text.Text;

/**
 * One way in which a figure is not exact.
 *
 * @param words what is printed with the figure, such as {@code more than} or {@code 6 of 12 intervals}
 * @param message the reason, in sentences
 */
public record Doubt(Kind kind, String words, String message, List<Evidence> evidence) {
    public enum Kind {
        AT_LEAST,
        AT_MOST,
        ABOUT,
        /** It covers only part of what was asked about, and the rest could move it either way. */
        PARTIAL,
        /** It stands in for an end that is not on record. */
        OPEN_ENDED,
        /** Another source, or a notice that was not read, may say otherwise. */
        DISPUTED
    }

    public static Doubt atLeast(String message, List<Evidence> evidence) {
        return new Doubt(Kind.AT_LEAST, "at least", message, evidence);
    }

    public static Doubt atMost(String message, List<Evidence> evidence) {
        return new Doubt(Kind.AT_MOST, "at most", message, evidence);
    }

    public static Doubt about(String message, List<Evidence> evidence) {
        return new Doubt(Kind.ABOUT, "about", message, evidence);
    }

    public static Doubt openEnded(String message, List<Evidence> evidence) {
        return new Doubt(Kind.OPEN_ENDED, "no end on record", message, evidence);
    }

    public static Doubt disputed(String message, List<Evidence> evidence) {
        return new Doubt(Kind.DISPUTED, "disputed", message, evidence);
    }

    /** A gap that no event shows. */
    public static Doubt partial(String words, String message) {
        return new Doubt(Kind.PARTIAL, words, message, List.of());
    }

    /** The doubt that a finding of a conflict or a dispute leaves. */
    public static Doubt of(Finding finding) {
        return disputed(finding.message(), finding.evidence());
    }

    /**
     * None if every interval is held.
     *
     * @param what is held for them, such as {@code VIC1's spot price}
     */
    public static List<Doubt> partial(String what, long held, long intervals, List<Evidence> evidence) {
        String share = String.format(Locale.ROOT, "%,d of ", held) + Text.count(intervals, "interval");
        return held >= intervals
                ? List.of()
                : List.of(new Doubt(
                        Kind.PARTIAL, "covers " + share, "The record has " + what + " for " + share + ".", evidence));
    }

    /** Whether it is said before the figure, as "about" is. */
    boolean leads() {
        return kind == Kind.AT_LEAST || kind == Kind.AT_MOST || kind == Kind.ABOUT;
    }
}
