package org.gridledger.projections.nem.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.jspecify.annotations.Nullable;

/**
 * A day of one of AEMO's tables, as columns. A publication is one event's rows for one interval. Publications are in the
 * order of their intervals and then of their times, and the rows of each in the order of their keys.
 *
 * @param endSeconds for each publication, the end of its interval; the next four are alike
 * @param flags the bits of {@link Publication.Flag}
 * @param files the SHA-256 of the file that it was read from
 * @param firstRows where each publication's rows start, and then where the last one's end
 * @param keys for each row, its region, interconnector or equation
 */
@SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
public record DayTable(
        long[] endSeconds,
        long[] atSeconds,
        long[] positions,
        int[] flags,
        TextColumn files,
        int[] firstRows,
        TextColumn keys,
        Map<String, DecimalColumn> decimals,
        Map<String, TextColumn> texts) {

    static final DayTable EMPTY = new Builder().build();

    /** A column's rows after its last value are left off. */
    record TextColumn(List<String> words, int[] numbers) {
        static final TextColumn EMPTY = new TextColumn(List.of(), new int[0]);

        /** Words are numbered from 1, and 0 stands for none. */
        @Nullable
        String at(int row) {
            return row >= numbers.length || numbers[row] == 0 ? null : words.get(numbers[row] - 1);
        }
    }

    /**
     * Exact decimals. A cell holds the digits and, in its lowest bits, a code for the scale.
     *
     * @param others those too long for a cell, which then holds an index of this
     */
    record DecimalColumn(long[] cells, List<BigDecimal> others) {
        static final DecimalColumn EMPTY = new DecimalColumn(new long[0], List.of());

        private static final int SCALE_BITS = 5;
        private static final int OTHER = (1 << SCALE_BITS) - 1;
        private static final int CODE_OF_SCALE_ZERO = 10;
        private static final int MAX_DIGITS = 17;

        @Nullable
        BigDecimal at(int row) {
            int code = row < cells.length ? (int) cells[row] & OTHER : 0;
            if (code == 0) {
                return null;
            }
            long digits = cells[row] >> SCALE_BITS;
            return code == OTHER ? others.get((int) digits) : BigDecimal.valueOf(digits, code - CODE_OF_SCALE_ZERO);
        }

        private static long cellOf(BigDecimal value, List<BigDecimal> others) {
            long code = (long) value.scale() + CODE_OF_SCALE_ZERO;
            if (code > 0 && code < OTHER && value.precision() <= MAX_DIGITS) {
                return value.scaleByPowerOfTen(value.scale()).longValue() << SCALE_BITS | code;
            }
            others.add(value);
            return (others.size() - 1L) << SCALE_BITS | OTHER;
        }
    }

    DecimalColumn decimal(String name) {
        return decimals.getOrDefault(name, DecimalColumn.EMPTY);
    }

    TextColumn text(String name) {
        return texts.getOrDefault(name, TextColumn.EMPTY);
    }

    /** Takes each publication, then each of its rows, and after a row its cells. */
    static final class Builder {
        private final Cells endSeconds = new Cells();
        private final Cells atSeconds = new Cells();
        private final Cells positions = new Cells();
        private final Cells flags = new Cells();
        private final Cells files = new Cells();
        private final Cells firstRows = new Cells();
        private final Cells keys = new Cells();
        private final Map<String, Cells> decimals = new LinkedHashMap<>();
        private final Map<String, Cells> texts = new LinkedHashMap<>();
        private int publications;
        private int rows;

        void publication(long endSecond, Recorded<?> source, int bits) {
            Origin origin = source.provenance().origin();
            endSeconds.set(publications, endSecond);
            atSeconds.set(publications, source.at().toEpochSecond());
            positions.set(publications, source.position());
            flags.set(publications, bits);
            if (origin != null) {
                files.set(publications, origin.sha256());
            }
            firstRows.set(publications++, rows);
        }

        void row(String key) {
            keys.set(rows++, key);
        }

        Builder cell(String column, @Nullable BigDecimal value) {
            if (value != null) {
                Cells cells = decimals.computeIfAbsent(column, any -> new Cells());
                cells.set(rows - 1, DecimalColumn.cellOf(value, cells.others));
            }
            return this;
        }

        Builder word(String column, @Nullable String word) {
            if (word != null) {
                texts.computeIfAbsent(column, any -> new Cells()).set(rows - 1, word);
            }
            return this;
        }

        DayTable build() {
            firstRows.set(publications, rows);
            Map<String, DecimalColumn> decimalColumns = new TreeMap<>();
            decimals.forEach((name, cells) -> decimalColumns.put(name, new DecimalColumn(cells.longs(), cells.others)));
            Map<String, TextColumn> textColumns = new TreeMap<>();
            texts.forEach((name, cells) -> textColumns.put(name, cells.words()));
            return new DayTable(
                    endSeconds.longs(),
                    atSeconds.longs(),
                    positions.longs(),
                    flags.ints(),
                    files.words(),
                    firstRows.ints(),
                    keys.words(),
                    decimalColumns,
                    textColumns);
        }
    }

    /** A column while it grows. */
    private static final class Cells {
        private final Map<String, Integer> words = new LinkedHashMap<>();
        private final List<BigDecimal> others = new ArrayList<>();
        private long[] cells = new long[0];
        private int length;

        void set(int index, long cell) {
            if (index >= cells.length) {
                cells = Arrays.copyOf(cells, 2 * index + 8);
            }
            cells[index] = cell;
            length = index + 1;
        }

        void set(int index, String word) {
            set(index, words.computeIfAbsent(word, any -> words.size() + 1));
        }

        long[] longs() {
            return Arrays.copyOf(cells, length);
        }

        int[] ints() {
            int[] ints = new int[length];
            Arrays.setAll(ints, index -> (int) cells[index]);
            return ints;
        }

        TextColumn words() {
            return new TextColumn(List.copyOf(words.keySet()), ints());
        }
    }
}
