package org.gridledger.importing.nem.dispatch;

import java.util.HashMap;
import java.util.Map;

/**
 * The tables of AEMO's data model that share their columns with dispatch or trading results, each by a column that those results never have. Under a plain header, nothing else tells them apart.
 */
final class LookalikeTables {
    private static final String SETTLEMENT = "a settlement table, whose rows are dated by the day";
    private static final String FORECAST = "a forecast";

    /** Not VERSIONNO, PARTICIPANTID or DUID, which analysts add when they join results to units. */
    static final Map<String, String> OF_RESULTS = Map.of(
            "SETTLEMENTRUNNO",
            SETTLEMENT,
            "IRSS",
            SETTLEMENT,
            "SURPLUSVALUE",
            SETTLEMENT,
            "TCPID",
            SETTLEMENT,
            "REALLOCATIONID",
            SETTLEMENT,
            "CONTRACTID",
            SETTLEMENT,
            "PREDISPATCHSEQNO",
            FORECAST,
            "RUN_DATETIME",
            FORECAST);

    /** Every other settlement table numbers its runs in VERSIONNO, and its periods as the trading results do. */
    static final Map<String, String> OF_TRADING_RESULTS = with("VERSIONNO", SETTLEMENT);

    static final Map<String, String> OF_CONSTRAINT_RESULTS =
            with("VERSIONNO", "the re-run of an over-constrained dispatch (CONSTRAINT_FCAS_OCD)");

    private LookalikeTables() {}

    private static Map<String, String> with(String column, String table) {
        Map<String, String> tables = new HashMap<>(OF_RESULTS);
        tables.put(column, table);
        return Map.copyOf(tables);
    }
}
