package org.gridledger.importing.io.parquet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.parquet.column.page.PageReadStore;
import org.gridledger.importing.io.format.ColumnSource;
import org.gridledger.importing.io.format.Prefetcher;

/** Reads a Parquet table's columns straight into numbers and words. Batches are decoded on another thread, a little ahead of their reader. */
final class ParquetColumns implements ColumnSource {
    /** Few enough that a batch stays in the processor's cache while its rows are taken. */
    private static final int BATCH_ROWS = 4000;

    /** A row is cited as its line in a CSV. */
    private static final long FIRST_LINE = 2;

    private final ParquetTable table;
    private final LongConsumer onRows;

    ParquetColumns(ParquetTable table, LongConsumer onRows) {
        this.table = table;
        this.onRows = onRows;
    }

    @Override
    public void read(List<Wanted> wanted, Consumer<Batch> reader) throws IOException {
        Batches batches = new Batches(wanted);
        try (Prefetcher<Batch> ahead = Prefetcher.start(batches::next)) {
            for (Optional<Batch> batch = ahead.next(); batch.isPresent(); batch = ahead.next()) {
                reader.accept(batch.get());
            }
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** One pass through the table. */
    private final class Batches {
        private final List<Wanted> wanted;
        private List<ParquetChunk> columns = List.of();
        private int groupsRead;
        private long leftInGroup;
        private long line = FIRST_LINE;

        Batches(List<Wanted> wanted) {
            this.wanted = wanted;
        }

        Optional<Batch> next() {
            try {
                return ParquetTable.decoding(table.place(), () -> hasRows() ? Optional.of(batch()) : Optional.empty());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }

        private boolean hasRows() throws IOException {
            while (leftInGroup <= 0 && groupsRead < table.rowGroups()) {
                leftInGroup = table.rowsIn(groupsRead);
                if (leftInGroup > 0) {
                    onRows.accept(leftInGroup);
                    PageReadStore pages = table.pagesOf(
                            groupsRead, wanted.stream().map(Wanted::index).toList());
                    columns = wanted.stream()
                            .map(column ->
                                    new ParquetChunk(table, column, pages.getPageReader(table.column(column.index()))))
                            .toList();
                }
                groupsRead++;
            }
            return leftInGroup > 0;
        }

        private Batch batch() throws IOException {
            int rows = (int) Math.min(leftInGroup, BATCH_ROWS);
            Batch batch = new Batch(
                    line,
                    rows,
                    wanted.stream()
                            .map(column -> new long[column.isText() ? 0 : rows])
                            .toArray(long[][]::new),
                    wanted.stream()
                            .map(column -> new String[column.isText() ? rows : 0])
                            .toArray(String[][]::new));
            for (int column = 0; column < columns.size(); column++) {
                columns.get(column).fill(batch, column);
            }
            line += rows;
            leftInGroup -= rows;
            return batch;
        }
    }
}
