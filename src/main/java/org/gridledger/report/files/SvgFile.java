package org.gridledger.report.files;

import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.drawing.Figure;
import org.gridledger.report.drawing.TimeAxis;
import org.gridledger.report.drawing.VerticalLayout;
import org.gridledger.report.markup.EventLinks;
import org.gridledger.report.markup.SvgRenderer;
import org.gridledger.text.BadInput;

/** A document's figures as one picture. */
final class SvgFile {
    private SvgFile() {}

    static String of(Document document) {
        List<Figure> figures = document.blocks().stream()
                .flatMap(block -> Figure.of(block, TimeAxis.PAGE_WIDTH).stream())
                .toList();
        BadInput.unless(!figures.isEmpty(), "this answer has no chart to draw as SVG. Choose another kind of file.");
        VerticalLayout layout = new VerticalLayout(TimeAxis.PAGE_WIDTH).heading(document.title());
        figures.forEach(figure -> layout.heading(figure.caption()).add(figure.drawing()));
        if (document.blocks().get(document.blocks().size() - 1) instanceof Block.Paragraph footnote) {
            layout.text(footnote.text());
        }
        return of(layout.finish(document.title()));
    }

    static String of(Drawing drawing) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + SvgRenderer.render(drawing, EventLinks.NONE) + "\n";
    }
}
