package org.gridledger.document;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of cells under named columns. */
public record Table(String caption, List<String> columns, List<List<Cell>> rows) implements Block {

    /** Starts a table with one row for each item. */
    public static <T> Builder<T> of(String caption, Collection<T> items) {
        return new Builder<>(caption, List.copyOf(items));
    }

    public Table captioned(String text) {
        return new Table(text, columns, rows);
    }

    /** Whether a column holds numbers, which are aligned to the right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).numeric());
    }

    /** Reads one value of an item; see {@link Cell#of} for the types that it may give. */
    public interface Reading<T> {
        @Nullable
        Object of(T item);
    }

    /** Gathers columns from left to right. */
    public static final class Builder<T> {
        private final String caption;
        private final List<T> items;
        private final List<String> columns = new ArrayList<>();
        private final List<Reading<T>> readings = new ArrayList<>();

        private Builder(String caption, List<T> items) {
            this.caption = caption;
            this.items = items;
        }

        public Builder<T> column(String name, Reading<T> reading) {
            columns.add(name);
            readings.add(reading);
            return this;
        }

        public Table build() {
            List<List<Cell>> rows = items.stream()
                    .map(item -> readings.stream()
                            .map(reading -> Cell.of(reading.of(item)))
                            .toList())
                    .toList();
            return new Table(caption, List.copyOf(columns), rows);
        }
    }
}
