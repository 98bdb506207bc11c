package org.gridledger.importing.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.StreamSupport;
import org.gridledger.importing.io.format.ImportSink;

/** Records of a file that is no table, which wait for the commit as a table's rows do, so that there may be any number. */
public final class DeferredRecords {
    /** Turns one record into facts. It may be asked again, and must give the same ones. */
    public interface Reader {
        void read(byte[] record, long line, ImportSink sink);
    }

    private final RowStore store;
    private final Reader reader;
    private final ImportSink sink;
    private List<BufferedRow> run = new ArrayList<>();
    private long runBytes;

    public DeferredRecords(TableFormats tables, Reader reader, ImportSink sink) {
        this.store = tables.store();
        this.reader = reader;
        this.sink = sink;
    }

    public void add(byte[] record, long line) {
        BufferedRow row = new BufferedRow(0, TableReader.Group.of(run.size()), 0, line, record);
        run.add(row);
        runBytes += row.heapBytes();
        if (runBytes >= store.runBytes()) {
            flush();
        }
    }

    /** Hands what has been added to the sink. Call it after the last record. */
    public void flush() {
        Iterable<BufferedRow> stored = store.store(run, runBytes);
        sink.defer(() -> StreamSupport.stream(stored.spliterator(), false)
                .<Consumer<ImportSink>>map(row -> batch -> reader.read(row.bytes, row.line, batch))
                .iterator());
        run = new ArrayList<>();
        runBytes = 0;
    }
}
