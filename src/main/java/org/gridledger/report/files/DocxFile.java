package org.gridledger.report.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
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

/** A Word document that can be edited as one: its headings, captions, lists and contents use Word's own styles and fields. */
final class DocxFile implements DocumentWriter {
    private static final int TEXT_TWIPS = 9638;
    private static final int MARGIN_TWIPS = 1134;
    private static final int A4_HEIGHT_TWIPS = 16_838;
    private static final Pattern TYPED_NUMBER = Pattern.compile("^\\d{1,2}(\\.|(\\.\\d{1,2}){1,3}\\.?) ");

    private final XWPFDocument word;
    private final DocxStyles styles;
    private final DocxText text;
    private final DocxTable tables;
    private final boolean titleOnCover;
    private final double shareOfRoom;

    private DocxFile(XWPFDocument word, DocumentWalker walker, int widthTwips, boolean titleOnCover)
            throws IOException, XmlException {
        this.word = word;
        this.styles = new DocxStyles(word);
        this.text = new DocxText(walker, styles);
        this.tables = new DocxTable(word, styles, text, widthTwips);
        this.titleOnCover = titleOnCover;
        // A template has its own font, which may be wider than the bundled one.
        this.shareOfRoom = widthTwips == TEXT_TWIPS ? 1 : 0.9 * widthTwips / TEXT_TWIPS;
    }

    static byte[] of(Document document, String footerText) throws IOException {
        DocumentWalker walker = DocumentWalker.paged(document);
        try (XWPFDocument word = new XWPFDocument()) {
            DocxFile file = new DocxFile(word, walker, TEXT_TWIPS, false);
            walker.walk(file, DocumentWalker.PAPER_WIDTH);
            file.footer(footerText);
            a4(word.getDocument().getBody().getSectPr());
            return OfficeZip.of(document.title(), word.getProperties(), word::write);
        } catch (XmlException e) {
            throw new IllegalStateException("the bundled Word styles are not well formed", e);
        }
    }

    /** The same, inside a template, whose placeholders get some values. */
    static byte[] of(Document document, String footerText, DocxTemplate template, Map<String, String> values)
            throws IOException {
        DocumentWalker walker = DocumentWalker.paged(document);
        DocxTemplate.Prepared prepared = template.prepare(values);
        try (XWPFDocument word = prepared.word()) {
            DocxFile file = new DocxFile(word, walker, prepared.textTwips().orElse(TEXT_TWIPS), prepared.hasTitle());
            walker.walk(file, DocumentWalker.PAPER_WIDTH);
            prepared.finish();
            if (word.getFooterList().isEmpty()) {
                file.footer(footerText);
            }
            return OfficeZip.of(document.title(), word.getProperties(), word::write);
        } catch (XmlException e) {
            throw new IllegalStateException("the bundled Word styles are not well formed", e);
        }
    }

    @Override
    public void title(String title) {
        if (!titleOnCover) {
            DocxText.plain(styled("Title"), title);
        }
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
        String style = "Heading" + Math.min(heading.level(), 3);
        // A template that numbers its headings would otherwise show two numbers.
        text.bookmarked(
                styled(style),
                styles.isNumberedByTemplate(style)
                        ? TYPED_NUMBER.matcher(heading.text()).replaceFirst("")
                        : heading.text(),
                heading.anchor());
    }

    @Override
    public void paragraph(Cell cell, Block.Prose.Role role) {
        text.citing(
                styled(
                        switch (role) {
                            case BODY -> "BodyText";
                            case QUOTATION -> "Quote";
                            case CODE -> "CodeBlock";
                            case SMALL_PRINT -> "SmallPrint";
                        }),
                cell);
    }

    @Override
    public void details(Block.Details details) {
        for (Block.Detail detail : details.details()) {
            XWPFParagraph line = styled("Detail");
            // The tab adds no gap after a label that just reaches its stop, so a space always does.
            XWPFRun label = DocxText.plain(line, detail.label() + ": ");
            label.setBold(true);
            label.addTab();
            text.citing(line, detail.value());
        }
    }

    @Override
    public void list(Block.ItemList list) {
        Map<Integer, BigInteger> numbered = new HashMap<>();
        for (Block.Item item : list.items()) {
            Integer number = item.number();
            numbered.keySet().removeIf(depth -> depth > item.depth() || (depth == item.depth() && number == null));
            XWPFParagraph line = styled(number == null ? "ListBullet" : "ListNumber");
            if (number == null) {
                styles.bullet(line, item.depth());
            } else {
                DocxStyles.place(
                        line,
                        numbered.computeIfAbsent(item.depth(), depth -> styles.numbersFrom(number, depth)),
                        item.depth());
            }
            text.citing(line, item.text());
        }
    }

    @Override
    public void table(Caption caption, Table table, RowAnchors anchors) {
        List<PageWidthTable> parts = PageWidthTable.of(table, shareOfRoom);
        caption(caption);
        tables.add(parts.get(0), anchors);
        for (PageWidthTable part : parts.subList(1, parts.size())) {
            DocxText.plain(styled("Caption"), caption.continued());
            tables.add(part, RowAnchors.NONE);
        }
    }

    @Override
    public void figure(Caption caption, Drawing drawing) {
        caption(caption);
        double width = tables.widthTwips() / 20.0;
        try {
            image(
                    PdfDrawing.png(drawing),
                    PictureType.PNG,
                    width,
                    width * Math.min(drawing.height(), PdfDrawing.MAX_HEIGHT) / drawing.width(),
                    drawing.description());
        } catch (IOException e) {
            throw new IllegalStateException("a figure could not be drawn", e);
        }
    }

    @Override
    public void picture(Caption caption, Block.Picture picture) {
        caption(caption);
        double width = picture.widthWithin(tables.widthTwips() / 20.0, DocumentWalker.MAX_PICTURE_POINTS);
        image(
                picture.bytes(),
                picture.mediaType().equals("image/png") ? PictureType.PNG : PictureType.JPEG,
                width,
                width * picture.height() / picture.width(),
                picture.caption());
    }

    /** Its size is in points. */
    private void image(byte[] bytes, PictureType type, double width, double height, String description) {
        XWPFRun run = styled("Normal").createRun();
        try {
            run.addPicture(
                    new ByteArrayInputStream(bytes),
                    type,
                    "figure" + type.getExtension(),
                    Units.toEMU(width),
                    Units.toEMU(height));
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException("a figure could not be added", e);
        }
        run.getCTR().getDrawingArray(0).getInlineArray(0).getDocPr().setDescr(MarkupEscaper.printable(description));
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
        paragraph.setStyle(styles.id(style));
        return paragraph;
    }

    private void footer(String footerText) {
        XWPFParagraph foot = word.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        foot.setStyle(styles.id("Footer"));
        DocxText.plain(foot, footerText).addTab();
        DocxText.plain(foot, "Page ");
        DocxText.field(foot, "PAGE", "1");
    }

    private static void a4(CTSectPr section) {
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
