package org.gridledger.bench;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads a file into a DuckDB table on disk, on every core, with its types given. Arguments: table, file, database. */
public final class DuckDbLoad {
    private DuckDbLoad() {}

    public static void main(String[] args) throws SQLException {
        SyntheticTable table = SyntheticTable.valueOf(args[0]);
        boolean constraints = table == SyntheticTable.CONSTRAINTS;
        load(
                args[2],
                (constraints
                                ? "SETTLEMENTDATE, CONSTRAINTID, INTERVENTION, RHS, MARGINALVALUE, VIOLATIONDEGREE, LASTCHANGED, LHS"
                                : String.join(", ", table.columns()))
                        + " FROM " + mmsFile(args[1], table.columns())
                        + (constraints ? " WHERE MARGINALVALUE <> 0 OR VIOLATIONDEGREE <> 0" : ""),
                "count(*) || ' ' || sum((" + (constraints ? "MARGINALVALUE" : "RRP") + " * 100000)::BIGINT)");
    }

    /**
     * Prints the seconds that it takes to store a selection as a table, and then an aggregate of that table. The clock starts once the
     * driver has unpacked itself, which DuckDB's own program need not do.
     */
    static void load(String file, String selection, String aggregate) throws SQLException {
        DriverManager.getConnection("jdbc:duckdb:").close();
        long start = System.nanoTime();
        try (Connection database = DriverManager.getConnection("jdbc:duckdb:" + file);
                Statement sql = database.createStatement()) {
            sql.execute("SET preserve_insertion_order = false");
            sql.execute("CREATE TABLE loaded AS SELECT " + selection);
            sql.execute("CHECKPOINT");
            System.out.println((System.nanoTime() - start) / 1e9);
            try (ResultSet kept = sql.executeQuery("SELECT " + aggregate + " FROM loaded")) {
                kept.next();
                System.out.println(kept.getString(1));
            }
        }
    }

    /** The SQL that reads a file of one table in AEMO's layout. */
    static String mmsFile(String file, List<String> names) {
        String columns = Stream.concat(Stream.of("ROW_ID", "REPORT_ID", "TABLE_ID", "TABLE_VERSIONNO"), names.stream())
                .map(column -> "'" + column + "': '" + typeOf(column) + "'")
                .collect(Collectors.joining(", "));
        return "read_csv('" + file.replace("'", "''")
                + "', skip = 2, header = false, auto_detect = false, delim = ',', quote = '\"', escape = '\"', "
                + "ignore_errors = true, " + System.getProperty("duck", "timestampformat = '%Y/%m/%d %H:%M:%S', ")
                + "columns = {" + columns + "})";
    }

    private static String typeOf(String column) {
        if (column.endsWith("DATE") || column.equals("LASTCHANGED")) {
            return "TIMESTAMP";
        }
        if (column.endsWith("ID") || column.matches("(OCD|MII|PRICE)_STATUS")) {
            return "VARCHAR";
        }
        return column.matches(".*(NO|FLAGS?|INTERVAL|INTERVENTION|STATUS|TYPE|MODE|CAP)")
                ? "BIGINT"
                : System.getProperty("dec", "DECIMAL(15,5)");
    }
}
