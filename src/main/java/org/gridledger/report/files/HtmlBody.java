package org.gridledger.report.files;

import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.report.markup.HtmlRenderer;
import org.gridledger.report.markup.MarkupEscaper;

/** The words of a document as well-formed HTML. A screen and paper set tables and figures differently. */
abstract class HtmlBody implements DocumentWriter {
    final DocumentWalker walker;
    final HtmlRenderer html;
    final StringBuilder out = new StringBuilder();

    HtmlBody(DocumentWalker walker) {
        this.walker = walker;
        this.html = new HtmlRenderer(walker.links());
    }

    @Override
    public void title(String text) {
        out.append("<h1>").append(MarkupEscaper.escape(text)).append("</h1>\n");
    }

    @Override
    public void contents(List<Entry> sections) {
        out.append("<p class=\"caption\">Contents</p><ul class=\"contents\">");
        sections.forEach(entry -> out.append("<li><a href=\"#")
                .append(entry.anchor())
                .append("\">")
                .append(MarkupEscaper.escape(entry.text()))
                .append("</a></li>"));
        out.append("</ul>\n");
    }

    @Override
    public void heading(Entry heading) {
        String element = "h" + Math.min(heading.level() + 1, 6);
        out.append("<" + element + " id=\"" + heading.anchor() + "\">" + MarkupEscaper.escape(heading.text()) + "</"
                + element + ">\n");
    }

    @Override
    public void paragraph(Cell text, Block.Prose.Role role) {
        out.append(html.block(new Block.Prose(text, role), 2));
    }

    @Override
    public void list(Block.ItemList list) {
        out.append(html.block(list, 2));
    }

    /** @param attributes markup for inside its start tag */
    static String image(Block.Picture picture, String attributes) {
        return "<img class=\"picture\" alt=\""
                + MarkupEscaper.escape(picture.caption().isEmpty() ? "A picture" : picture.caption()) + "\""
                + attributes + " src=\"" + picture.dataUri() + "\"/>";
    }

    /** The attribute that makes a row the target of links, if it is one. */
    static String target(RowAnchors anchors, List<Cell> row) {
        String anchor = anchors.of(row);
        return anchor == null ? "" : " id=\"" + anchor + "\"";
    }
}
