package org.gridledger.importing.nem.dispatch;

import java.util.List;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;

/** A table with rows for each dispatch run. */
interface RunReader extends TableReader {
    void read(DispatchRun run, List<TableRow> rows, ImportSink sink);

    @Override
    default void read(List<TableRow> rows, ImportSink sink) {
        DispatchRun run = DispatchRun.of(rows.get(0));
        PeriodNumbers.check(run.interval(), rows, sink);
        read(run, rows, sink);
    }

    @Override
    default Group groupOf(TableRow row) {
        return DispatchRun.of(row).group();
    }
}
