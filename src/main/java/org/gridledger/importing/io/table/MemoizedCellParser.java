package org.gridledger.importing.io.table;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One way of reading a cell, which remembers its last result, as a table gives the same time row after row. */
final class MemoizedCellParser<T> {
    @SuppressWarnings("ArrayRecordComponent")
    private record Reading<T>(byte[] saved, T value) {}

    private final Function<String, T> parser;
    private @Nullable Reading<T> last;

    MemoizedCellParser(Function<String, T> parser) {
        this.parser = parser;
    }

    @Nullable
    T in(TableRow row, String column) {
        int cell = row.columns().indexOf(column);
        Reading<T> known = last;
        if (known != null && cell != TableColumns.ABSENT && row.cells().isSavedAs(cell, known.saved())) {
            return known.value();
        }
        T value = row.optional(column, parser);
        if (value != null) {
            last = new Reading<>(row.cells().saved(cell), value);
        }
        return value;
    }
}
