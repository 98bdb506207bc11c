package org.gridledger.importing.io.format;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.gridledger.market.nem.block.BlockColumn;
import org.jspecify.annotations.Nullable;

/** A table that can be read a column at a time, as Parquet can. */
public interface ColumnSource {
    /**
     * A column to read.
     *
     * @param index its place in the header
     * @param cellOf reads a cell that is saved as text, in a column that is not of text
     * @param textOf cleans a cell in a column of text
     */
    record Wanted(
            int index,
            BlockColumn.Kind kind,
            ToLongFunction<String> cellOf,
            Function<String, @Nullable String> textOf) {
        public boolean isText() {
            return kind == BlockColumn.Kind.TEXT;
        }
    }

    /** Consecutive rows. Each wanted column has an array in {@code cells} or in {@code texts}, and an empty one in the other. */
    @SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
    record Batch(
            long firstLine,
            int rows,
            long[][] cells,
            @Nullable String[][] texts) {}

    /** Reads every row. The file's text cannot be read after this. */
    void read(List<Wanted> columns, Consumer<Batch> reader) throws IOException;
}
