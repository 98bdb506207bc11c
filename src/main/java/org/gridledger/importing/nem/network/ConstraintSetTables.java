package org.gridledger.importing.nem.network;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.Event;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.TradingDay;
import org.jspecify.annotations.Nullable;

/** GENCONSETINVOKE and GENCONSET: when constraint sets were in force, and which equations they held. */
public final class ConstraintSetTables {
    static final String SET = "GENCONSETID";

    private static final TableSignature INVOCATIONS = TableSignature.of(
                    "constraint set invocations",
                    "INVOCATION_ID",
                    SET,
                    "STARTINTERVALDATETIME|STARTDATE",
                    "STARTAUTHORISEDBY")
            .inMms("GENCONSETINVOKE,", "GENERIC_CONSTRAINT,GENCONSETINVOKE");

    private static final TableSignature MEMBERS = TableSignature.of(
                    "constraint sets", SET, "EFFECTIVEDATE", "VERSIONNO", "GENCONID")
            .inMms("GENCONSET,", "GENERIC_CONSTRAINT,GENCONSET");

    private ConstraintSetTables() {}

    public static List<TableReader> readers() {
        return List.of(TableReader.ofFacts(INVOCATIONS, ConstraintSetTables::invocation), new Members());
    }

    private static Event invocation(TableRow row) {
        DispatchInterval first = interval(row, "START");
        if (first == null) {
            throw row.refusal("STARTINTERVALDATETIME|STARTDATE", "the invocation has no start.");
        }
        return new ConstraintEvent.InvocationPublished(
                ScheduleCells.changedOr(row, first.start()),
                row.text(SET),
                ScheduleCells.identifier(row, "INVOCATION_ID"),
                first,
                interval(row, "END"),
                row.optionalText("STARTAUTHORISEDBY") != null);
    }

    /** Older rows give only a trading day and the number of an interval in it. */
    private static @Nullable DispatchInterval interval(TableRow row, String end) {
        String exact = end + "INTERVALDATETIME";
        if (row.optionalText(exact) != null) {
            OffsetDateTime time = ScheduleCells.end(row, exact);
            return time == null ? null : ScheduleCells.intervalAt(time);
        }
        OffsetDateTime day = ScheduleCells.end(row, end + "DATE");
        if (day == null) {
            return null;
        }
        int period = row.integer(end + "PERIOD");
        if (period < 0 || period > DispatchInterval.PER_DAY) {
            throw row.refusal(
                    end + "PERIOD", period + " is not one of a day's " + DispatchInterval.PER_DAY + " intervals.");
        }
        return DispatchInterval.ending(new TradingDay(day.toLocalDate()).start())
                .plus(period);
    }

    /** One event for each version of a set. */
    private static final class Members implements TableReader {
        @Override
        public TableSignature shape() {
            return MEMBERS;
        }

        @Override
        public Group groupOf(TableRow row) {
            return new Group(row.time("EFFECTIVEDATE").toEpochSecond(), row.text(SET) + " " + row.integer("VERSIONNO"));
        }

        @Override
        public void read(List<TableRow> rows, ImportSink sink) {
            TableRow first = rows.get(0);
            OffsetDateTime effective = first.time("EFFECTIVEDATE");
            OffsetDateTime at = rows.stream()
                    .map(row -> ScheduleCells.changedOr(row, effective))
                    .reduce(MarketTime::later)
                    .orElseThrow();
            Map<String, Long> lines = new TreeMap<>();
            rows.forEach(row -> lines.putIfAbsent(row.text("GENCONID"), row.line()));
            sink.publish(
                    new ConstraintEvent.ConstraintSetDefined(
                            at, first.text(SET), effective, first.integer("VERSIONNO"), List.copyOf(lines.keySet())),
                    first.line(),
                    lines);
        }
    }
}
