package org.gridledger.importing.io.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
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
    private final List<Iterable<BufferedRow>> runs = new ArrayList<>();
    private List<BufferedRow> run = new ArrayList<>();
    private long runBytes;

    RowGrouper(TableFile file, RowStore store) {
        this.file = file;
        this.store = store;
    }

    /** Opens a table, and gives the place to put its rows. */
    Inlet table(TableHeader header, int version, List<TableReader> itsReaders) {
        TableColumns columns = new TableColumns(header, version, file);
        int headerIndex = headers.size();
        headers.add(columns);
        Predicate<TableRow> keepers = itsReaders.stream()
                .map(reader -> keeper(reader, columns, headerIndex))
                .reduce((one, other) -> row -> {
                    boolean kept = one.test(row);
                    return other.test(row) || kept;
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

    private Predicate<TableRow> keeper(TableReader reader, TableColumns columns, int headerIndex) {
        if (!readers.contains(reader)) {
            readers.add(reader);
        }
        int readerIndex = readers.indexOf(reader);
        Predicate<TableRow> rowFilter = reader.rowFilter(columns);
        return row -> {
            try {
                boolean kept = rowFilter.test(row);
                if (kept) {
                    file.conventions().observe(row.cells());
                    keep(new BufferedRow(
                            readerIndex,
                            reader.groupOf(row),
                            headerIndex,
                            row.line(),
                            row.cells().saved()));
                }
                return kept;
            } catch (BadInput e) {
                throw placed(e, row);
            }
        };
    }

    private void keep(BufferedRow row) {
        if (!runs.isEmpty() && store.extend(runs.get(runs.size() - 1), row)) {
            return;
        }
        run.add(row);
        runBytes += row.heapBytes();
        if (runBytes >= store.runBytes()) {
            endRun();
        }
    }

    private void endRun() {
        runs.add(store.store(run, runBytes));
        run = new ArrayList<>();
        runBytes = 0;
    }

    void handTo(ImportSink sink) {
        endRun();
        try {
            file.conventions().refuseMonthFirstSeries();
        } catch (BadInput e) {
            throw e.at(file.place());
        }
        file.conventions().doubts().forEach(sink::warn);
        Iterable<Consumer<ImportSink>> batches = this::batches;
        if (readers.stream().anyMatch(TableReader::givesCommands)) {
            batches.forEach(batch -> batch.accept(sink));
        } else {
            sink.defer(batches);
        }
    }

    private Iterator<Consumer<ImportSink>> batches() {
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
        for (BufferedRow kept : group) {
            rows.add(new TableRow(headers.get(kept.header), RowScanner.split(kept.bytes, file.delimiter(), kept.line)));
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
