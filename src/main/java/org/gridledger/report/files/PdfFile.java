package org.gridledger.report.files;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.markup.MarkupEscaper;

/** A4 pages with bookmarks, links and real text. */
final class PdfFile extends HtmlBody {
    private static final double POINTS_PER_PIXEL = 481.0 / DocumentWalker.PAPER_WIDTH;

    /** A line would otherwise break between a link and its bracket. */
    private static final Pattern CITATION = Pattern.compile("\\[?<a href=\"#event_\\d+\">#\\d+</a>[,\\]]?");

    /** Text must be wrapped in spans: the renderer writes bare text before any link within it, so it would be copied out of order. */
    private static final Pattern AFTER_INLINE =
            Pattern.compile("(?<=</a>|</span>|</sup>|</em>|</strong>|</code>)[^<]+");

    /** Nor may a note's number start a line, away from its word. */
    private static final Pattern NOTE = Pattern.compile("(?<=[\\s>])[^\\s<>]{1,30}<sup><a [^<>]*>\\d+</a></sup>");

    /** A link's title is what a screen reader says of it. */
    private static final Pattern UNTITLED_LINK = Pattern.compile("(<a href=\"[^\"]*+\")>([^<]*+)</a>");

    private PdfFile(DocumentWalker walker) {
        super(walker);
    }

    static byte[] of(Document document, String footerText) throws IOException {
        PdfFile file = new PdfFile(DocumentWalker.paged(document));
        file.walker.walk(file, DocumentWalker.PAPER_WIDTH);
        String body = AFTER_INLINE
                .matcher(CITATION.matcher(NOTE.matcher(file.out).replaceAll("<span class=\"brief\">$0</span>"))
                        .replaceAll("<span class=\"brief\">$0</span>"))
                .replaceAll("<span>$0</span>");
        String caveat = PdfFonts.spelled(body).equals(body)
                ? ""
                : "<p>A character that this PDF's fonts lack is given by its Unicode number, as [U+1234]. The DOCX and HTML files have the character itself.</p>";
        return HtmlToPdf.print(
                "<title>" + MarkupEscaper.escape(document.title()) + "</title><meta name=\"subject\" content=\""
                        + MarkupEscaper.escape(footerText) + "\"/><style>"
                        + DocumentWalker.resource("document.css") + DocumentWalker.resource("print.css") + "</style>"
                        + file.bookmarks(),
                "<div class=\"stamp\">" + MarkupEscaper.escape(footerText) + "</div>"
                        + UNTITLED_LINK.matcher(body).replaceAll("$1 title=\"Go to $2\">$2</a>") + caveat,
                true);
    }

    /** Floated labels would be copied and read aloud apart from their values. */
    @Override
    public void details(Block.Details details) {
        out.append("<table class=\"details\">");
        details.details()
                .forEach(detail -> out.append("<tr><th>" + MarkupEscaper.escape(detail.label()) + "</th><td>"
                        + html.cell(detail.value()) + "</td></tr>"));
        out.append("</table>");
    }

    @Override
    public void table(Caption caption, Table table, RowAnchors anchors) {
        List<PageWidthTable> parts = PageWidthTable.of(table, 1);
        for (int i = 0; i < parts.size(); i++) {
            boolean first = i == 0;
            caption(first ? caption.plain() : caption.continued());
            out.append(html.bareTable(
                    parts.get(i).table().captioned(""),
                    parts.get(i).shares(),
                    row -> (first ? target(anchors, row) : "")
                            + (PageWidthTable.isTall(row) ? " class=\"tall\"" : "")));
        }
    }

    @Override
    public void figure(Caption caption, Drawing drawing) {
        out.append("<figure>");
        caption(caption.plain());
        out.append(PdfDrawing.html(drawing, POINTS_PER_PIXEL)).append("</figure>");
    }

    @Override
    public void picture(Caption caption, Block.Picture picture) {
        double width =
                picture.widthWithin(DocumentWalker.PAPER_WIDTH * POINTS_PER_PIXEL, DocumentWalker.MAX_PICTURE_POINTS);
        out.append("<figure>");
        caption(caption.plain());
        out.append(image(picture, String.format(Locale.ROOT, " style=\"width:%.2fpt\"", width)))
                .append("</figure>");
    }

    private void caption(String text) {
        if (!text.isEmpty()) {
            out.append("<p class=\"caption\">")
                    .append(MarkupEscaper.escape(text))
                    .append("</p>");
        }
    }

    private String bookmarks() {
        return walker.headings().stream()
                .filter(entry -> entry.level() == 1)
                .map(entry -> "<bookmark name=\"" + MarkupEscaper.escape(entry.text()) + "\" href=\"#" + entry.anchor()
                        + "\"/>")
                .collect(Collectors.joining("", "<bookmarks>", "</bookmarks>"));
    }
}
