package org.gridledger.report.files;

import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;

/** A real Word table, with a heading row that repeats on each page. */
final class DocxTable {
    private DocxTable() {}

    static void add(XWPFDocument word, PageWidthTable fitted, DocxText text, @Nullable DocumentWalker targets) {
        Table table = fitted.table();
        XWPFTable made =
                word.createTable(table.rows().size() + 1, table.columns().size());
        CTTblPr properties = made.getCTTbl().getTblPr();
        properties.unsetTblBorders();
        properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
        made.setStyleID("ReportTable");
        made.setWidth(DocxFile.TEXT_TWIPS);
        CTTblGrid grid = made.getCTTbl().getTblGrid() == null
                ? made.getCTTbl().addNewTblGrid()
                : made.getCTTbl().getTblGrid();
        while (grid.sizeOfGridColArray() > 0) {
            grid.removeGridCol(0);
        }
        made.getRow(0).setRepeatHeader(true);
        for (int column = 0; column < table.columns().size(); column++) {
            int twips = DocxFile.TEXT_TWIPS * fitted.shares().get(column) / 1000;
            grid.addNewGridCol().setW(twips);
            boolean numeric = table.isNumeric(column);
            XWPFTableCell head = made.getRow(0).getCell(column);
            head.setColor("E8EEF4");
            DocxText.plain(
                    paragraph(head, "TableHeading", twips, numeric),
                    table.columns().get(column));
            for (int row = 0; row < table.rows().size(); row++) {
                Cell cell = table.rows().get(row).get(column);
                XWPFParagraph paragraph = paragraph(made.getRow(row + 1).getCell(column), "TableText", twips, numeric);
                String anchor = targets != null && column == 0
                        ? targets.anchorOf(cell.positions().get(0))
                        : null;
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

    private static XWPFParagraph paragraph(XWPFTableCell cell, String style, int twips, boolean numeric) {
        cell.setWidth(String.valueOf(twips));
        XWPFParagraph paragraph = cell.getParagraphs().get(0);
        paragraph.setStyle(style);
        if (numeric) {
            paragraph.setAlignment(ParagraphAlignment.RIGHT);
        }
        return paragraph;
    }
}
