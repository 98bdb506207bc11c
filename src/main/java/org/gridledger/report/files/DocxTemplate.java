package org.gridledger.report.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHeaderFooter;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRelation;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlObject;
import org.gridledger.importing.io.archive.OfficeFileSize;
import org.gridledger.report.markup.MarkupEscaper;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBody;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;

/**
 * An organisation's own Word document, into which a report is written. Its styles, cover, headers and footers are kept.
 * The report goes at a paragraph that says {@code {{report}}}, or else after all that the template holds.
 */
public final class DocxTemplate {
    /** A template is a cover, styles, headers and footers, which take well under 1 MB. */
    private static final int MAX_XML_BYTES = 8 << 20;

    /** Its pictures are copied several times on their way into the report. */
    private static final int HEAP_BYTES_FOR_A_BYTE = 16;

    private static final String WORD =
            "declare namespace w='http://schemas.openxmlformats.org/wordprocessingml/2006/main' ";
    private static final String PLACE_OF_REPORT = "{{report}}";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{\\s*([^{}]{0,80}?)\\s*}}");

    private final String name;
    private final byte[] bytes;

    private DocxTemplate(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    public static DocxTemplate read(Path file) throws IOException {
        BadInput.unless(
                Files.exists(file) && !Files.isDirectory(file),
                "There is no template " + file + ". Name a .docx or .dotx file.");
        try (InputStream in = Files.newInputStream(file)) {
            return read(file.toString(), in);
        }
    }

    public static DocxTemplate read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(OfficeFileSize.MAX_BYTES + 1);
        BadInput.unless(
                bytes.length <= OfficeFileSize.MAX_BYTES,
                name + " is larger than " + Text.megabytes(OfficeFileSize.MAX_BYTES) + ". Make its pictures smaller.");
        DocxTemplate template = new DocxTemplate(name, bytes);
        template.refuseIfTooLarge();
        return template;
    }

    private void refuseIfTooLarge() {
        try {
            OfficeFileSize.check(
                    bytes,
                    Math.min(OfficeFileSize.MAX_BYTES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_FOR_A_BYTE),
                    MAX_XML_BYTES,
                    "Keep only the template's cover, styles, headers and footers, and make its pictures smaller.");
        } catch (BadInput tooLarge) {
            throw tooLarge.at(name);
        } catch (IOException | RuntimeException e) {
            throw unreadable();
        }
    }

    private BadInput unreadable() {
        return new BadInput(
                name + " is not a Word document that can be read. In Word, save it as .docx with no password.");
    }

    /**
     * The template, ready for a report to be added at its end.
     *
     * @param ending what follows the report's place, which has been taken out until {@link #finish}
     */
    record Prepared(XWPFDocument word, boolean hasTitle, List<XmlObject> ending) {
        /** The width between the margins of the section that the report is in, if the template gives it. */
        Optional<Integer> textTwips() {
            XmlObject section = ending.stream()
                    .flatMap(held -> Stream.of(held.selectPath(WORD + ".//w:sectPr")))
                    .findFirst()
                    .orElseGet(() -> word.getDocument().getBody().getSectPr());
            int width = twips(section, "w:pgSz/@w:w")
                    - twips(section, "w:pgMar/@w:left")
                    - twips(section, "w:pgMar/@w:right");
            return Optional.of(width).filter(twips -> twips > 0);
        }

        private static int twips(XmlObject section, String path) {
            return Stream.of(section.selectPath(WORD + path))
                    .map(DocxTemplate::textOf)
                    .filter(text -> text.matches("\\d{1,6}"))
                    .mapToInt(Integer::parseInt)
                    .sum();
        }

        void finish() {
            CTBody body = word.getDocument().getBody();
            for (XmlObject held : ending) {
                try (XmlCursor from = held.newCursor();
                        XmlCursor to = body.getSectPr().newCursor()) {
                    from.toFirstChild();
                    from.copyXml(to);
                }
            }
        }
    }

    /** Fills each {@code {{name}}} with its value, and refuses one that has none. */
    Prepared prepare(Map<String, String> values) {
        XWPFDocument word = open();
        CTBody body = word.getDocument().getBody();
        if (!body.isSetSectPr()) {
            body.addNewSectPr();
        }
        Optional<XWPFParagraph> place = word.getParagraphs().stream()
                .filter(paragraph -> paragraph.getText().replace(" ", "").equals(PLACE_OF_REPORT))
                .findFirst();
        place.ifPresent(paragraph ->
                Stream.of(paragraph.getCTP().selectPath(WORD + ".//w:t")).forEach(text -> setText(text, "")));
        boolean hasTitle = fill(body, values).contains("title");
        Stream.<XWPFHeaderFooter>concat(word.getHeaderList().stream(), word.getFooterList().stream())
                .forEach(part -> fill(part._getHdrFtr(), values));
        return new Prepared(
                word, hasTitle, place.map(paragraph -> cutFrom(paragraph, word)).orElse(List.of()));
    }

    private XWPFDocument open() {
        XWPFDocument word;
        try {
            word = new XWPFDocument(new ByteArrayInputStream(bytes));

        } catch (IOException | RuntimeException e) {
            // The library has a limit of its own, which it shows only in its message.
            BadInput.unless(
                    !String.valueOf(e.getMessage()).startsWith("Zip bomb"),
                    name + ": a part of it unpacks to more than the limit of "
                            + Math.round(1 / ZipSecureFile.getMinInflateRatio())
                            + " times its size. Remove any long run of repeated text, and save its pictures as PNG or JPEG.");
            throw unreadable();
        }
        String type = word.getPackagePart().getContentType();
        if (type.equals(XWPFRelation.TEMPLATE.getContentType())) {
            word.getPackage().replaceContentType(type, XWPFRelation.DOCUMENT.getContentType());
        } else {
            BadInput.unless(
                    type.equals(XWPFRelation.DOCUMENT.getContentType()),
                    name + " can hold macros. In Word, save it as .docx.");
        }
        return word;
    }

    /** Removes all that follows the report's place. A section break in that paragraph ends the report's own section, so it is kept. */
    private static List<XmlObject> cutFrom(XWPFParagraph place, XWPFDocument word) {
        boolean endsSection =
                place.getCTP().isSetPPr() && place.getCTP().getPPr().isSetSectPr();
        List<XmlObject> following = new ArrayList<>(endsSection ? List.of(place.getCTP()) : List.of());
        try (XmlCursor cursor = place.getCTP().newCursor()) {
            while (cursor.toNextSibling() && !(cursor.getObject() instanceof CTSectPr)) {
                following.add(cursor.getObject());
            }
        }
        List<XmlObject> held = new ArrayList<>();
        for (XmlObject element : following) {
            XmlObject holder = XmlObject.Factory.newInstance();
            try (XmlCursor from = element.newCursor();
                    XmlCursor to = holder.newCursor()) {
                to.toNextToken();
                from.moveXml(to);
            }
            held.add(holder);
        }
        if (!endsSection) {
            word.removeBodyElement(word.getPosOfParagraph(place));
        }
        return held;
    }

    /** Word splits a paragraph's text wherever it was edited, so a placeholder may be spread over several runs. */
    private Set<String> fill(XmlObject part, Map<String, String> values) {
        Set<String> used = new HashSet<>();
        for (XmlObject paragraph : part.selectPath(WORD + ".//w:p")) {
            List<XmlObject> runs =
                    List.of(paragraph.selectPath(WORD + "./w:r/w:t | ./*/w:r/w:t | ./w:sdt/w:sdtContent/w:r/w:t"));
            List<String> texts = runs.stream().map(DocxTemplate::textOf).toList();
            String whole = String.join("", texts);
            List<MatchResult> found = PLACEHOLDER.matcher(whole).results().toList();
            int start = 0;
            for (int i = 0; i < runs.size() && !found.isEmpty(); i++) {
                int end = start + texts.get(i).length();
                StringBuilder text = new StringBuilder();
                int reached = start;
                for (MatchResult match : found) {
                    if (match.start() >= start && match.start() < end) {
                        text.append(whole, reached, match.start()).append(valueOf(match.group(1), values));
                        used.add(match.group(1));
                    }
                    if (match.start() < end) {
                        reached = Math.max(reached, Math.min(match.end(), end));
                    }
                }
                setText(runs.get(i), text.append(whole, reached, end).toString());
                start = end;
            }
        }
        return used;
    }

    private String valueOf(String placeholder, Map<String, String> values) {
        BadInput.unless(
                !placeholder.equals("report"),
                name + ": " + PLACE_OF_REPORT
                        + " must be given once, as a paragraph of its own in the body, outside any table.");
        String value = values.get(placeholder);
        if (value == null) {
            throw new BadInput(name + ": " + Text.quoted(placeholder) + " is not a placeholder. Use "
                    + Text.list(new TreeSet<>(values.keySet())) + ", or report.");
        }
        return MarkupEscaper.printable(value);
    }

    private static String textOf(XmlObject text) {
        try (XmlCursor cursor = text.newCursor()) {
            return cursor.getTextValue();
        }
    }

    private static void setText(XmlObject text, String value) {
        try (XmlCursor cursor = text.newCursor()) {
            cursor.setTextValue(value);
            cursor.setAttributeText(new QName(XMLConstants.XML_NS_URI, "space"), "preserve");
        }
    }
}
