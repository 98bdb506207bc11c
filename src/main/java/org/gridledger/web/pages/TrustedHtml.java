package org.gridledger.web.pages;

import gg.jte.Content;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.projections.Evidence;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.files.HtmlFile;
import org.gridledger.report.markup.HtmlRenderer;
import org.gridledger.report.markup.SvgRenderer;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The only source of unescaped markup in templates. All of it comes from the report's renderers, which escape users' text. */
public final class TrustedHtml {
    private final @Nullable Long pin;
    private final HtmlRenderer renderer;

    /** Links to events keep the ledger position that the page is pinned to, if it is. */
    public TrustedHtml(@Nullable Long pin) {
        this.pin = pin;
        this.renderer = new HtmlRenderer(this::event);
    }

    public String event(long position) {
        return PageUrl.event(position, pin).href();
    }

    /** A document's blocks, with each table cut to a number of rows. */
    public Content body(Document document, int headingLevel, int maxRows) {
        return markup(document.blocks().stream()
                .flatMap(block -> shortened(block, maxRows))
                .map(block -> renderer.block(block, headingLevel))
                .collect(Collectors.joining()));
    }

    /** A whole report, as its HTML file has it. */
    public static Content report(Document document) {
        return markup(HtmlFile.preview(document));
    }

    public Content cited(List<Evidence> evidence) {
        return markup(renderer.cell(Cell.of(evidence)));
    }

    public Content drawing(Drawing drawing) {
        return markup(SvgRenderer.render(drawing, this::event));
    }

    private static Stream<Block> shortened(Block block, int maxRows) {
        Table table = Table.in(block).orElse(null);
        if (table != null && table.rows().size() > maxRows) {
            return Stream.of(
                    table.first(maxRows),
                    new Block.Paragraph(
                            "Only the first " + Text.count(maxRows, "row") + " of "
                                    + Cell.of(table.rows().size()).text() + " are shown here.",
                            List.of()));
        }
        return Stream.of(block);
    }

    private static Content markup(String html) {
        return output -> output.writeContent(html);
    }
}
