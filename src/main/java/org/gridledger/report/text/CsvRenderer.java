package org.gridledger.report.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;

/** A table as CSV, with exact values, and a last column of any doubts about them. */
public final class CsvRenderer {
    private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@]|[\\t\\r]");

    private CsvRenderer() {}

    public static String render(Table shown) {
        Table table = shown.withQualifiers();
        StringWriter out = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord(table.columns().stream().map(CsvRenderer::inert).toList());
            for (List<Cell> row : table.rows()) {
                csv.writeRecord(row.stream()
                        .map(cell -> cell.numeric() ? cell.exact() : inert(cell.exact()))
                        .toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
    private static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
