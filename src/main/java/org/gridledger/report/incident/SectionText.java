package org.gridledger.report.incident;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.document.TextRun;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.nem.explain.Statement;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One section as it is written: its blocks, and the subjects on which it found nothing recorded. */
final class SectionText {
    static final int MAX_ROWS = 60;

    private final List<Block> blocks = new ArrayList<>();
    private final List<String> notRecorded = new ArrayList<>();
    private final List<TextRun> sentences = new ArrayList<>();
    private final ReportTimes times;
    private @Nullable String waitingHeading;

    SectionText(ReportTimes times) {
        this.times = times;
    }

    /** A heading that is shown only if something follows it; or, given null, none. */
    SectionText subheading(@Nullable String text) {
        endParagraph();
        waitingHeading = text;
        return this;
    }

    /** Adds to the open paragraph. */
    SectionText sentence(String text, Collection<Evidence> evidence) {
        sentences.add(TextRun.plain((sentences.isEmpty() ? "" : " ") + text));
        if (!evidence.isEmpty()) {
            sentences.add(TextRun.citing(evidence));
        }
        return this;
    }

    SectionText sentence(String text) {
        return sentence(text, List.of());
    }

    SectionText statement(Statement statement) {
        return sentence(statement.message(), statement.evidence());
    }

    SectionText endParagraph() {
        if (!sentences.isEmpty()) {
            append(new Block.Prose(Cell.styled(sentences), Block.Prose.Role.BODY));
            sentences.clear();
        }
        return this;
    }

    SectionText paragraph(String text, Collection<Evidence> evidence) {
        return endParagraph().sentence(text, evidence).endParagraph();
    }

    SectionText paragraph(String text) {
        return paragraph(text, List.of());
    }

    SectionText smallPrint(String text) {
        return add(new Block.Prose(Cell.of(text), Block.Prose.Role.SMALL_PRINT));
    }

    SectionText bullets(List<String> items) {
        return items.isEmpty() ? this : add(Block.ItemList.bullets(items));
    }

    /** Adds a table if it has rows, cut to a length that can be read. */
    SectionText table(Table table) {
        int rows = table.rows().size();
        if (rows > 0) {
            add(times.shortened(table.first(MAX_ROWS)));
        }
        return rows > MAX_ROWS
                ? smallPrint("That table shows the first " + MAX_ROWS + " of " + Text.count(rows, "row")
                        + ". The ledger holds them all.")
                : this;
    }

    /** The same, or else counts its subject among what is not recorded. */
    SectionText table(Table table, String subject) {
        return table.rows().isEmpty() ? notRecorded(subject) : table(table);
    }

    /** The subject is a noun phrase, such as "interconnector flows". */
    SectionText notRecorded(String subject) {
        notRecorded.add(subject);
        return this;
    }

    SectionText add(Block block) {
        endParagraph();
        append(block);
        return this;
    }

    private void append(Block block) {
        if (waitingHeading != null) {
            blocks.add(new Block.Heading(waitingHeading));
            waitingHeading = null;
        }
        blocks.add(block);
    }

    List<Block> blocks() {
        endParagraph();
        return List.copyOf(blocks);
    }

    List<String> subjectsNotRecorded() {
        return List.copyOf(notRecorded);
    }
}
