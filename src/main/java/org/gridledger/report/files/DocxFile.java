package org.gridledger.report.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlException;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.report.drawing.Drawing;
import org.gridledger.report.markup.MarkupEscaper;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** A Word document that can be edited as one: its headings, captions, lists and contents use Word's own styles and fields. */
final class DocxFile implements DocumentWriter {
    static final int TEXT_TWIPS = 9638;
    private static final int MARGIN_TWIPS = 1134;
    private static final int A4_HEIGHT_TWIPS = 16_838;

    private final XWPFDocument word;
    private final DocumentWalker walker;
    private final DocxText text;

    private DocxFile(XWPFDocument word, DocumentWalker walker) {
        this.word = word;
        this.walker = walker;
        this.text = new DocxText(walker);
    }

    static byte[] of(Document document, String footerText) throws IOException {
        DocumentWalker walker = DocumentWalker.paged(document);
        try (XWPFDocument word = new XWPFDocument()) {
            word.createStyles()
                    .setStyles(StylesDocument.Factory.parse(DocumentWalker.resource("word-styles.xml"))
                            .getStyles());
            XWPFNumbering numbering = word.createNumbering();
            numbering.addNum(numbering.addAbstractNum(
                    new XWPFAbstractNum(NumberingDocument.Factory.parse(DocumentWalker.resource("word-bullets.xml"))
                            .getNumbering()
                            .getAbstractNumArray(0))));
            walker.walk(new DocxFile(word, walker), DocumentWalker.PAPER_WIDTH);
            pages(word, footerText);
            return OfficeZip.of(document.title(), word.getProperties(), word::write);
        } catch (XmlException e) {
            throw new IllegalStateException("the bundled Word styles are not well formed", e);
        }
    }

    @Override
    public void title(String title) {
        DocxText.plain(styled("Title"), title);
    }

    /** Only Word knows where pages will break, so it adds their numbers when the field is updated. */
    @Override
    public void contents(List<Entry> sections) {
        DocxText.plain(styled("TOCHeading"), "Contents");
        for (int i = 0; i < sections.size(); i++) {
            XWPFParagraph line = styled("TOC1");
            if (i == 0) {
                DocxText.openField(line, "TOC \\o \"1-1\" \\h");
            }
            DocxText.link(line, sections.get(i).text(), sections.get(i).anchor());
            if (i == sections.size() - 1) {
                DocxText.closeField(line);
            }
        }
    }

    @Override
    public void heading(Entry heading) {
        text.bookmarked(styled("Heading" + Math.min(heading.level(), 3)), heading.text(), heading.anchor());
    }

    @Override
    public void paragraph(Cell cell) {
        text.citing(styled("Normal"), cell);
    }

    @Override
    public void details(Block.Details details) {
        for (Block.Detail detail : details.details()) {
            XWPFParagraph line = styled("Detail");
            XWPFRun label = DocxText.plain(line, detail.label());
            label.setBold(true);
            label.addTab();
            text.citing(line, detail.value());
        }
    }

    @Override
    public void bullets(Block.Bullets bullets) {
        bullets.items().forEach(item -> DocxText.plain(styled("ListBullet"), item));
    }

    @Override
    public void table(Caption caption, Table table, boolean citations) {
        List<PageWidthTable> parts = PageWidthTable.of(table);
        caption(caption);
        DocxTable.add(word, parts.get(0), text, citations ? walker : null);
        for (PageWidthTable part : parts.subList(1, parts.size())) {
            DocxText.plain(styled("Caption"), caption.continued());
            DocxTable.add(word, part, text, null);
        }
    }

    @Override
    public void figure(Caption caption, Drawing drawing) {
        caption(caption);
        double width = TEXT_TWIPS / 20.0;
        double height = width * Math.min(drawing.height(), PdfDrawing.MAX_HEIGHT) / drawing.width();
        XWPFRun run = styled("Normal").createRun();
        try {
            run.addPicture(
                    new ByteArrayInputStream(PdfDrawing.png(drawing)),
                    PictureType.PNG,
                    "figure.png",
                    Units.toEMU(width),
                    Units.toEMU(height));
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException("a figure could not be drawn", e);
        }
        run.getCTR()
                .getDrawingArray(0)
                .getInlineArray(0)
                .getDocPr()
                .setDescr(MarkupEscaper.printable(drawing.description()));
    }

    /** Word would join two tables with nothing between them, so one without a caption still gets a paragraph. */
    private void caption(Caption caption) {
        if (caption.text().isEmpty()) {
            styled("TableHeading");
            return;
        }
        XWPFParagraph line = styled("Caption");
        DocxText.plain(line, caption.kind() + " ");
        DocxText.field(line, "SEQ " + caption.kind() + " \\* ARABIC", String.valueOf(caption.number()));
        DocxText.plain(line, ": " + caption.text());
    }

    private XWPFParagraph styled(String style) {
        XWPFParagraph paragraph = word.createParagraph();
        paragraph.setStyle(style);
        return paragraph;
    }

    private static void pages(XWPFDocument word, String footerText) {
        XWPFParagraph foot = word.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        foot.setStyle("Footer");
        DocxText.plain(foot, footerText).addTab();
        DocxText.plain(foot, "Page ");
        DocxText.field(foot, "PAGE", "1");
        CTSectPr section = word.getDocument().getBody().getSectPr();
        CTPageSz size = section.addNewPgSz();
        size.setW(TEXT_TWIPS + 2 * MARGIN_TWIPS);
        size.setH(A4_HEIGHT_TWIPS);
        CTPageMar margins = section.addNewPgMar();
        Stream.<Consumer<Object>>of(margins::setTop, margins::setBottom, margins::setLeft, margins::setRight)
                .forEach(margin -> margin.accept(MARGIN_TWIPS));
        margins.setHeader(MARGIN_TWIPS / 2);
        margins.setFooter(MARGIN_TWIPS / 2);
        margins.setGutter(0);
    }
}
