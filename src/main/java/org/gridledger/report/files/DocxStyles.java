package org.gridledger.report.files;

import java.io.IOException;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFStyle;
import org.apache.poi.xwpf.usermodel.XWPFStyles;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTNumLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTNumPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTNumbering;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyle;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.NumberingDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;

/** The styles and list formats of a Word document: a template's own where it has them, and otherwise the bundled ones. */
final class DocxStyles {
    private final XWPFStyles styles;
    private final XWPFNumbering numbering;

    /** By the bundled id. Styles are matched by name, since Word translates their ids. */
    private final Map<String, String> ids = new HashMap<>();

    private final Set<String> fromTemplate = new HashSet<>();
    private final BigInteger bullets;
    private final BigInteger numberFormat;

    DocxStyles(XWPFDocument word) throws IOException, XmlException {
        CTStyles bundled = StylesDocument.Factory.parse(DocumentWalker.resource("word-styles.xml"))
                .getStyles();
        boolean blank = word.getStyles() == null;
        this.styles = word.createStyles();
        if (blank) {
            styles.setStyles(bundled);
        } else {
            addThoseLacking(bundled);
        }
        this.numbering = word.createNumbering();
        CTNumbering lists = NumberingDocument.Factory.parse(DocumentWalker.resource("word-lists.xml"))
                .getNumbering();
        this.bullets = numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(lists.getAbstractNumArray(0))));
        this.numberFormat = numbering.addAbstractNum(new XWPFAbstractNum(lists.getAbstractNumArray(1)));
    }

    private void addThoseLacking(CTStyles bundled) {
        Map<String, String> byName = new HashMap<>();
        styles.getStyles().stream()
                .filter(own -> own.getName() != null && own.getStyleId() != null)
                .forEach(own -> byName.put(own.getName().toLowerCase(Locale.ROOT), own.getStyleId()));
        for (CTStyle style : bundled.getStyleList()) {
            String id = style.getStyleId();
            String own = byName.get(style.getName().getVal().toLowerCase(Locale.ROOT));
            if (own != null) {
                ids.put(id, own);
                fromTemplate.add(id);
                continue;
            }
            ids.put(id, styles.styleExist(id) ? "Report" + id : id);
            CTStyle copy = (CTStyle) style.copy();
            copy.setStyleId(id(id));
            if (copy.isSetBasedOn()) {
                copy.getBasedOn().setVal(id(copy.getBasedOn().getVal()));
            }
            if (copy.isSetNext()) {
                copy.getNext().setVal(id(copy.getNext().getVal()));
            }
            styles.addStyle(new XWPFStyle(copy));
        }
    }

    /** The document's id for one of the bundled styles. */
    String id(String bundled) {
        return ids.getOrDefault(bundled, bundled);
    }

    /** Whether a template gives a style its own numbers or bullets. */
    boolean isNumberedByTemplate(String bundled) {
        if (!fromTemplate.contains(bundled)) {
            return false;
        }
        CTStyle style = styles.getStyle(id(bundled)).getCTStyle();
        if (!style.isSetPPr()
                || !style.getPPr().isSetNumPr()
                || !style.getPPr().getNumPr().isSetNumId()) {
            return false;
        }
        CTNumPr place = style.getPPr().getNumPr();
        BigInteger format = numbering.getAbstractNumID(place.getNumId().getVal());
        XWPFAbstractNum list = format == null ? null : numbering.getAbstractNum(format);
        BigInteger depth = place.isSetIlvl() ? place.getIlvl().getVal() : BigInteger.ZERO;
        // LibreOffice puts unnumbered headings in a list too, whose format is "none".
        return list != null
                && list.getCTAbstractNum().getLvlList().stream()
                        .anyMatch(level -> depth.equals(level.getIlvl())
                                && level.isSetNumFmt()
                                && !STNumberFormat.NONE.equals(level.getNumFmt().getVal()));
    }

    void bullet(XWPFParagraph paragraph, int depth) {
        if (depth > 0 || !isNumberedByTemplate("ListBullet")) {
            place(paragraph, bullets, depth);
        }
    }

    /** Starts a numbered list, whose items are then given to {@link #place}. */
    BigInteger numbersFrom(int first, int depth) {
        BigInteger list = numbering.addNum(numberFormat);
        CTNumLvl level = numbering.getNum(list).getCTNum().addNewLvlOverride();
        level.setIlvl(BigInteger.valueOf(depth));
        level.addNewStartOverride().setVal(BigInteger.valueOf(first));
        return list;
    }

    static void place(XWPFParagraph paragraph, BigInteger list, int depth) {
        paragraph.setNumILvl(BigInteger.valueOf(depth));
        paragraph.setNumID(list);
    }
}
