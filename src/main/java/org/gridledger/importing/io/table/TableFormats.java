package org.gridledger.importing.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** What the table formats share for one imported file. Close it after the commit: it holds the rows that were kept. */
public final class TableFormats implements Closeable {
    private static final long RUN_BYTES = 8 << 20;
    /** An archive repeats a few headers many times. The widest has some 130 columns. */
    private static final long MAX_HEADER_CELLS = 200_000;

    private static final int CHARS_PER_CELL = 32;

    private final Supplier<List<TableReader>> readers;
    private final List<BlockReader> blockReaders;
    private final RowStore store;
    private final Map<List<String>, TableHeader> headers = new HashMap<>();
    private long headerCells;

    public TableFormats(Supplier<List<TableReader>> readers, List<BlockReader> blockReaders) {
        this(readers, blockReaders, RUN_BYTES);
    }

    TableFormats(Supplier<List<TableReader>> readers, List<BlockReader> blockReaders, long runBytes) {
        this.readers = readers;
        this.blockReaders = blockReaders;
        this.store = new RowStore(runBytes);
    }

    List<TableReader> newReaders() {
        return readers.get();
    }

    List<BlockReader> blockReaders() {
        return blockReaders;
    }

    RowStore store() {
        return store;
    }

    TableHeader header(List<String> names, int first, String place) {
        TableHeader header = headers.get(names);
        if (header == null) {
            headerCells += names.stream()
                    .mapToLong(name -> 1 + name.length() / CHARS_PER_CELL)
                    .sum();
            BadInput.unless(
                    headerCells <= MAX_HEADER_CELLS,
                    place + ": the different headers in this file pass the limit of "
                            + Text.count(MAX_HEADER_CELLS, "column") + " in all.");
            header = new TableHeader(names, first);
            headers.put(names, header);
        }
        return header;
    }

    @Override
    public void close() throws IOException {
        store.close();
    }
}
