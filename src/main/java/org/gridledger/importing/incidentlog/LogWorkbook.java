package org.gridledger.importing.incidentlog;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.gridledger.importing.io.archive.OfficeFileSize;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A log kept in Excel. Cells are read by value, not as they are displayed, so no regional setting can swap a date. */
final class LogWorkbook {
    private static final int TAGS_IN_A_FILLED_CELL = 4;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private LogWorkbook() {}

    /** Reads the one sheet that has the key column, and gives any warning about it. */
    static List<String> read(SourceFile source, RowFileReader rows, LogParseState reading) throws IOException {
        byte[] bytes = source.bytes();
        try {
            OfficeFileSize.check(
                    bytes,
                    OfficeFileSize.MAX_BYTES,
                    OfficeFileSize.MAX_BYTES,
                    "A workbook is limited to about "
                            + Text.count(OfficeFileSize.MAX_TAGS / TAGS_IN_A_FILLED_CELL, "filled cell")
                            + ". Save the log's sheet as CSV.");
            try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
                return read(headerIn(workbook, rows), reading);
            }
        } catch (BadInput refused) {
            throw refused.at(source.place());
        } catch (IOException | RuntimeException damaged) {
            // POI reports a damaged part through many unrelated unchecked exceptions.
            throw new BadInput(source.place() + ": this workbook is damaged, or is not an .xlsx file."
                    + " Save it again from Excel, or as CSV.");
        }
    }

    private static Row headerIn(Workbook workbook, RowFileReader rows) {
        List<Row> headers = new ArrayList<>();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                if (rows.isHeader(textsOf(row))) {
                    headers.add(row);
                    break;
                }
            }
        }
        BadInput.unless(
                !headers.isEmpty(),
                "no sheet has a column headed " + rows.keyColumn() + "."
                        + " To import a market table, save it as CSV.");
        BadInput.unless(
                headers.size() == 1,
                "the sheets "
                        + Text.list(headers.stream()
                                .map(row -> Text.quoted(row.getSheet().getSheetName()))
                                .toList())
                        + " each hold commands, and evidence cites only a row's number. Keep one log in a workbook.");
        return headers.get(0);
    }

    private static List<String> read(Row header, LogParseState reading) {
        Sheet sheet = header.getSheet();
        for (CellRangeAddress merged : sheet.getMergedRegions()) {
            if (merged.getLastRow() > header.getRowNum()) {
                reading.problem(
                        merged.getFirstRow() + 1L,
                        "the cells " + merged.formatAsString()
                                + " are merged, so only the first has a value. Unmerge them and fill each in.");
            }
        }
        LogTable table = new LogTable(header.getRowNum() + 1L, textsOf(header), '\t', reading);
        for (Row row : sheet) {
            if (row.getRowNum() > header.getRowNum()) {
                row.forEach(cell -> refuseIfUnreadable(cell, reading));
                table.add(
                        row.getRowNum() + 1L, textsOf(row), column -> typeOf(row.getCell(column)) == CellType.NUMERIC);
            }
        }
        return table.finish();
    }

    private static void refuseIfUnreadable(Cell cell, LogParseState reading) {
        boolean uncalculated = cell.getCellType() == CellType.FORMULA && ((XSSFCell) cell).getRawValue() == null;
        if (uncalculated || typeOf(cell) == CellType.ERROR) {
            reading.problem(
                    cell.getRowIndex() + 1L,
                    "cell " + cell.getAddress()
                            + " holds an error, or a formula with no saved result. Mend it in Excel, and save again.");
        }
    }

    private static List<String> textsOf(Row row) {
        List<String> texts = new ArrayList<>();
        for (Cell cell : row) {
            String text = textOf(cell);
            if (!text.isEmpty()) {
                texts.addAll(Collections.nCopies(cell.getColumnIndex() - texts.size(), ""));
                texts.add(text);
            }
        }
        return texts;
    }

    private static String textOf(Cell cell) {
        return switch (typeOf(cell)) {
            case STRING -> cell.getStringCellValue().replace('\u00a0', ' ').strip();
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case NUMERIC ->
                DateUtil.isCellDateFormatted(cell)
                        ? timeOf(cell)
                        : new BigDecimal(NumberToTextConverter.toText(cell.getNumericCellValue())).toPlainString();
            default -> "";
        };
    }

    /** Excel holds a time as a fraction of a day, so 09:00 can be a hair short of it. Under 1, there is no date. A midnight that is shown as a date alone is a day. */
    private static String timeOf(Cell cell) {
        LocalDateTime time =
                cell.getLocalDateTimeCellValue().plus(Duration.ofMillis(500)).truncatedTo(ChronoUnit.SECONDS);
        if (cell.getNumericCellValue() < 1) {
            return time.toLocalTime().toString();
        }
        boolean showsHours = cell.getCellStyle()
                .getDataFormatString()
                .toLowerCase(Locale.ROOT)
                .contains("h");
        return !showsHours && time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : TIME.format(time);
    }

    private static CellType typeOf(Cell cell) {
        return cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
    }
}
