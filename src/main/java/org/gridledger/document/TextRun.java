package org.gridledger.document;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.gridledger.projections.Evidence;

/**
 * A stretch of text in one style, or a citation at that place in the text.
 *
 * @param text for a citation, any remark that its note should carry
 * @param cited the events that a citation names
 */
public record TextRun(String text, Set<Style> styles, List<Citation> cited) {
    public enum Style {
        BOLD,
        ITALIC,
        CODE,
        /** A citation that has no number yet. */
        CITATION,
        /** The text is the number of a note. */
        NOTE
    }

    public static TextRun plain(String text) {
        return styled(text, Set.of());
    }

    public static TextRun styled(String text, Set<Style> styles) {
        return new TextRun(text, styles, List.of());
    }

    public static TextRun citing(List<Citation> cited, String remark) {
        return new TextRun(remark, Set.of(Style.CITATION), cited);
    }

    public static TextRun citing(Collection<Evidence> evidence) {
        return citing(Citation.of(evidence), "");
    }

    public static TextRun note(int number) {
        return styled(Integer.toString(number), Set.of(Style.NOTE));
    }

    public boolean is(Style style) {
        return styles.contains(style);
    }

    /** As it reads where there are no styles. */
    public String plainText() {
        return is(Style.CITATION) ? "" : is(Style.NOTE) ? "[" + text + "]" : text;
    }
}
