package org.gridledger.importing.io.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gridledger.importing.io.format.FileFormat;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.text.CsvDialect;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;

/**
 * AEMO's own layout: {@code C} rows are comments, an {@code I} row heads a table, and {@code D} rows are its data.
 *
 * @param allowIncomplete whether to accept a file that has no footer
 */
public record MmsFormat(TableFormats tables, boolean allowIncomplete) implements FileFormat {

    @Override
    public boolean recognises(SourceFile source) {
        return !source.isWorkbook() && layoutOf(source).isPresent();
    }

    private static Optional<CsvDialect> layoutOf(SourceFile source) {
        return CsvDialect.find(source.head(), row -> opensReport(row) || headsTable(row));
    }

    private static boolean opensReport(List<String> row) {
        return row.size() > 1
                && row.get(0).equalsIgnoreCase("C")
                && row.get(1).toUpperCase(Locale.ROOT).endsWith(".WORLD");
    }

    private static boolean headsTable(List<String> row) {
        return row.size() > MmsScan.FIRST_COLUMN
                && row.get(0).equalsIgnoreCase("I")
                && MmsScan.VERSION.matcher(row.get(MmsScan.FIRST_COLUMN - 1)).matches();
    }

    @Override
    public void read(SourceFile source, ImportSink sink) throws IOException {
        CsvDialect layout = layoutOf(source).orElseThrow();
        MmsScan scan = new MmsScan(new TableFile(source.place(), layout.delimiter()), tables);
        RowScanner rows = new RowScanner(source.stream(), layout.delimiter(), source.place());
        RowCells row = rows.next();
        while (row != null && row.line() < layout.headerLine() && !row.is(0, 'C')) {
            row = rows.next();
        }
        if (allowIncomplete && row != null && row.is(0, 'C')) {
            rows.allowCutQuote();
        }
        scan.read(row, rows);
        scan.finish(allowIncomplete, sink);
    }
}
