package org.gridledger.report.narrative;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.document.Cell;
import org.gridledger.document.TextRun;

/**
 * Gathers the runs of one paragraph, heading, item or cell. A figure's evidence is held back until its sentence ends,
 * since a note's number straight after a figure would look like part of it.
 */
final class InlineText {
    private static final Pattern SENTENCE_END = Pattern.compile("[.?!][\"”’)]?(?= [\\p{Lu}\"“])");

    /** A unit that an author writes straight after a figure, and that belongs before the figure's remark in brackets. */
    private static final Pattern UNIT = Pattern.compile("/MWh?\\b|%| (?:MWh?|minutes?|hours?|intervals?)\\b");

    private final List<TextRun> runs = new ArrayList<>();
    private final List<TextRun> heldBack = new ArrayList<>();
    private final StringBuilder words = new StringBuilder();
    private Set<TextRun.Style> styles = Set.of();

    /** Where the remark of the figure that the words end with begins; -1 if they end with none. */
    private int remarkAt = -1;

    /** The author's own text. */
    void text(String text, Set<TextRun.Style> style) {
        if (!style.equals(styles)) {
            closeRun();
            styles = style;
        }
        // The full stop may have come before a line break, which is given separately.
        int from = Math.max(0, words.length() - 3);
        Matcher unit = UNIT.matcher(text);
        if (remarkAt >= 0 && unit.lookingAt()) {
            words.insert(remarkAt, unit.group()).append(text, unit.end(), text.length());
        } else {
            words.append(text);
        }
        remarkAt = text.isEmpty() ? remarkAt : -1;
        if (heldBack.isEmpty()) {
            return;
        }
        Matcher end = SENTENCE_END.matcher(words).region(from, words.length());
        if (end.find()) {
            String rest = words.substring(end.end());
            words.setLength(end.end());
            release();
            words.append(rest);
        }
    }

    void figure(LedgerFigures.Value value, Set<TextRun.Style> style) {
        text("", style);
        if (words.length() > 1 && words.substring(words.length() - 2).equals(". ")) {
            words.setLength(words.length() - 1);
            release();
            words.append(' ');
        }
        int remark = value.remark().isEmpty() || !value.text().endsWith(")")
                ? -1
                : value.text().indexOf(" (");
        remarkAt = remark < 0 ? -1 : words.length() + remark;
        words.append(value.text());
        if (!value.evidence().isEmpty() || !value.remark().isEmpty()) {
            heldBack.add(TextRun.citing(value.evidence(), value.remark()));
        }
    }

    /** A note's number follows its word with no space, and takes the evidence of the figures before it. */
    void citation(LedgerFigures.Value value) {
        while (!words.isEmpty() && words.charAt(words.length() - 1) == ' ') {
            words.setLength(words.length() - 1);
        }
        heldBack.add(TextRun.citing(value.evidence(), value.remark()));
        release();
    }

    /** All that has been gathered, without spaces at its ends. This then starts again. */
    Cell take() {
        words.setLength(words.toString().stripTrailing().length());
        release();
        if (!runs.isEmpty() && !runs.get(0).is(TextRun.Style.CITATION)) {
            runs.set(
                    0,
                    TextRun.styled(
                            runs.get(0).text().stripLeading(), runs.get(0).styles()));
        }
        Cell cell = Cell.styled(runs);
        runs.clear();
        return cell;
    }

    private void release() {
        closeRun();
        runs.addAll(heldBack);
        heldBack.clear();
    }

    private void closeRun() {
        remarkAt = -1;
        if (!words.isEmpty()) {
            runs.add(TextRun.styled(words.toString(), styles));
            words.setLength(0);
        }
    }
}
