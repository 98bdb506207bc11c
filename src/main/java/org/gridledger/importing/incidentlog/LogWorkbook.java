package org.gridledger.importing.incidentlog;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.gridledger.importing.io.archive.WorkbookFile;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.text.WorkbookCells;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A log kept in Excel.  */
final class LogWorkbook {

    private LogWorkbook() {}

    /** Reads the one sheet that has the key column, and gives any warning about it. */
    static List<String> read(SourceFile source, RowFileReader rows, LogParseState reading) throws IOException {
        return WorkbookFile.read(source, workbook -> read(headerIn(workbook, rows), reading));
    }

    private static Row headerIn(Workbook workbook, RowFileReader rows) {
        List<Row> headers = new ArrayList<>();
        for (Sheet sheet : workbook) {
            for (Row row : sheet) {
                if (rows.isHeader(WorkbookCells.textsOf(row))) {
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
        LogTable table = new LogTable(header.getRowNum() + 1L, WorkbookCells.textsOf(header), '\t', reading);
        int at = WorkbookCells.textsOf(header).stream()
                .map(Text::folded)
                .toList()
                .indexOf("at");
        for (Row row : sheet) {
            if (row.getRowNum() > header.getRowNum()) {
                row.forEach(cell -> refuseIfUnreadable(cell, reading));
                List<String> texts = new ArrayList<>(WorkbookCells.textsOf(row));
                if (at >= 0 && row.getCell(at) != null) {
                    WorkbookCells.monthShownIn(row.getCell(at)).ifPresent(month -> texts.set(at, month));
                }
                table.add(
                        row.getRowNum() + 1L,
                        texts,
                        column -> WorkbookCells.typeOf(row.getCell(column)) == CellType.NUMERIC);
            }
        }
        return table.finish();
    }

    private static void refuseIfUnreadable(Cell cell, LogParseState reading) {
        boolean uncalculated = cell.getCellType() == CellType.FORMULA && ((XSSFCell) cell).getRawValue() == null;
        if (uncalculated || WorkbookCells.typeOf(cell) == CellType.ERROR) {
            reading.problem(
                    cell.getRowIndex() + 1L,
                    "cell " + cell.getAddress()
                            + " holds an error, or a formula with no saved result. Mend it in Excel, and save again.");
        }
    }
}
