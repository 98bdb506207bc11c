package org.gridledger.report.files;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.gridledger.document.Block;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A workbook: the table that CSV would give, each other table, and a sheet of the answer's words. */
final class XlsxFile {
    private static final String WORDS = "About";
    private static final int LONGEST_NAME = 31;
    private static final int WIDEST_COLUMN = 90;

    private final SXSSFWorkbook book;
    private final XlsxCells cells;

    private XlsxFile(SXSSFWorkbook book) {
        this.book = book;
        this.cells = new XlsxCells(book);
    }

    static byte[] of(Document document) throws IOException {
        try (SXSSFWorkbook book = new InMemoryWorkbook()) {
            XlsxFile file = new XlsxFile(book);
            Table main = document.sheet();
            if (!main.columns().isEmpty()) {
                file.table(main, document.title().split(":", 2)[0]);
            }
            String heading = "Table";
            for (Block block : document.blocks()) {
                heading = block instanceof Block.Heading next ? next.text() : heading;
                Table table = Table.in(block).orElse(main);
                if (!isPartOf(table, main)) {
                    file.table(table, heading);
                }
            }
            file.words(document);
            if (!isPlainList(document)) {
                book.setSheetOrder(WORDS, 0);
                book.setSelectedTab(0);
                book.setActiveSheet(0);
            }
            return OfficeZip.of(document.title(), book.getXSSFWorkbook().getProperties(), book::write);
        }
    }

    /** Unless it is one plain table, a workbook opens on the About sheet, so that the caveats are seen before the figures. */
    private static boolean isPlainList(Document document) {
        List<Block> blocks = document.blocks();
        return blocks.stream().filter(Table.class::isInstance).count() <= 1
                && blocks.stream()
                                .filter(block -> block instanceof Block.Paragraph || block instanceof Block.ItemList)
                                .count()
                        <= 1;
    }

    /** Detects a table that repeats part of the main one, with fewer rows or columns, and so needs no sheet of its own. */
    private static boolean isPartOf(Table shown, Table main) {
        if (!main.columns().containsAll(shown.columns())) {
            return false;
        }
        List<Integer> columns =
                shown.columns().stream().map(main.columns()::indexOf).toList();
        return shown.equals(main)
                || main.rows().stream()
                        .map(row -> columns.stream().map(row::get).toList())
                        .collect(Collectors.toSet())
                        .containsAll(shown.rows());
    }

    private void table(Table shown, String otherwise) {
        Table table = shown.withQualifiers();
        int most = SpreadsheetVersion.EXCEL2007.getLastRowIndex();
        BadInput.unless(
                table.rows().size() <= most,
                "the answer has " + Text.count(table.rows().size(), "row")
                        + ", more than a worksheet holds. Write it as .csv.");
        Sheet sheet = book.createSheet(name(table.caption().isEmpty() ? otherwise : table.caption()));
        Row head = sheet.createRow(0);
        for (int column = 0; column < table.columns().size(); column++) {
            cells.label(head, column, table.columns().get(column));
            int width = table.columns().get(column).length() + 2;
            for (List<Cell> row : table.rows()) {
                width = Math.max(width, XlsxCells.width(row.get(column)));
            }
            sheet.setColumnWidth(column, 256 * Math.min(WIDEST_COLUMN, width + 3));
        }
        for (List<Cell> values : table.rows()) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (int column = 0; column < values.size(); column++) {
                cells.put(row, column, values.get(column));
            }
        }
        sheet.createFreezePane(0, 1);
        sheet.setAutoFilter(
                new CellRangeAddress(0, table.rows().size(), 0, table.columns().size() - 1));
    }

    private void words(Document document) {
        Sheet sheet = book.createSheet(WORDS);
        sheet.setColumnWidth(0, 256 * WIDEST_COLUMN);
        sheet.setColumnWidth(1, 256 * 50);
        Supplier<Row> next = () -> sheet.createRow(sheet.getPhysicalNumberOfRows());
        cells.label(next.get(), 0, document.title());
        for (Block block : document.blocks()) {
            if (block instanceof Block.Heading heading) {
                cells.label(next.get(), 0, heading.text());
            } else if (block instanceof Block.Paragraph paragraph) {
                cells.put(next.get(), 0, Cell.citing(paragraph));
            } else if (block instanceof Block.ItemList list) {
                list.items().forEach(item -> cells.put(next.get(), 0, item.text()));
            } else if (block instanceof Block.Details details) {
                for (Block.Detail detail : details.details()) {
                    Row row = next.get();
                    cells.put(row, 0, Cell.of(detail.label()));
                    cells.put(row, 1, detail.value());
                }
            } else if (block instanceof Table table && table.caption().length() > LONGEST_NAME) {
                cells.put(next.get(), 0, Cell.of("Table: " + table.caption()));
            }
        }
    }

    /** A sheet's name, as Excel requires it: at most 31 characters, unique whatever its case, and not "History". */
    private String name(String caption) {
        String words = caption.replaceAll("[^\\p{L}\\p{N}$().,-]+|[^\\x{0}-\\x{FFFF}]", " ")
                .strip();
        String safe = WorkbookUtil.createSafeSheetName(
                words.length() > LONGEST_NAME
                        ? words.substring(0, LONGEST_NAME + 1).replaceFirst("[ ,(]+\\S*$", "")
                        : words);
        String name = safe;
        for (int copy = 2;
                book.getSheet(name) != null || name.equalsIgnoreCase(WORDS) || name.equalsIgnoreCase("History");
                copy++) {
            name = safe.substring(0, Math.min(safe.length(), LONGEST_NAME - 5)) + " " + copy;
        }
        return name;
    }
}
