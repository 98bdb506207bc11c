package org.gridledger.report.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gridledger.document.Document;
import org.gridledger.report.text.CsvRenderer;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A kind of file, named by its extension. */
public enum FileType {
    MD("text/markdown; charset=utf-8"),
    HTML("text/html; charset=utf-8"),
    DOCX("application/vnd.openxmlformats-officedocument.wordprocessingml.document"),
    PDF("application/pdf"),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("text/csv; charset=utf-8"),
    SVG("image/svg+xml");

    public static final List<FileType> REPORTS = List.of(MD, HTML, DOCX, PDF);
    public static final List<FileType> TIMELINES = List.of(CSV, XLSX, MD, SVG);
    public static final List<FileType> ANSWERS = List.of(XLSX, CSV, MD, HTML, DOCX, PDF, SVG);

    static {
        // Otherwise drawing fails wherever DISPLAY names a screen that has gone. Java reads this once, on first
        // drawing.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private final String mediaType;

    FileType(String mediaType) {
        this.mediaType = mediaType;
    }

    /** The kind that a file's name, or a bare extension, asks for. */
    public static FileType named(String name, List<FileType> offered) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return offered.stream()
                .filter(output -> output.extension().equals(extension))
                .findFirst()
                .orElseThrow(() -> new BadInput(Text.quoted(name) + " does not end in one of " + listed(offered)
                        + ". The extension chooses the kind of file."));
    }

    public static String listed(List<FileType> outputs) {
        return outputs.stream().map(output -> "." + output.extension()).collect(Collectors.joining(", "));
    }

    public String extension() {
        return Text.of(this);
    }

    public String mediaType() {
        return mediaType;
    }

    /** The whole file. The footer text goes at the foot of each page, where there are pages. */
    public byte[] render(Document document, String footerText) {
        try {
            return switch (this) {
                case MD -> utf8(MarkdownFile.of(document));
                case HTML -> utf8(HtmlFile.of(document));
                case DOCX -> DocxFile.of(document, footerText);
                case PDF -> PdfFile.of(document, footerText);
                case XLSX -> XlsxFile.of(document);
                case CSV -> utf8(CsvRenderer.render(document.sheet()));
                case SVG -> utf8(SvgFile.of(document));
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
