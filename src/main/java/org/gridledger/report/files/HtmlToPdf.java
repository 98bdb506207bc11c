package org.gridledger.report.files;

import com.openhtmltopdf.bidi.support.ICUBidiReorderer;
import com.openhtmltopdf.bidi.support.ICUBidiSplitter;
import com.openhtmltopdf.bidi.support.ICUBreakers;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.gridledger.events.Cancellation;
import org.gridledger.text.Sha256;

/** Turns HTML into a PDF that holds no date, and reads no address or file but its fonts. */
final class HtmlToPdf {
    static {
        XRLog.setLoggingEnabled(false);
    }

    private HtmlToPdf() {}

    /** The renderer cannot be stopped, but it calls its line breaker for every piece of text that it lays out. */
    private static final class CancellableLineBreaker extends ICUBreakers.ICULineBreaker {
        CancellableLineBreaker() {
            super(Locale.ROOT);
        }

        @Override
        public void setText(String text) {
            Cancellation.check();
            super.setText(text);
        }
    }

    /** A tagged PDF also gives screen readers its headings, lists, tables and figures. */
    static byte[] print(String head, String body, boolean tagged) throws IOException {
        String html = "<html lang=\"en-AU\"><head>" + head + "<style>body { font-family: " + PdfFonts.families()
                + "; } pre, code { font-family: code, " + PdfFonts.families() + "; }</style></head><body>"
                + PdfFonts.spelled(body) + "</body></html>";
        PdfRendererBuilder builder = new PdfRendererBuilder()
                .withProducer("gridledger")
                .usePdfUaAccessibility(tagged)
                .withHtmlContent(html, null)
                .useUnicodeBidiSplitter(new ICUBidiSplitter.ICUBidiSplitterFactory())
                .useUnicodeLineBreaker(new CancellableLineBreaker())
                .useUnicodeBidiReorderer(new ICUBidiReorderer())
                .useExternalResourceAccessControl(
                        (address, type) -> address.startsWith("data:"),
                        ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
        PDDocument pdf = new PDDocument();
        PdfFonts.addTo(builder.usePDDocument(pdf), pdf, body);
        try (pdf;
                PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            renderer.layout();
            renderer.createPDFWithoutClosing();

            pdf.getDocumentInformation().setCreationDate(null);
            pdf.setDocumentId(
                    ByteBuffer.wrap(Sha256.digest().digest(FileType.utf8(html))).getLong());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }
}
