package org.gridledger.importing.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.importing.Imports;
import org.junit.jupiter.api.Test;

class RowScannerTest {
    private static final List<String> PIECES =
            List.of("a", "0", "1.5", " ", "é", "€", "\"", ",", ";", "\t", "\n", "\r\n", "\r");
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    private record Line(long number, List<String> cells) {}

    @Test
    void readsWhatFastCsvReadsWhereverItsBufferEnds() throws IOException {
        Random random = new Random(3);
        for (int trial = 0; trial < 5000; trial++) {
            char delimiter = ",;\t".charAt(random.nextInt(3));
            String text = table(random, delimiter);

            assertThat(scanned(text, delimiter, 2 + random.nextInt(40)))
                    .as(text.replace("\r", "<CR>").replace("\n", "<LF>").replace("\t", "<TAB>"))
                    .isEqualTo(byFastCsv(text, delimiter));
        }
    }

    @Test
    void passesOverOnlyRowsThatFastCsvFindsAlikeAndKeepsItsPlace() throws IOException {
        Random random = new Random(5);
        int passed = 0;
        for (int trial = 0; trial < 5000; trial++) {
            char delimiter = ",;\t".charAt(random.nextInt(3));
            int width = 1 + random.nextInt(7);
            Set<Integer> same = new HashSet<>(List.of(0, random.nextInt(width)));
            String text = similarRows(random, delimiter, width);
            List<Line> expected = byFastCsv(text, delimiter);
            RowScanner rows = new RowScanner(
                    new ByteArrayInputStream(Imports.utf8(text)), delimiter, "t", new byte[2 + random.nextInt(400)]);
            int index = 0;
            for (RowCells row = rows.next(); row != null; row = rows.next()) {
                Line model = expected.get(index++);
                assertThat(lineOf(row)).as(text).isEqualTo(model);
                for (int left = rows.skip(new RowSkipMatcher(width, same)); left > 0; left--, passed++) {
                    List<String> cells = expected.get(index++).cells();
                    assertThat(cells).as(text).hasSize(width);
                    for (int cell : same) {
                        assertThat(cells.get(cell))
                                .as(text)
                                .isEqualTo(model.cells().get(cell));
                    }
                }
            }
            assertThat(index).as(text).isEqualTo(expected.size());
        }
        assertThat(passed).isGreaterThan(5000);
    }

    /** Each row is the one before with a cell changed, and now and then with one more or fewer. */
    private static String similarRows(Random random, char delimiter, int width) {
        List<String> cells = new ArrayList<>(Collections.nCopies(width, "a long cell"));
        StringBuilder text = new StringBuilder();
        for (int rows = random.nextInt(20); rows >= 0; rows--) {
            int changed = random.nextInt(width);
            String plain = "1".repeat(1 + random.nextInt(20));
            boolean unusual = changed > 0 && random.nextInt(3) == 0;
            cells.set(changed, unusual ? cell(random, delimiter) : random.nextBoolean() ? plain : '"' + plain + '"');
            int kept = random.nextInt(20) == 0 ? Math.max(1, width - 1) : width;
            text.append(String.join(String.valueOf(delimiter), cells.subList(0, kept)));
            text.append(random.nextInt(20) == 0 ? delimiter + "1" : "");
            text.append(rows > 0 || random.nextBoolean() ? LINE_ENDS.get(random.nextInt(3)) : "");
        }
        return text.toString();
    }

    private static Line lineOf(RowCells row) {
        return new Line(
                row.line(), IntStream.range(0, row.size()).mapToObj(row::exact).toList());
    }

    @Test
    void aRowSavedAndSplitAgainHasTheSameCells() throws IOException {
        Random random = new Random(4);
        for (int trial = 0; trial < 1000; trial++) {
            RowScanner rows = new RowScanner(new ByteArrayInputStream(Imports.utf8(table(random, ','))), ',', "t");
            for (RowCells row = rows.next(); row != null; row = rows.next()) {
                assertThat(RowScanner.split(row.saved(), ',', 1).texts()).isEqualTo(row.texts());
            }
        }
    }

    @Test
    void aLoneCarriageReturnInsideQuotesIsALineEnd() throws IOException {
        assertThat(scanned("\"a\rb\"\nc\n", ',', 64))
                .containsExactly(new Line(1, List.of("a\nb")), new Line(3, List.of("c")));
    }

    @Test
    void anUnclosedQuoteIsRefusedAtTheLineWhereItOpens() {
        assertThatThrownBy(() -> scanned("a,b\n\nc,\"d\ne,f\n", ',', 64))
                .hasMessageStartingWith("t:3: a quotation mark");
    }

    @Test
    void aRowPastTheLimitIsRefused() {
        assertThatThrownBy(() -> scanned("a\n" + "b".repeat(RowScanner.MAX_ROW_BYTES + 1), ',', 64))
                .hasMessageContainingAll("t:2", "1 MB");
    }

    private static String table(Random random, char delimiter) {
        StringBuilder text = new StringBuilder();
        for (int rows = random.nextInt(6); rows >= 0; rows--) {
            text.append(Stream.generate(() -> cell(random, delimiter))
                    .limit(random.nextInt(10) == 0 ? 200 : random.nextInt(6))
                    .collect(Collectors.joining(String.valueOf(delimiter))));
            text.append(rows > 0 || random.nextBoolean() ? LINE_ENDS.get(random.nextInt(3)) : "");
        }
        return text.toString();
    }

    private static String cell(Random random, char delimiter) {
        String cell = random.ints(random.nextInt(4), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        boolean needsQuotes =
                cell.strip().startsWith("\"") || cell.chars().anyMatch(c -> c == delimiter || c == '\r' || c == '\n');
        // FastCSV loses a row that has a lone CR inside quotes and ends in a line feed, so that has its own test.
        return needsQuotes || random.nextBoolean()
                ? '"' + cell.replace("\"", "\"\"").replaceAll("\r+\n?", "\r\n") + '"'
                : cell;
    }

    private static List<Line> scanned(String text, char delimiter, int bufferBytes) throws IOException {
        RowScanner rows =
                new RowScanner(new ByteArrayInputStream(Imports.utf8(text)), delimiter, "t", new byte[bufferBytes]);
        List<Line> lines = new ArrayList<>();
        for (RowCells row = rows.next(); row != null; row = rows.next()) {
            lines.add(lineOf(row));
        }
        return lines;
    }

    private static List<Line> byFastCsv(String text, char delimiter) {
        List<Line> lines = new ArrayList<>();
        var reader = CsvReader.builder()
                .fieldSeparator(delimiter)
                .allowExtraFields(true)
                .allowMissingFields(true);
        for (CsvRecord row : reader.ofCsvRecord(text)) {
            if (!row.getFields().stream().allMatch(String::isBlank)) {
                lines.add(new Line(
                        row.getStartingLineNumber(),
                        row.getFields().stream()
                                .map(cell -> cell.replaceAll("\r\n?", "\n"))
                                .toList()));
            }
        }
        return lines;
    }
}
