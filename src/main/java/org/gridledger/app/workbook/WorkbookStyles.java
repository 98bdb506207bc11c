package org.gridledger.app.workbook;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;

/** The cell styles of an exported log's workbook, each made once. */
final class WorkbookStyles {
    /** The format that keeps whatever is typed as text, even if it looks like a formula, a number or a date. */
    static final String TEXT = "@";

    private static final int MAX_SHOWN_LINES = 8;

    private final Workbook book;
    private final CellStyle heading;
    private final Map<String, CellStyle> byFormat = new HashMap<>();

    WorkbookStyles(Workbook book) {
        this.book = book;
        Font bold = book.createFont();
        bold.setBold(true);
        heading = book.createCellStyle();
        heading.setFont(bold);
        heading.setWrapText(true);
        heading.setVerticalAlignment(VerticalAlignment.TOP);
        heading.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
        heading.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }

    CellStyle of(String format) {
        return byFormat.computeIfAbsent(format, any -> {
            CellStyle style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(format));
            style.setVerticalAlignment(VerticalAlignment.TOP);
            style.setAlignment(format.startsWith("yyyy") ? HorizontalAlignment.LEFT : HorizontalAlignment.GENERAL);
            style.setWrapText(format.equals(TEXT));
            return style;
        });
    }

    void heading(Row row, List<String> texts) {
        fill(row, texts, heading);
    }

    void text(Row row, List<String> texts) {
        fill(row, texts, of(TEXT));
    }

    /** Makes each row tall enough for its wrapped text, which not every spreadsheet does on opening. */
    static void fitRows(Sheet sheet) {
        for (Row row : sheet) {
            int lines = 1;
            for (Cell cell : row) {
                if (cell.getCellType() == CellType.STRING) {
                    int width = sheet.getColumnWidth(cell.getColumnIndex()) / 256;
                    lines = Math.max(
                            lines,
                            cell.getStringCellValue()
                                    .lines()
                                    .mapToInt(line -> line.length() / width + 1)
                                    .sum());
                }
            }
            if (lines > 1) {
                row.setHeightInPoints(Math.min(lines, MAX_SHOWN_LINES) * sheet.getDefaultRowHeightInPoints());
            }
        }
    }

    private static void fill(Row row, List<String> texts, CellStyle style) {
        for (int column = 0; column < texts.size(); column++) {
            row.createCell(column).setCellValue(texts.get(column));
            row.getCell(column).setCellStyle(style);
        }
    }
}
