package org.gridledger.importing.incidentlog;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.importing.io.format.SourceFile;
import org.gridledger.importing.io.text.CsvDialect;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.text.Text;

/**
 * A list of named values, saved as YAML, JSON, JSON Lines, delimited text or a workbook.
 *
 * @param keyColumn the column by which a table's header is known
 */
record RowFileReader(String keyColumn) {
    List<LogParseState.Typed> read(SourceFile source, Consumer<String> warnings) throws IOException {
        LogParseState reading = new LogParseState(source::place);
        Optional<CsvDialect> layout = layoutOf(source);
        if (source.isWorkbook()) {
            LogWorkbook.read(source, this, reading).forEach(warnings);
        } else if (layout.isPresent()) {
            readDelimited(source, layout.get(), reading).forEach(warnings);
        } else {
            LogText.read(LogText.isJson(source.headText()) ? source.unbrokenText() : source.text(), reading);
        }
        return reading.commands();
    }

    Optional<CsvDialect> layoutOf(SourceFile source) {
        return source.isWorkbook() ? Optional.empty() : CsvDialect.find(source.head(), this::isHeader);
    }

    /** A line of YAML or JSON can hold the word between commas too, but it also holds a name and a colon. */
    boolean isHeader(List<String> cells) {
        return cells.size() > 1
                && cells.stream().map(Text::folded).anyMatch(keyColumn::equals)
                && cells.stream().noneMatch(cell -> cell.contains(":") || cell.startsWith("#"));
    }

    private static List<String> readDelimited(SourceFile source, CsvDialect layout, LogParseState reading)
            throws IOException {
        LogTable table = new LogTable(layout.headerLine(), layout.header(), layout.delimiter(), reading);
        boolean exported = layout.header().stream().map(Text::folded).anyMatch(ParsedCommand.EXPORTED::equals);
        RowScanner rows = layout.rowsOf(new ByteArrayInputStream(source.bytes()), source.place());
        try {
            for (RowCells row = rows.next(); row != null; row = rows.next()) {
                table.add(
                        row.line(),
                        exported
                                ? row.texts().stream()
                                        .map(FormulaGuard::unguarded)
                                        .toList()
                                : row.texts(),
                        column -> false);
            }
        } catch (LogParseState.Stopped stop) {
            reading.problem(stop);
        }
        return table.finish();
    }
}
