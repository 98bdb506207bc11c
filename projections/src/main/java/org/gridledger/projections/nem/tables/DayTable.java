package org.gridledger.projections.nem.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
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
 * @param columns by name; one with no value in any row is left out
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
        Map<String, Column> columns) {

    sealed interface Column {
        @Nullable
        Object at(int row);
    }

    /** @param numbers each row's word, counted from 1; 0 stands for none */
    record TextColumn(List<String> words, int[] numbers) implements Column {
        static TextColumn of(List<? extends @Nullable Object> values) {
            Map<String, Integer> words = new LinkedHashMap<>();
            int[] numbers = values.stream()
                    .mapToInt(value ->
                            value == null ? 0 : words.computeIfAbsent(value.toString(), any -> words.size() + 1))
                    .toArray();
            return new TextColumn(List.copyOf(words.keySet()), numbers);
        }

        @Override
        public @Nullable String at(int row) {
            return numbers[row] == 0 ? null : words.get(numbers[row] - 1);
        }
    }

    /**
     * Exact decimals. A cell holds the digits and, in its lowest bits, a code for the scale; 0 stands for none.
     *
     * @param others those too long for a cell, which then holds an index of this
     */
    record DecimalColumn(long[] cells, List<BigDecimal> others) implements Column {
        private static final int SCALE_BITS = 5;
        private static final int OTHER = (1 << SCALE_BITS) - 1;
        private static final int CODE_OF_SCALE_ZERO = 10;
        private static final int MAX_DIGITS = 17;

        static DecimalColumn of(List<? extends @Nullable Object> values) {
            List<BigDecimal> others = new ArrayList<>();
            return new DecimalColumn(
                    values.stream()
                            .mapToLong(value -> value == null ? 0 : cellOf((BigDecimal) value, others))
                            .toArray(),
                    others);
        }

        private static long cellOf(BigDecimal value, List<BigDecimal> others) {
            long code = (long) value.scale() + CODE_OF_SCALE_ZERO;
            if (code > 0 && code < OTHER && value.precision() <= MAX_DIGITS) {
                return (value.scaleByPowerOfTen(value.scale()).longValue() << SCALE_BITS) | code;
            }
            others.add(value);
            return ((others.size() - 1L) << SCALE_BITS) | OTHER;
        }

        @Override
        public @Nullable BigDecimal at(int row) {
            int code = (int) cells[row] & OTHER;
            long digits = cells[row] >> SCALE_BITS;
            if (code == 0) {
                return null;
            }
            return code == OTHER ? others.get((int) digits) : BigDecimal.valueOf(digits, code - CODE_OF_SCALE_ZERO);
        }
    }

    /** An event's rows of a table. */
    record EventRows<K, V>(Recorded<?> source, long endSecond, int flags, Map<K, V> rows) {}

    /** Takes publications in order. */
    static <K, V> DayTable of(List<EventRows<K, V>> publications, Function<List<V>, Map<String, Column>> columnsOf) {
        List<K> keys = new ArrayList<>();
        List<V> values = new ArrayList<>();
        int[] firstRows = new int[publications.size() + 1];
        for (int index = 0; index < publications.size(); index++) {
            Map<K, V> rows = new TreeMap<>(publications.get(index).rows());
            keys.addAll(rows.keySet());
            values.addAll(rows.values());
            firstRows[index + 1] = keys.size();
        }
        return new DayTable(
                publications.stream().mapToLong(EventRows::endSecond).toArray(),
                publications.stream()
                        .mapToLong(each -> each.source().at().toEpochSecond())
                        .toArray(),
                publications.stream()
                        .mapToLong(each -> each.source().position())
                        .toArray(),
                publications.stream().mapToInt(EventRows::flags).toArray(),
                TextColumn.of(publications.stream()
                        .map(each -> each.source().provenance().origin())
                        .map(origin -> origin == null ? null : origin.sha256())
                        .toList()),
                firstRows,
                TextColumn.of(keys),
                columnsOf.apply(values));
    }

    /** Gives each row's value in a column of decimals. */
    IntFunction<@Nullable BigDecimal> decimals(String column) {
        return columns.get(column) instanceof DecimalColumn decimals ? decimals::at : row -> null;
    }

    /** Gives each row's map of decimals, which has a column for each of its keys. */
    IntFunction<@Nullable Map<String, BigDecimal>> decimalsByKey(String name) {
        String prefix = name + "/";
        Map<String, IntFunction<@Nullable BigDecimal>> own = new HashMap<>();
        columns.keySet().stream()
                .filter(column -> column.startsWith(prefix))
                .forEach(column -> own.put(column.substring(prefix.length()), decimals(column)));
        return row -> {
            Map<String, BigDecimal> map = new HashMap<>();
            own.forEach(
                    (key, column) -> Optional.ofNullable(column.apply(row)).ifPresent(value -> map.put(key, value)));
            return map;
        };
    }
}
