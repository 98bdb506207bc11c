package org.gridledger.bench;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Groups DuckDB's own table of prices by day and region. Arguments: database, and a file to load first if there is one. */
public final class DuckDbDays {
    private DuckDbDays() {}

    /** Prints the seconds from opening the database to the last row, and then how many days and regions had a spike. */
    public static void main(String[] args) throws SQLException {
        DriverManager.getConnection("jdbc:duckdb:").close();
        long start = System.nanoTime();
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:" + args[0]);
                Statement sql = database.createStatement()) {
            if (args.length > 1) {
                sql.execute(
                        "CREATE TABLE prices AS SELECT * FROM read_csv('" + args[1].replace("'", "''")
                                + "', header = true, timestampformat = '%Y/%m/%d %H:%M:%S', "
                                + "types = {'SETTLEMENTDATE': 'TIMESTAMP', 'RRP': 'DECIMAL(9,2)', 'TOTALDEMAND': 'DECIMAL(9,2)'})");
            }
            int spikes = 0;
            try (ResultSet days = sql.executeQuery(
                    "SELECT (SETTLEMENTDATE - INTERVAL 5 MINUTE)::DATE AS day, REGION, max(RRP) AS highest, min(RRP), count(*), "
                            + "sum((RRP - 300) * TOTALDEMAND) FILTER (RRP >= 1000) / 12 AS cost FROM prices GROUP BY ALL ORDER BY cost DESC")) {
                while (days.next()) {
                    spikes += days.getDouble("highest") >= 1000 ? 1 : 0;
                }
            }
            System.out.println((System.nanoTime() - start) / 1e9);
            System.out.println(spikes);
        }
    }
}
