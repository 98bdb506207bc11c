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
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDObjectReference;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureElement;
import org.apache.pdfbox.pdmodel.documentinterchange.logicalstructure.PDStructureNode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.gridledger.log.Cancellation;
import org.gridledger.text.Sha256;
import org.jspecify.annotations.Nullable;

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
            if (tagged) {
                describeLinks(pdf.getDocumentCatalog().getStructureTreeRoot(), null);
            }

            pdf.getDocumentInformation().setCreationDate(null);
            pdf.setDocumentId(
                    ByteBuffer.wrap(Sha256.digest().digest(FileType.utf8(html))).getLong());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            pdf.save(bytes);
            return bytes.toByteArray();
        }
    }

    /** PDF/UA wants a link's description on its annotation, and the renderer puts it only on the tag around that. */
    private static void describeLinks(PDStructureNode tag, @Nullable String description) {
        for (Object child : tag.getKids()) {
            if (child instanceof PDStructureElement element) {
                describeLinks(
                        element,
                        element.getAlternateDescription() == null ? description : element.getAlternateDescription());
            } else if (child instanceof PDObjectReference reference
                    && reference.getReferencedObject() instanceof PDAnnotationLink link) {
                link.setContents(description);
            }
        }
    }
}
