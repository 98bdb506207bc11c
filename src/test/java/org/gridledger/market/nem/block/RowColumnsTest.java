package org.gridledger.market.nem.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RowColumnsTest {
    private static final List<String> WORDS = List.of("A", "a b", "*3", ",", "\"", "é😀", "1");

    /** Stored bytes are never rewritten, so this form must always be read. */
    @Test
    void theStoredFormIsReadAsDocumented() {
        RowColumns rows = new RowColumns(
                BlockTable.UNIT_OUTPUT,
                4,
                new RowColumns.Encoded(
                        Map.of(
                                "unit",
                                "0*3 1",
                                "interval",
                                "1746489900 300*2 -600",
                                "line",
                                "2 1*3",
                                "output-mw",
                                "544.7*2 *1 -0.5"),
                        List.of("COAL1", "COAL2")));

        assertThat(IntStream.range(0, 4)
                        .mapToObj(row -> rows.nameOf(row) + " " + rows.cell(BlockColumn.LINE, row) + " "
                                + rows.row(row).plain(BlockColumn.OUTPUT_MW)))
                .containsExactly(
                        "COAL1 2025-05-06T10:05 2 544.7",
                        "COAL1 2025-05-06T10:10 3 544.7",
                        "COAL1 2025-05-06T10:15 4 ",
                        "COAL2 2025-05-06T10:05 5 -0.5");
    }

    @ParameterizedTest
    @EnumSource(BlockTable.class)
    void anyRowsComeBackAsTheyWent(BlockTable table) {
        Random random = new Random(table.name().hashCode());
        for (int round = 0; round < 20; round++) {
            RowColumns rows = new RowColumns(table);
            int size = 1 + random.nextInt(200);
            rows.grow(size);
            table.columns().forEach(column -> fill(rows, column, random));

            RowColumns read = new RowColumns(table, size, rows.encoded());

            for (BlockColumn column : table.columns()) {
                if (column.kind() == BlockColumn.Kind.TEXT) {
                    assertThat(Arrays.copyOf(read.texts(column), size))
                            .isEqualTo(Arrays.copyOf(rows.texts(column), size));
                } else {
                    assertThat(Arrays.copyOf(read.cells(column), size))
                            .isEqualTo(Arrays.copyOf(rows.cells(column), size));
                }
            }
        }
    }

    /** In runs of every length, some of them empty. */
    private static void fill(RowColumns rows, BlockColumn column, Random random) {
        for (int from = 0, to; from < rows.size(); from = to) {
            to = Math.min(rows.size(), from + 1 + random.nextInt(1 << random.nextInt(9)));
            boolean empty = random.nextInt(4) == 0;
            if (column.kind() == BlockColumn.Kind.TEXT) {
                Arrays.fill(rows.texts(column), from, to, empty ? null : WORDS.get(random.nextInt(WORDS.size())));
            } else {
                Arrays.fill(
                        rows.cells(column),
                        from,
                        to,
                        empty ? BlockColumn.NONE : random.nextLong() >> (4 + random.nextInt(60)));
            }
        }
    }
}
