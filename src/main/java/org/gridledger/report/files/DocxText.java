package org.gridledger.report.files;

import java.math.BigInteger;
import java.util.regex.MatchResult;
import org.apache.poi.xwpf.usermodel.IRunBody;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.gridledger.document.Cell;
import org.gridledger.document.TextRun;
import org.gridledger.report.markup.HtmlRenderer;
import org.gridledger.report.markup.MarkupEscaper;
import org.gridledger.report.markup.TextSpan;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTHyperlink;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;

/** Fills Word's paragraphs: text, links, bookmarks and fields. */
final class DocxText {
    private final DocumentWalker walker;
    private final DocxStyles styles;

    /** Starts high, to stay clear of a template's own. */
    private long bookmarks = 100_000;

    DocxText(DocumentWalker walker, DocxStyles styles) {
        this.styles = styles;
        this.walker = walker;
    }

    static XWPFRun plain(XWPFParagraph paragraph, String text) {
        return fill(paragraph.createRun(), text);
    }

    void citing(XWPFParagraph paragraph, Cell cell) {
        if (!cell.runs().isEmpty()) {
            cell.runs().forEach(run -> styled(paragraph, run, cell.runs().size() == 1));
            return;
        }
        for (TextSpan span : TextSpan.of(cell)) {
            String anchor = span.position() == null ? null : walker.anchorOf(span.position());
            if (anchor == null) {
                plain(paragraph, span.text());
            } else {
                link(paragraph, span.text(), anchor).setStyle(styles.id("Hyperlink"));
            }
        }
    }

    /** A note's number is raised, unless it has a cell to itself. */
    private void styled(XWPFParagraph paragraph, TextRun run, boolean alone) {
        if (run.is(TextRun.Style.NOTE)) {
            link(paragraph, run.text(), HtmlRenderer.noteAnchor(run.text()))
                    .setStyle(styles.id(alone ? "Hyperlink" : "NoteNumber"));
            return;
        }
        XWPFRun made = plain(paragraph, run.plainText());
        if (run.is(TextRun.Style.CODE)) {
            made.setStyle(styles.id("CodeText"));
        }
        if (run.is(TextRun.Style.BOLD)) {
            made.setBold(true);
        }
        if (run.is(TextRun.Style.ITALIC)) {
            made.setItalic(true);
        }
    }

    static XWPFRun link(XWPFParagraph paragraph, String text, String anchor) {
        CTHyperlink link = paragraph.getCTP().addNewHyperlink();
        link.setAnchor(anchor);
        return fill(new XWPFRun(link.addNewR(), (IRunBody) paragraph), text);
    }

    void bookmarked(XWPFParagraph paragraph, String text, String anchor) {
        BigInteger id = BigInteger.valueOf(++bookmarks);
        CTBookmark start = paragraph.getCTP().addNewBookmarkStart();
        start.setId(id);
        start.setName(anchor);
        plain(paragraph, text);
        paragraph.getCTP().addNewBookmarkEnd().setId(id);
    }

    /** Something that Word keeps up to date, such as a caption's number. */
    static void field(XWPFParagraph paragraph, String instruction, String value) {
        openField(paragraph, instruction);
        plain(paragraph, value);
        closeField(paragraph);
    }

    static void openField(XWPFParagraph paragraph, String instruction) {
        run(paragraph).addNewFldChar().setFldCharType(STFldCharType.BEGIN);
        run(paragraph).addNewInstrText().setStringValue(instruction);
        run(paragraph).addNewFldChar().setFldCharType(STFldCharType.SEPARATE);
    }

    static void closeField(XWPFParagraph paragraph) {
        run(paragraph).addNewFldChar().setFldCharType(STFldCharType.END);
    }

    private static CTR run(XWPFParagraph paragraph) {
        return paragraph.createRun().getCTR();
    }

    private static XWPFRun fill(XWPFRun run, String text) {
        String[] lines = MarkupEscaper.printable(text).replace('\t', ' ').split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            if (i > 0) {
                run.addBreak();
            }
            int reached = 0;
            for (MatchResult negative :
                    MarkupEscaper.NEGATIVE.matcher(lines[i]).results().toList()) {
                run.setText(lines[i].substring(reached, negative.start()));
                run.getCTR().addNewNoBreakHyphen();
                reached = negative.start() + 1;
            }
            run.setText(lines[i].substring(reached));
        }
        return run;
    }
}
