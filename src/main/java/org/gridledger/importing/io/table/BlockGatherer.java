package org.gridledger.importing.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.jspecify.annotations.Nullable;

/** Gathers one file's rows by table, trading day and series, in any order. What passes a limit waits in a temporary file. */
final class BlockGatherer {
    private record SeriesKey(BlockTable table, long day, String series) {}

    private final String place;
    private final RowStore store;
    private final List<Iterable<BufferedRow>> runs = new ArrayList<>();
    private final Map<BlockTable, Long> counts = new EnumMap<>(BlockTable.class);
    private Map<SeriesKey, SeriesBuffer> buffers = new HashMap<>();
    private long bufferedBytes;
    private @Nullable SeriesBuffer last;

    BlockGatherer(String place, RowStore store) {
        this.place = place;
        this.store = store;
    }

    void add(BlockTable table, SourceRow row) {
        long day = table.isRegistry() ? 0 : TradingDay.numberOf(row.cell(BlockColumn.INTERVAL));
        SeriesBuffer buffer = last;
        if (buffer == null || !buffer.takes(table, day, row)) {
            // A file that is in order of time names its units in the same order for each interval.
            SeriesBuffer next = buffer == null ? null : buffer.next;
            if (next == null || !next.takes(table, day, row)) {
                next = buffers.computeIfAbsent(
                        new SeriesKey(table, day, table.seriesOf(row)), any -> new SeriesBuffer(table, day));
            }
            if (buffer != null) {
                buffer.next = next;
            }
            buffer = next;
            last = next;
        }
        bufferedBytes += buffer.add(row);
        if (bufferedBytes >= 2 * store.runBytes()) {
            endRun();
        }
    }

    private void endRun() {
        List<BufferedRow> run = new ArrayList<>(buffers.size());
        buffers.forEach((key, buffer) -> {
            run.add(buffer.buffered(key.series));
            counts.merge(key.table, (long) buffer.rows(), Long::sum);
        });
        runs.add(store.store(run, run.stream().mapToLong(BufferedRow::heapBytes).sum()));
        buffers = new HashMap<>();
        bufferedBytes = 0;
        last = null;
    }

    void handTo(ImportSink sink) {
        if (!buffers.isEmpty()) {
            endRun();
        }
        if (!runs.isEmpty()) {
            counts.forEach((table, rows) -> sink.count("rows read of " + table.words(), rows));
            sink.defer(() -> new BlockAssembler(new SortedRunMerger(runs, place), place));
        }
    }
}
