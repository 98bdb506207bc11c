package org.gridledger.bench;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * DuckDB's side of the rows about units. Arguments: {@code offers} or {@code dispatch}, the files, the database, and {@code all} or
 * {@code kept} for the columns to load; or {@code make}, a folder and a number of days, to write synthetic offers.
 */
public final class DuckDbUnits {
    private static final String KEPT_OF_OFFERS =
            "SETTLEMENTDATE, DUID, BIDTYPE, DIRECTION, INTERVAL_DATETIME, LASTCHANGED, MAXAVAIL, FIXEDLOAD, "
                    + bands(band -> "BANDAVAIL" + band);
    private static final String KEPT_OF_DISPATCH =
            "SETTLEMENTDATE, DUID, INTERVENTION, LASTCHANGED, INITIALMW, TOTALCLEARED, AVAILABILITY";

    /** What each synthetic unit offers in each interval. */
    static final int OFFERED_MW = 600;

    private DuckDbUnits() {}

    public static void main(String[] args) throws SQLException {
        if (args[0].equals("make")) {
            makeOffers(args[1], Integer.parseInt(args[2]));
            return;
        }
        boolean offers = args[0].equals("offers");
        String files = quoted(args[1]);
        String source =
                offers ? "read_parquet(" + files + ")" : DuckDbLoad.mmsFile(args[1], SyntheticUnits.DISPATCH_COLUMNS);
        DuckDbLoad.load(
                args[2],
                (args[3].equals("all") ? "*" : offers ? KEPT_OF_OFFERS : KEPT_OF_DISPATCH) + " FROM " + source,
                "count(DUID) || ' ' || sum(round(" + (offers ? "MAXAVAIL::DOUBLE" : "INITIALMW") + " * 1000)::BIGINT)");
    }

    /**
     * Writes the real month's columns and types, for 1,820 series a day. One in five rebids in every interval, and moves its
     * megawatts to another band each time; the rest do so every four hours.
     */
    private static void makeOffers(String folder, int days) throws SQLException {
        String series =
                "SELECT day, series, TIMESTAMP '2021-10-01' + to_days(day::INT) AS SETTLEMENTDATE, 'SYN' || (1000 + series % "
                        + SyntheticUnits.UNITS + ") AS DUID, "
                        + "['ENERGY', 'RAISE6SEC', 'LOWER6SEC', 'RAISEREG'][1 + series // " + SyntheticUnits.UNITS
                        + "] AS BIDTYPE, 'GEN' AS DIRECTION "
                        + "FROM range(" + days + ") AS days(day), range(1820) AS all_series(series)";
        String periods =
                "SELECT *, CASE WHEN series % 5 = series // 5 % 5 THEN period ELSE period // 48 * 48 END AS since FROM ("
                        + series + "), range(288) AS periods(period)";
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:");
                Statement sql = database.createStatement()) {
            sql.execute("COPY (SELECT SETTLEMENTDATE, DUID, BIDTYPE, DIRECTION, "
                    + bands(band -> (band * band * band * 12 - 1000) + "::FLOAT AS PRICEBAND" + band) + " FROM ("
                    + series + ")) TO " + quoted(folder + "/BIDDAYOFFER_D.parquet") + " (COMPRESSION zstd)");
            sql.execute(
                    "COPY (SELECT SETTLEMENTDATE, DUID, BIDTYPE, DIRECTION, SETTLEMENTDATE + to_minutes(245 + 5 * period) AS INTERVAL_DATETIME, 1 AS VERSIONNO, "
                            + OFFERED_MW
                            + "::FLOAT AS MAXAVAIL, 0::FLOAT AS FIXEDLOAD, 3::FLOAT AS ROCUP, 3::FLOAT AS ROCDOWN, 0::FLOAT AS ENABLEMENTMIN, "
                            + "600::FLOAT AS ENABLEMENTMAX, 0::FLOAT AS LOWBREAKPOINT, 590::FLOAT AS HIGHBREAKPOINT, "
                            + bands(band -> (band == 1
                                            ? "300"
                                            : "(CASE WHEN 2 + hash(day, series, since) % 9 = " + band
                                                    + " THEN 300 ELSE 0 END)")
                                    + "::FLOAT AS BANDAVAIL" + band)
                            + ", SETTLEMENTDATE + to_seconds(14_200 + 300 * since + (hash(series, since) % 90)::BIGINT) AS LASTCHANGED, NULL::FLOAT AS ENERGYLIMIT FROM ("
                            + periods
                            + ") ORDER BY day, DUID, BIDTYPE, period) TO " + quoted(folder + "/BIDPEROFFER_D-0.parquet")
                            + " (COMPRESSION zstd)");
        }
    }

    private static String bands(IntFunction<String> column) {
        return IntStream.rangeClosed(1, 10).mapToObj(column).collect(Collectors.joining(", "));
    }

    private static String quoted(String text) {
        return "'" + text.replace("'", "''") + "'";
    }
}
