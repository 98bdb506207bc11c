package org.gridledger.report.files;

import java.io.IOException;
import java.util.Base64;
import java.util.List;
import org.gridledger.document.Block;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.drawing.TimeAxis;
import org.gridledger.report.markup.HtmlRenderer;
import org.gridledger.report.markup.MarkupEscaper;
import org.gridledger.text.Sha256;

/** One page that needs no other file. Its own policy allows its style sheet and its own pictures, and nothing else. */
public final class HtmlFile extends HtmlBody {
    private HtmlFile(DocumentWalker walker) {
        super(walker);
    }

    /** The body alone, for a page that has its own first heading and style sheet. */
    public static String preview(Document document) {
        HtmlFile file = new HtmlFile(new DocumentWalker(document));
        file.walker.walk(file, TimeAxis.PAGE_WIDTH);
        return file.out.toString().replace("<h1>", "<p class=\"title\">").replace("</h1>", "</p>");
    }

    static String of(Document document) throws IOException {
        HtmlFile file = new HtmlFile(new DocumentWalker(document));
        file.walker.walk(file, TimeAxis.PAGE_WIDTH);
        String style = DocumentWalker.resource("document.css") + DocumentWalker.resource("screen.css");
        String hash = Base64.getEncoder().encodeToString(Sha256.digest().digest(FileType.utf8(style)));
        return "<!DOCTYPE html>\n<html lang=\"en-AU\"><head><meta charset=\"utf-8\"/>\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none';"
                + (document.blocks().stream().anyMatch(Block.Picture.class::isInstance) ? " img-src data:;" : "")
                + " style-src 'sha256-" + hash
                + "'\"/>\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
                + "<title>" + MarkupEscaper.escape(document.title()) + "</title>\n<style>" + style
                + "</style></head>\n<body><main>\n" + file.out + "</main></body></html>\n";
    }

    @Override
    public void details(Block.Details details) {
        out.append(html.block(details, 2));
    }

    @Override
    public void table(Caption caption, Table table, RowAnchors anchors) {
        out.append(HtmlRenderer.scrolling(
                        html.bareTable(table.captioned(caption.plain()), List.of(), row -> target(anchors, row))))
                .append('\n');
    }

    @Override
    public void figure(Caption caption, Drawing drawing) {
        out.append(html.figure(caption.plain(), drawing));
    }

    @Override
    public void picture(Caption caption, Block.Picture picture) {
        out.append("<figure><figcaption>" + MarkupEscaper.escape(caption.plain()) + "</figcaption>")
                .append(image(picture, ""))
                .append("</figure>\n");
    }
}
