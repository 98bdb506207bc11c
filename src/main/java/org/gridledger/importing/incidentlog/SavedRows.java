package org.gridledger.importing.incidentlog;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridledger.importing.io.format.Source;
import org.gridledger.importing.io.text.Cells;
import org.gridledger.importing.io.text.Layout;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.text.Words;

/**
 * A list of named values, saved as YAML, JSON, JSON Lines, delimited text or a workbook.
 *
 * @param keyColumn the column by which a table's header is known
 */
record SavedRows(String keyColumn) {
    List<LogReading.Typed> read(Source source, Consumer<String> warnings) throws IOException {
        LogReading reading = new LogReading(source::place);
        Optional<Layout> layout = layoutOf(source);
        if (source.isWorkbook()) {
            LogWorkbook.read(source, this, reading).ifPresent(warnings);
        } else if (layout.isPresent()) {
            readDelimited(source, layout.get(), reading).ifPresent(warnings);
        } else {
            LogText.read(source.text(), reading);
        }
        return reading.commands();
    }

    Optional<Layout> layoutOf(Source source) {
        return source.isWorkbook() ? Optional.empty() : Layout.find(source.head(), this::isHeader);
    }

    /** A line of YAML or JSON can hold the word between commas too, but it also holds a name and a colon. */
    boolean isHeader(List<String> cells) {
        return cells.size() > 1
                && cells.stream().map(Words::folded).anyMatch(keyColumn::equals)
                && cells.stream().noneMatch(cell -> cell.contains(":") || cell.startsWith("#"));
    }

    private static Optional<String> readDelimited(Source source, Layout layout, LogReading reading) throws IOException {
        LogTable table = new LogTable(layout.headerLine(), layout.header(), reading);
        RowScanner rows = layout.rowsOf(new ByteArrayInputStream(source.bytes()), source.place());
        try {
            for (Cells row = rows.next(); row != null; row = rows.next()) {
                table.add(row.line(), row.texts());
            }
        } catch (LogReading.Stopped stop) {
            reading.problem(stop);
        }
        return table.finish();
    }
}
