package org.gridledger.importing.nem.notice;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.gridledger.events.ConditionEvent;
import org.gridledger.events.Event;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.importing.nem.dispatch.DispatchTables;
import org.gridledger.market.nem.DispatchInterval;
import org.jspecify.annotations.Nullable;

/** AEMO's tables of administered price events and market suspensions. A row is dated by its LASTCHANGED. */
public final class ConditionTables {
    private static final String ENERGY_FLAG = "ENERGYAPFLAG";
    private static final TableSignature PERIODS = TableSignature.of(
                    "administered price events",
                    "APEVENTID",
                    "EFFECTIVEFROMINTERVAL",
                    "EFFECTIVETOINTERVAL",
                    "LASTCHANGED")
            .inMms("AP,APEVENT");
    private static final TableSignature REGIONS = TableSignature.of(
                    "regions of administered price events", "APEVENTID", "REGIONID", ENERGY_FLAG, "LASTCHANGED")
            .inMms("AP,APEVENTREGION");
    private static final TableSignature SUSPENSIONS = TableSignature.of(
                    "market suspensions",
                    "SUSPENSION_ID",
                    "REGIONID",
                    "INITIAL_INTERVAL",
                    "END_REGION_INTERVAL",
                    "LASTCHANGED")
            .inMms("FORCE_MAJEURE,MARKET_SUSPEND_REGION_SUM");
    private static final TableSignature REGIMES = TableSignature.of(
                    "pricing regimes of market suspensions",
                    "SUSPENSION_ID",
                    "REGIONID",
                    "START_INTERVAL",
                    "END_INTERVAL",
                    "PRICING_REGIME",
                    "LASTCHANGED")
            .inMms("FORCE_MAJEURE,MARKET_SUSPEND_REGIME_SUM");

    /** AEMO's tables write an end that is not yet known as a date centuries away. */
    private static final int FIRST_PLACEHOLDER_YEAR = 2100;

    private ConditionTables() {}

    /** New readers, for one file. */
    public static List<TableReader> readers() {
        return List.of(
                new SkippingReader(
                        PERIODS,
                        List.of("LASTCHANGED", "EFFECTIVEFROMINTERVAL"),
                        row -> new ConditionEvent.AdministeredPeriodPublished(
                                row.time("LASTCHANGED"),
                                String.valueOf(row.integer("APEVENTID")),
                                row.interval("EFFECTIVEFROMINTERVAL"),
                                last(row, "EFFECTIVEFROMINTERVAL", "EFFECTIVETOINTERVAL"))),
                new SkippingReader(
                        REGIONS,
                        List.of("LASTCHANGED", ENERGY_FLAG),
                        row -> new ConditionEvent.AdministeredRegionPublished(
                                row.time("LASTCHANGED"),
                                String.valueOf(row.integer("APEVENTID")),
                                row.region("REGIONID"),
                                isSet(row, ENERGY_FLAG))),
                new SkippingReader(
                        SUSPENSIONS, List.of("LASTCHANGED", "INITIAL_INTERVAL"), ConditionTables::suspension),
                new SkippingReader(
                        REGIMES,
                        List.of("LASTCHANGED", "START_INTERVAL", "PRICING_REGIME"),
                        row -> new ConditionEvent.SuspensionRegimePublished(
                                row.time("LASTCHANGED"),
                                row.text("SUSPENSION_ID"),
                                row.region("REGIONID"),
                                row.interval("START_INTERVAL"),
                                last(row, "START_INTERVAL", "END_INTERVAL"),
                                row.text("PRICING_REGIME"))));
    }

    /**
     * Reads a fact from each row, and skips with a warning a row that gives none.
     *
     * @param needed the columns that AEMO may leave empty, and that a fact cannot do without
     */
    private record SkippingReader(TableSignature shape, List<String> needed, Function<TableRow, Event> fact)
            implements TableReader {
        @Override
        public void read(List<TableRow> rows, ImportSink sink) {
            String key = shape.required().get(0);
            for (TableRow row : rows) {
                needed.stream()
                        .filter(column -> lacks(row, column))
                        .findFirst()
                        .ifPresentOrElse(
                                column -> sink.warn("line " + row.line() + ", with " + key + " " + row.text(key)
                                        + ", was skipped, as it has no " + column
                                        + ". If that period took effect, record it with record-condition."),
                                () -> sink.publish(fact.apply(row), row.line()));
            }
        }
    }

    /** A period for ancillary services alone may set their flags, and leave the flag for energy empty. */
    private static boolean lacks(TableRow row, String column) {
        return row.optionalText(column) == null
                && !(column.equals(ENERGY_FLAG)
                        && DispatchTables.SERVICES.stream().anyMatch(service -> isSet(row, service + "APFLAG")));
    }

    private static boolean isSet(TableRow row, String flag) {
        return Objects.requireNonNullElse(row.optionalInteger(flag), 0) != 0;
    }

    /** A region with no end of its own resumes when the whole suspension ends. */
    private static Event suspension(TableRow row) {
        DispatchInterval own = last(row, "INITIAL_INTERVAL", "END_REGION_INTERVAL");
        return new ConditionEvent.SuspensionPublished(
                row.time("LASTCHANGED"),
                row.text("SUSPENSION_ID"),
                row.region("REGIONID"),
                row.interval("INITIAL_INTERVAL"),
                own != null ? own : last(row, "INITIAL_INTERVAL", "END_SUSPENSION_INTERVAL"));
    }

    private static @Nullable DispatchInterval last(TableRow row, String firstColumn, String column) {
        String written = row.optionalText(column);
        if (written == null || written.contains("9999") || row.time(column).getYear() >= FIRST_PLACEHOLDER_YEAR) {
            return null;
        }
        DispatchInterval last = row.interval(column);
        if (last.isBefore(row.interval(firstColumn))) {
            throw row.refusal(column, "it is before " + firstColumn + ".");
        }
        return last;
    }
}
