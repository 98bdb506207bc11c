package org.gridledger.report.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A written file, as another program reads it. */
public final class Opened {
    private Opened() {}

    /** Its text, with each run of white space as one space. */
    public static String text(byte[] file, FileType output) throws IOException {
        String text = switch (output) {
            case MD, HTML, SVG -> elements(file, output).get(0).getTextContent();
            case CSV -> new String(file, StandardCharsets.UTF_8);
            case PDF -> {
                try (PDDocument pdf = Loader.loadPDF(file)) {
                    yield new PDFTextStripper().getText(pdf);
                }
            }
            case DOCX -> {
                try (XWPFWordExtractor word = new XWPFWordExtractor(word(file))) {
                    yield word.getText().replace('\u2011', '-');
                }
            }
            case XLSX -> {
                StringBuilder cells = new StringBuilder();
                workbook(file)
                        .forEach(sheet -> sheet.forEach(
                                row -> row.forEach(cell -> cells.append(cell).append(' '))));
                yield cells.toString();
            }
        };
        return text.replaceAll("\\s+", " ");
    }

    /** Every element of an HTML or SVG file, or of Markdown once it is rendered. */
    public static List<Element> elements(byte[] file, FileType output) throws IOException {
        String markup = new String(file, StandardCharsets.UTF_8);
        if (output == FileType.MD) {
            var tables = List.of(TablesExtension.create());
            markup = "<body>"
                    + HtmlRenderer.builder()
                            .extensions(tables)
                            .build()
                            .render(Parser.builder().extensions(tables).build().parse(markup))
                            .replace("<br>", "<br/>")
                    + "</body>";
        }
        try {
            Document parsed = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(
                            markup.replace("<br/>", "<br/> ").getBytes(StandardCharsets.UTF_8)));
            NodeList all = parsed.getElementsByTagName("*");
            return IntStream.range(0, all.getLength())
                    .mapToObj(i -> (Element) all.item(i))
                    .toList();
        } catch (ParserConfigurationException | SAXException e) {
            throw new AssertionError("not well formed: " + markup, e);
        }
    }

    public static XWPFDocument word(byte[] file) throws IOException {
        return new XWPFDocument(new ByteArrayInputStream(file));
    }

    public static Workbook workbook(byte[] file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(file));
    }
}
