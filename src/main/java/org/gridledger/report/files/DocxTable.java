package org.gridledger.report.files;

import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.log.Cancellation;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** A real Word table, with a heading row that repeats on each page. */
record DocxTable(XWPFDocument word, DocxStyles styles, DocxText text, int widthTwips) {
    void add(PageWidthTable fitted, DocumentWriter.RowAnchors anchors) {
        Table table = fitted.table();
        XWPFTable made =
                word.createTable(table.rows().size() + 1, table.columns().size());
        CTTblPr properties = made.getCTTbl().getTblPr();
        properties.unsetTblBorders();
        properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
        made.setStyleID(styles.id("ReportTable"));
        made.setWidth(widthTwips);
        CTTblGrid grid = made.getCTTbl().getTblGrid() == null
                ? made.getCTTbl().addNewTblGrid()
                : made.getCTTbl().getTblGrid();
        while (grid.sizeOfGridColArray() > 0) {
            grid.removeGridCol(0);
        }
        // Only the style's format for a first row applies.
        properties.addNewTblLook().setVal(new byte[] {0x04, 0x20});
        made.getRow(0).setRepeatHeader(true);
        for (int column = 0; column < table.columns().size(); column++) {
            int twips = widthTwips * fitted.shares().get(column) / 1000;
            grid.addNewGridCol().setW(twips);
            boolean numeric = table.isNumeric(column);
            XWPFTableCell head = made.getRow(0).getCell(column);

            DocxText.plain(
                    paragraph(head, "TableHeading", twips, numeric),
                    table.columns().get(column));
            for (int row = 0; row < table.rows().size(); row++) {
                Cancellation.check();
                Cell cell = table.rows().get(row).get(column);
                XWPFParagraph paragraph = paragraph(made.getRow(row + 1).getCell(column), "TableText", twips, numeric);
                String anchor = column == 0 ? anchors.of(table.rows().get(row)) : null;
                if (anchor == null) {
                    text.citing(paragraph, cell);
                } else {
                    text.bookmarked(paragraph, cell.text(), anchor);
                }
            }
        }
        for (int row = 0; row < table.rows().size(); row++) {
            made.getRow(row + 1)
                    .setCantSplitRow(!PageWidthTable.isTall(table.rows().get(row)));
        }
    }

    private XWPFParagraph paragraph(XWPFTableCell cell, String style, int twips, boolean numeric) {
        cell.setWidth(String.valueOf(twips));
        XWPFParagraph paragraph = cell.getParagraphs().get(0);
        paragraph.setStyle(styles.id(style));
        if (numeric) {
            paragraph.setAlignment(ParagraphAlignment.RIGHT);
        }
        return paragraph;
    }
}
