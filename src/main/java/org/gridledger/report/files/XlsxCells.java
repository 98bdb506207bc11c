package org.gridledger.report.files;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.gridledger.document.Cell;
import org.gridledger.log.Cancellation;
import org.gridledger.report.markup.MarkupEscaper;

/** Numbers as numbers, times as times, and text that a spreadsheet never takes for either, or for a formula. */
final class XlsxCells {
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d[+-]\\d\\d:\\d\\d");
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    /** Excel's escape for a character, such as _x0041_, which must itself be escaped in users' text. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private static final String TEXT = "@";
    private static final String ABOUT = "about ";
    private static final String CUT = " [cut: too long for a cell]";

    private final Workbook book;
    private final Map<String, CellStyle> byFormat = new HashMap<>();
    private final CellStyle bold;

    XlsxCells(Workbook book) {
        this.book = book;
        Font font = book.createFont();
        font.setBold(true);
        bold = newStyle(TEXT);
        bold.setFont(font);
    }

    /** The characters that a column needs to show a cell. */
    static int width(Cell cell) {
        return is(TIME, cell)
                ? cell.exact().length() + 1 + (cell.text().startsWith(ABOUT) ? ABOUT.length() : 0)
                : cell.text().length();
    }

    void label(Row row, int column, String text) {
        row.createCell(column).setCellValue(storable(text));
        row.getCell(column).setCellStyle(bold);
    }

    void put(Row row, int column, Cell cell) {
        Cancellation.check();
        if (cell.text().isEmpty() && cell.exact().isEmpty()) {
            return;
        }
        org.apache.poi.ss.usermodel.Cell made = row.createCell(column);
        String format = TEXT;
        if (cell.numeric()) {
            made.setCellValue(new BigDecimal(cell.exact()).doubleValue());
            format = cell.text().contains("$") ? "\"$\"#,##0.00" : "General";
        } else if (is(TIME, cell)) {
            OffsetDateTime time = OffsetDateTime.parse(cell.exact());
            made.setCellValue(time.toLocalDateTime());
            format = cell.text().contains(":") ? "yyyy-mm-dd hh:mm:ss \"" + time.getOffset() + "\"" : "yyyy-mm-dd";
        } else if (is(DAY, cell)) {
            made.setCellValue(LocalDate.parse(cell.exact()));
            format = "yyyy-mm-dd";
        } else {
            made.setCellValue(storable(
                    cell.positions().size() > cell.shownPositions().size()
                                    && !cell.exact().equals(cell.text())
                            ? "#" + cell.exact().replace(" ", ", #")
                            : cell.text()));
        }
        if (!format.equals(TEXT) && cell.text().startsWith(ABOUT)) {
            format = '"' + ABOUT + '"' + format;
        }
        made.setCellStyle(byFormat.computeIfAbsent(format, this::newStyle));
    }

    /** Text that only looks like a time reads the same to people as to programs. */
    private static boolean is(Pattern kind, Cell cell) {
        return !cell.exact().equals(cell.text()) && kind.matcher(cell.exact()).matches();
    }

    private CellStyle newStyle(String format) {
        CellStyle style = book.createCellStyle();
        style.setVerticalAlignment(VerticalAlignment.TOP);
        if (format.equals(TEXT)) {
            style.setWrapText(true);
            style.setQuotePrefixed(true);
        } else {
            style.setDataFormat(book.createDataFormat().getFormat(format));
        }
        return style;
    }

    private static String storable(String text) {
        String escaped = ESCAPE.matcher(text).replaceAll("_x005F_");
        int most = SpreadsheetVersion.EXCEL2007.getMaxTextLength();
        return MarkupEscaper.printable(
                escaped.length() <= most ? escaped : escaped.substring(0, most - CUT.length()) + CUT);
    }
}
