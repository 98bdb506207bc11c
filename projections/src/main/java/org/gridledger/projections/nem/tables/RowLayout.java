package org.gridledger.projections.nem.tables;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gridledger.binding.Reflection;
import org.gridledger.projections.nem.tables.DayTable.Column;
import org.jspecify.annotations.Nullable;

/**
 * How a row's record is laid out in a {@link DayTable}. Each component has a column under its own name, except a map of
 * decimals, which has one for each of its keys.
 */
final class RowLayout<V extends Record> {
    private final List<Method> accessors;
    private final Constructor<V> constructor;
    private final Set<String> onlyHighest;

    /** @param onlyHighest maps of which only the highest value is kept, in a column of their own name. They come back empty. */
    RowLayout(Class<V> type, String... onlyHighest) {
        this.accessors = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getAccessor)
                .toList();
        this.constructor = Reflection.call(() -> type.getDeclaredConstructor(
                accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new)));
        this.onlyHighest = Set.of(onlyHighest);
    }

    Map<String, Column> columnsOf(List<V> rows) {
        Map<String, Column> columns = new TreeMap<>();
        for (Method accessor : accessors) {
            List<@Nullable Object> values = rows.stream()
                    .map(row -> Reflection.call(() -> accessor.invoke(row)))
                    .toList();
            if (onlyHighest.contains(accessor.getName())) {
                columns.put(
                        accessor.getName(),
                        DayTable.DecimalColumn.of(values.stream()
                                .<Map<?, ?>>map(Map.class::cast)
                                .map(RowLayout::highestIn)
                                .toList()));
            } else if (accessor.getReturnType() == Map.class) {
                List<Map<?, ?>> maps =
                        values.stream().<Map<?, ?>>map(Map.class::cast).toList();
                maps.stream()
                        .flatMap(map -> map.keySet().stream())
                        .distinct()
                        .forEach(key -> columns.put(
                                accessor.getName() + "/" + key,
                                DayTable.DecimalColumn.of(
                                        maps.stream().map(map -> map.get(key)).toList())));
            } else if (values.stream().anyMatch(Objects::nonNull)) {
                columns.put(
                        accessor.getName(),
                        accessor.getReturnType() == BigDecimal.class
                                ? DayTable.DecimalColumn.of(values)
                                : DayTable.TextColumn.of(values));
            }
        }
        return columns;
    }

    private static @Nullable BigDecimal highestIn(Map<?, ?> decimals) {
        return decimals.values().stream()
                .map(BigDecimal.class::cast)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Gives each of a table's rows. */
    IntFunction<@Nullable V> rowsOf(DayTable table) {
        List<IntFunction<@Nullable Object>> components =
                accessors.stream().map(accessor -> reader(accessor, table)).toList();
        return row -> {
            @Nullable Object[] values = new Object[components.size()];
            Arrays.setAll(values, index -> components.get(index).apply(row));
            return Reflection.call(() -> constructor.newInstance(values));
        };
    }

    private static IntFunction<@Nullable Object> reader(Method accessor, DayTable table) {
        if (accessor.getReturnType() == Map.class) {
            return table.decimalsByKey(accessor.getName())::apply;
        }
        Column column = table.columns().get(accessor.getName());
        if (column == null) {
            return row -> null;
        }
        return accessor.getReturnType() != Integer.class
                ? column::at
                : row -> column.at(row) instanceof String text ? Integer.valueOf(text) : null;
    }
}
