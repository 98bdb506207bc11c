package org.gridledger.importing.io.table;

import java.util.ArrayList;
import java.util.List;

/** Gathers rows into sorted runs in a {@link RowStore}, so that there may be any number. */
final class RowRuns {
    private final RowStore store;
    private final List<Iterable<BufferedRow>> runs = new ArrayList<>();
    private List<BufferedRow> run = new ArrayList<>();
    private long runBytes;

    RowRuns(RowStore store) {
        this.store = store;
    }

    void add(BufferedRow row) {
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

    /** The runs, once the last row has been added. */
    List<Iterable<BufferedRow>> finish() {
        endRun();
        return runs;
    }
}
