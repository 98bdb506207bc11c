package org.gridledger.report.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.log.Cancellation;
import org.gridledger.projections.Evidence;
import org.gridledger.report.drawing.Figure;
import org.gridledger.report.files.DocumentWriter.Entry;
import org.gridledger.report.markup.EventLinks;
import org.gridledger.report.markup.HtmlRenderer;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Passes the parts of a document to a {@link DocumentWriter} in order, so that every kind of file has the same parts with the same numbers. */
final class DocumentWalker {
    /** The width of a drawing on A4, at which its labels are about as large as a table's text. */
    static final int PAPER_WIDTH = 720;

    /** The height of a picture that leaves room on its page for its caption. */
    static final double MAX_PICTURE_POINTS = 620;

    private static final int SECTIONS_FOR_CONTENTS = 6;
    private static final int MAX_PAGED_ROWS = 5000;

    private final Document document;
    private final Set<Long> cited;

    DocumentWalker(Document document) {
        this.document = document;
        this.cited = document.blocks().stream()
                .flatMap(block ->
                        block instanceof Block.Citations citations ? citations.evidence().stream() : Stream.empty())
                .map(Evidence::position)
                .collect(Collectors.toSet());
    }

    /** For a DOCX or PDF. It refuses a document with too many rows, which would be slow to make and too long to read. */
    static DocumentWalker paged(Document document) {
        long rows = document.blocks().stream()
                .flatMap(block -> Table.in(block).stream())
                .mapToLong(table -> table.rows().size())
                .sum();
        BadInput.unless(
                rows <= MAX_PAGED_ROWS,
                "the answer has " + Text.count(rows, "row") + ", and a DOCX or PDF takes "
                        + Text.count(MAX_PAGED_ROWS, "row") + ". Choose another kind of file, or ask about less.");
        return new DocumentWalker(document);
    }

    /** The anchor of an event's row in the table of citations; null if the document has none. */
    @Nullable
    String anchorOf(long position) {
        return cited.contains(position) ? "event_" + position : null;
    }

    EventLinks links() {
        return position -> cited.contains(position) ? "#" + anchorOf(position) : null;
    }

    List<Entry> headings() {
        List<Entry> entries = new ArrayList<>();
        for (Block block : document.blocks()) {
            if (block instanceof Block.Heading heading) {
                entries.add(new Entry(heading.text(), heading.level(), "section_" + (entries.size() + 1)));
            }
        }
        return entries;
    }

    void walk(DocumentWriter file, int drawingWidth) {
        List<Entry> headings = headings();
        List<Entry> sections =
                headings.stream().filter(entry -> entry.level() == 1).toList();
        int next = 0;
        boolean contentsPlaced = document.blocks().stream().anyMatch(Block.Contents.class::isInstance);
        Map<String, Integer> numbers = new HashMap<>();
        BiFunction<String, String, Caption> caption =
                (kind, text) -> new Caption(kind, text.isEmpty() ? 0 : numbers.merge(kind, 1, Integer::sum), text);
        file.title(document.title());
        for (Block block : document.blocks()) {
            Cancellation.check();
            if (block instanceof Block.Heading) {
                if (next == 0 && !contentsPlaced && sections.size() >= SECTIONS_FOR_CONTENTS) {
                    file.contents(sections);
                }
                file.heading(headings.get(next++));
            } else if (block instanceof Block.Paragraph paragraph) {
                file.paragraph(Cell.citing(paragraph), Block.Prose.Role.BODY);
            } else if (block instanceof Block.Prose prose) {
                file.paragraph(prose.text(), prose.role());
            } else if (block instanceof Block.Contents && !sections.isEmpty()) {
                file.contents(sections);
            } else if (block instanceof Block.ItemList list) {
                file.list(list);
            } else if (block instanceof Block.Details details) {
                file.details(details);
            } else if (block instanceof Block.Picture picture) {
                file.picture(caption.apply("Figure", picture.caption()), picture);
            }
            Table.in(block)
                    .ifPresent(table -> file.table(caption.apply("Table", table.caption()), table, anchorsIn(block)));
            Figure.of(block, drawingWidth)
                    .ifPresent(figure -> file.figure(caption.apply("Figure", figure.caption()), figure.drawing()));
        }
    }

    private DocumentWriter.RowAnchors anchorsIn(Block block) {
        if (block instanceof Block.Notes) {
            return row -> row.get(0).text().isEmpty()
                    ? null
                    : HtmlRenderer.noteAnchor(row.get(0).text());
        }
        return block instanceof Block.Citations
                ? row -> anchorOf(row.get(0).positions().get(0))
                : DocumentWriter.RowAnchors.NONE;
    }

    /** A style sheet that is bundled with the product. */
    static String resource(String name) throws IOException {
        return IOUtils.resourceToString("/report/" + name, StandardCharsets.UTF_8)
                .replace("\r\n", "\n");
    }
}
