package org.gridledger.importing.nem.dispatch;

import java.util.List;
import org.gridledger.importing.io.format.Intake;
import org.gridledger.importing.io.table.Row;
import org.gridledger.importing.io.table.TableReader;

/** A table with rows for each dispatch run. */
interface RunReader extends TableReader {
    void read(Run run, List<Row> rows, Intake intake);

    @Override
    default void read(List<Row> rows, Intake intake) {
        read(Run.of(rows.get(0)), rows, intake);
    }

    @Override
    default Group groupOf(Row row) {
        return Run.of(row).group();
    }
}
