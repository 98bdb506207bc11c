package org.gridledger.importing.nem.dispatch;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.importing.io.table.TableColumns;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.text.RowCells;

/**
 * Drops, without decoding them, the 98% of constraint rows that neither bind nor are violated. It keeps one for each
 * run, to show that the run was seen, and any that may be a republication of a row that did bind.
 */
final class BindingRowFilter implements Predicate<TableRow> {
    /** Forgetting a run costs only one more kept row, and keeps memory flat. */
    private static final int MAX_REMEMBERED_RUNS = 40_000;

    private static final String CHANGED = "LASTCHANGED";

    private static final List<String> RUN_COLUMNS = List.of(DispatchRun.INTERVAL, DispatchRun.INTERVENTION, CHANGED);

    /** All that it looks at. */
    static final List<String> COLUMNS = Stream.concat(
                    RUN_COLUMNS.stream(), Stream.of(ConstraintResults.MARGINAL_VALUE, ConstraintResults.VIOLATION))
            .toList();

    /** The first LASTCHANGED seen in a run, and whether that was after its interval had ended. */
    private record Stamp(String text, boolean late) {}

    private final int marginalValue;
    private final int violation;
    private final int changed;
    private final int[] runCells;
    private final byte[][] previous;
    private final Map<String, Stamp> firstStamps = new HashMap<>();
    private boolean keepingRepeats;

    BindingRowFilter(TableColumns columns) {
        marginalValue = columns.indexOf(ConstraintResults.MARGINAL_VALUE);
        violation = columns.indexOf(ConstraintResults.VIOLATION);
        changed = columns.indexOf(CHANGED);
        runCells = RUN_COLUMNS.stream()
                .filter(columns::has)
                .mapToInt(columns::indexOf)
                .toArray();
        previous = new byte[runCells.length][];
    }

    @Override
    public boolean test(TableRow row) {
        RowCells cells = row.cells();
        if (!cells.isPlainZero(marginalValue) || (violation != TableColumns.ABSENT && !cells.isPlainZero(violation))) {
            return true;
        }
        return repeatsPreviousRun(cells) ? keepingRepeats : enterRun(row);
    }

    private boolean repeatsPreviousRun(RowCells cells) {
        for (int i = 0; i < runCells.length; i++) {
            if (previous[i] == null || !cells.isSavedAs(runCells[i], previous[i])) {
                return false;
            }
        }
        return true;
    }

    private boolean enterRun(TableRow row) {
        RowCells cells = row.cells();
        StringBuilder run = new StringBuilder();
        for (int i = 0; i < runCells.length; i++) {
            previous[i] = cells.saved(runCells[i]);
            run.append(runCells[i] == changed ? "" : cells.text(runCells[i])).append('|');
        }
        String stamp = changed == TableColumns.ABSENT ? "" : cells.text(changed);
        Stamp first = firstStamps.get(run.toString());
        if (first != null) {
            keepingRepeats = first.late() || !first.text().equals(stamp);
            return keepingRepeats;
        }
        if (firstStamps.size() == MAX_REMEMBERED_RUNS) {
            firstStamps.clear();
        }
        OffsetDateTime end = DispatchRun.of(row).interval().end();
        OffsetDateTime at = row.optionalTime(CHANGED);
        keepingRepeats = at != null && at.isAfter(end);
        firstStamps.put(run.toString(), new Stamp(stamp, keepingRepeats));
        return true;
    }
}
