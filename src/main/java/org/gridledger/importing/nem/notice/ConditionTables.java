package org.gridledger.importing.nem.notice;

import java.util.List;
import org.gridledger.events.ConditionEvent;
import org.gridledger.events.Event;
import org.gridledger.importing.io.table.TableReader;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.importing.io.table.TableSignature;
import org.gridledger.market.nem.DispatchInterval;
import org.jspecify.annotations.Nullable;

/** AEMO's tables of administered price events and market suspensions. A row is dated by its LASTCHANGED. */
public final class ConditionTables {
    private static final TableSignature PERIODS = TableSignature.of(
                    "administered price events",
                    "APEVENTID",
                    "EFFECTIVEFROMINTERVAL",
                    "EFFECTIVETOINTERVAL",
                    "LASTCHANGED")
            .inMms("AP,APEVENT");
    private static final TableSignature REGIONS = TableSignature.of(
                    "regions of administered price events", "APEVENTID", "REGIONID", "ENERGYAPFLAG", "LASTCHANGED")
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
                TableReader.ofFacts(
                        PERIODS,
                        row -> new ConditionEvent.AdministeredPeriodPublished(
                                row.time("LASTCHANGED"),
                                String.valueOf(row.integer("APEVENTID")),
                                row.interval("EFFECTIVEFROMINTERVAL"),
                                last(row, "EFFECTIVEFROMINTERVAL", "EFFECTIVETOINTERVAL"))),
                TableReader.ofFacts(
                        REGIONS,
                        row -> new ConditionEvent.AdministeredRegionPublished(
                                row.time("LASTCHANGED"),
                                String.valueOf(row.integer("APEVENTID")),
                                row.region("REGIONID"),
                                row.integer("ENERGYAPFLAG") != 0)),
                TableReader.ofFacts(SUSPENSIONS, ConditionTables::suspension),
                TableReader.ofFacts(
                        REGIMES,
                        row -> new ConditionEvent.SuspensionRegimePublished(
                                row.time("LASTCHANGED"),
                                row.text("SUSPENSION_ID"),
                                row.region("REGIONID"),
                                row.interval("START_INTERVAL"),
                                last(row, "START_INTERVAL", "END_INTERVAL"),
                                row.text("PRICING_REGIME"))));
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
