package org.gridledger.importing.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.importing.io.format.ColumnSource;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.text.RowCells;
import org.gridledger.importing.io.text.RowScanner;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Gathers the rows that one file's readers keep, and hands them over in groups once the file has ended. */
final class RowGrouper {
    /** Takes the rows of one table. */
    interface Inlet {
        /** Says whether any reader kept the row. */
        boolean offer(RowCells row);
    }

    private final TableFile file;
    private final RowStore store;
    private final List<TableReader> readers = new ArrayList<>();
    private final List<TableColumns> headers = new ArrayList<>();
    private final RowRuns kept;
    private final BlockGatherer blocks;
    private final List<BlockInlet> blockInlets = new ArrayList<>();

    RowGrouper(TableFile file, RowStore store) {
        this.file = file;
        this.store = store;
        this.kept = new RowRuns(store);
        this.blocks = new BlockGatherer(file.place(), store);
    }

    /** Opens a table, and gives the place to put its rows. */
    Inlet table(TableHeader header, int version, List<TableReader> itsReaders, List<BlockReader> itsBlockReaders) {
        TableColumns columns = new TableColumns(header, version, file);
        int headerIndex = headers.size();
        headers.add(columns);
        Predicate<TableRow> keepers = Stream.<Predicate<TableRow>>concat(
                        itsReaders.stream().map(reader -> keeper(reader, columns, headerIndex)),
                        itsBlockReaders.stream()
                                .map(reader -> blockInlet(reader, columns))
                                .map(inlet -> row -> {
                                    inlet.take(row.cells());
                                    return true;
                                }))
                .reduce((one, other) -> row -> {
                    boolean wanted = one.test(row);
                    return other.test(row) || wanted;
                })
                .orElseThrow();
        int width = header.names().size();
        return cells -> {
            TableRow row = new TableRow(columns, cells);
            if (cells.size() < width || !cells.isBlankFrom(width)) {
                throw new BadInput(row.place() + ": this row has " + Text.count(cells.size(), "cell")
                        + " and its header has " + width + ". Look for a lost cell, or a value with an unquoted "
                        + (file.delimiter() == ',' ? "comma." : "delimiter."));
            }
            return keepers.test(row);
        };
    }

    /** Reads a table by column. Any text of it must have been read first. */
    void takeColumns(TableHeader header, BlockReader reader, ColumnSource source, List<String> folderValues)
            throws IOException {
        blockInlet(reader, new TableColumns(header, 0, file)).takeAll(source, folderValues);
    }

    private BlockInlet blockInlet(BlockReader reader, TableColumns columns) {
        BlockInlet inlet = new BlockInlet(reader, columns, blocks, store);
        blockInlets.add(inlet);
        return inlet;
    }

    private Predicate<TableRow> keeper(TableReader reader, TableColumns columns, int headerIndex) {
        if (!readers.contains(reader)) {
            readers.add(reader);
        }
        int readerIndex = readers.indexOf(reader);
        Predicate<TableRow> rowFilter = reader.rowFilter(columns);
        return row -> {
            try {
                boolean wanted = rowFilter.test(row);
                if (wanted) {
                    file.conventions().observe(row.cells());
                    kept.add(new BufferedRow(
                            readerIndex,
                            reader.groupOf(row),
                            headerIndex,
                            row.line(),
                            row.cells().saved()));
                }
                return wanted;
            } catch (BadInput e) {
                throw placed(e, row);
            }
        };
    }

    void handTo(ImportSink sink) {
        blockInlets.forEach(BlockInlet::takeUndecided);
        List<Iterable<BufferedRow>> runs = kept.finish();
        try {
            file.conventions().refuseMonthFirstSeries();
        } catch (BadInput e) {
            throw e.at(file.place());
        }
        file.conventions().doubts().forEach(sink::warn);
        Iterable<Consumer<ImportSink>> batches = () -> batches(runs);
        if (readers.stream().anyMatch(TableReader::givesCommands)) {
            batches.forEach(batch -> batch.accept(sink));
        } else {
            sink.defer(batches);
        }
        blocks.handTo(sink);
    }

    private Iterator<Consumer<ImportSink>> batches(List<Iterable<BufferedRow>> runs) {
        SortedRunMerger groups = new SortedRunMerger(runs, file.place());
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return groups.hasNext();
            }

            @Override
            public Consumer<ImportSink> next() {
                List<BufferedRow> group = groups.next();
                return sink -> read(group, sink);
            }
        };
    }

    private void read(List<BufferedRow> group, ImportSink sink) {
        List<TableRow> rows = new ArrayList<>(group.size());
        for (BufferedRow saved : group) {
            rows.add(new TableRow(
                    headers.get(saved.header), RowScanner.split(saved.bytes, file.delimiter(), saved.line)));
        }
        try {
            readers.get(group.get(0).reader).read(rows, sink);
        } catch (BadInput e) {
            throw placed(e, rows.get(0));
        }
    }

    private BadInput placed(BadInput refusal, TableRow row) {
        return refusal.getMessage().startsWith(file.place() + ":") ? refusal : refusal.at(row.place());
    }
}
