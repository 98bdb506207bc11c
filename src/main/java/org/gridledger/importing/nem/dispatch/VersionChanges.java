package org.gridledger.importing.nem.dispatch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.MarketTableEvent.AppliedVersion;
import org.gridledger.events.MarketTableEvent.EquationVersionsApplied;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.market.nem.DispatchInterval;
import org.jspecify.annotations.Nullable;

/**
 * Records which version of each equation the constraint results name. A version seldom changes, so it is recorded with an equation's first result of each day and again on a change, and not with every result.
 */
final class VersionChanges {
    private static final String EFFECTIVE = "GENCONID_EFFECTIVEDATE";
    private static final String VERSION = "GENCONID_VERSIONNO";

    /** The cells that last named each equation's version today. */
    private final Map<String, String> named = new HashMap<>();

    private @Nullable DispatchInterval previous;

    /** Takes the next run, in time order. An earlier one starts the file again. */
    void read(DispatchRun run, List<TableRow> rows, Set<String> kept, ImportSink sink) {
        if (run.physical()) {
            return;
        }
        DispatchInterval interval = run.interval();
        if (previous == null || !interval.isAfter(previous) || interval.epochDay() != previous.epochDay()) {
            named.clear();
        }
        previous = interval;
        SortedMap<String, TableRow> changed = new TreeMap<>();
        for (TableRow row : rows) {
            String version = row.optionalText(VERSION);
            String effective = row.optionalText(EFFECTIVE);
            if (version != null && effective != null) {
                String equation = row.text(ConstraintResults.EQUATION);
                String cells = effective + " " + version;
                if (kept.contains(equation) && !cells.equals(named.put(equation, cells))) {
                    changed.put(equation, row);
                }
            }
        }
        if (!changed.isEmpty()) {
            List<AppliedVersion> versions = new ArrayList<>();
            Map<String, Long> lines = new HashMap<>();
            changed.forEach((equation, row) -> {
                versions.add(new AppliedVersion(equation, row.time(EFFECTIVE), row.integer(VERSION)));
                lines.put(equation, row.line());
            });
            TableRow first = Objects.requireNonNull(changed.get(changed.firstKey()));
            sink.publish(
                    new EquationVersionsApplied(
                            Objects.requireNonNullElse(first.optionalTime("LASTCHANGED"), interval.start()),
                            interval,
                            versions),
                    first.line(),
                    lines);
        }
    }
}
