package org.gridledger.importing.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.gridledger.text.BadInput;

/**
 * How a delimited file is laid out.
 *
 * @param headerLine the line of its header; anything above is a title
 * @param header the header's cells, without any padding after the last
 */
public record CsvDialect(char delimiter, long headerLine, List<String> header) {
    private static final String DELIMITERS = ",;\t|";

    /** How many rows may come before a header. */
    public static final int MAX_TITLE_ROWS = 30;

    /** Finds the first row near the top that is a header under some delimiter. */
    public static Optional<CsvDialect> find(byte[] head, Predicate<List<String>> isHeader) {
        return DELIMITERS
                .chars()
                .mapToObj(delimiter -> find(head, (char) delimiter, isHeader))
                .flatMap(Optional::stream)
                .min(Comparator.comparingLong(CsvDialect::headerLine)
                        .thenComparing(layout -> -layout.header().size()));
    }

    private static Optional<CsvDialect> find(byte[] head, char delimiter, Predicate<List<String>> isHeader) {
        RowScanner rows = new RowScanner(new ByteArrayInputStream(head), delimiter, "", new byte[head.length + 1]);
        try {
            RowCells row = rows.next();
            for (int seen = 0; row != null && seen <= MAX_TITLE_ROWS; seen++, row = rows.next()) {
                List<String> names = namesIn(row);
                if (isHeader.test(names)) {
                    return Optional.of(new CsvDialect(delimiter, row.line(), names));
                }
            }
            return Optional.empty();
        } catch (BadInput | IOException notThisDelimiter) {
            return Optional.empty();
        }
    }

    /** A header row's cells, without any padding after the last. */
    public static List<String> namesIn(RowCells row) {
        List<String> names = row.texts();
        int size = names.size();
        while (size > 0 && names.get(size - 1).isEmpty()) {
            size--;
        }
        return names.subList(0, size);
    }

    /** Scans a file with this layout from the row after its header. Empty rows are passed over. */
    public RowScanner rowsOf(InputStream asciiCompatible, String place) throws IOException {
        RowScanner rows = new RowScanner(asciiCompatible, delimiter, place);
        RowCells row = rows.next();
        while (row != null && row.line() < headerLine) {
            row = rows.next();
        }
        return rows;
    }
}
