package org.gridledger.ledger.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteOpenMode;

/** One connection and its prepared statements, for one thread at a time. */
final class SqliteSession implements AutoCloseable {
    /** Work that may meet an error of SQLite's. */
    interface Work<T> {
        T on(SqliteSession session) throws SQLException;
    }

    interface Binding {
        void bind(PreparedStatement statement) throws SQLException;
    }

    interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> idle = new HashMap<>();

    /** Opens a file that exists. As a URI, its path may hold any character. */
    SqliteSession(Path file, String uriOptions, Duration lockWait) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        config.setBusyTimeout(Math.toIntExact(lockWait.toMillis()));
        config.setGetGeneratedKeys(false);
        connection = config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString() + uriOptions);
        // Transactions are begun and ended in SQL. Left in auto-commit, the driver tries one after every statement.
        connection
                .unwrap(org.sqlite.SQLiteConnection.class)
                .getConnectionConfig()
                .setAutoCommit(false);
    }

    /**
     * Takes the statement out of the cache while it runs, so that a nested call with the same SQL gets its own. A
     * statement that fails is not put back.
     */
    void run(String sql, Binding use) throws SQLException {
        PreparedStatement cached = idle.remove(sql);
        PreparedStatement statement = cached == null ? connection.prepareStatement(sql) : cached;
        boolean kept = false;
        try {
            use.bind(statement);
            kept = idle.putIfAbsent(sql, statement) == null;
        } finally {
            if (!kept) {
                statement.close();
            }
        }
    }

    void query(String sql, Binding parameters, RowReader reader) throws SQLException {
        run(sql, statement -> {
            parameters.bind(statement);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    reader.read(rows);
                }
            }
        });
    }

    long number(String sql) throws SQLException {
        long[] number = {0};
        query(sql, none -> {}, row -> number[0] = row.getLong(1));
        return number[0];
    }

    List<String> texts(String sql) throws SQLException {
        List<String> texts = new ArrayList<>();
        query(sql, none -> {}, row -> texts.add(String.valueOf(row.getString(1))));
        return texts;
    }

    /** Runs a statement that is not worth keeping. */
    void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** Takes the write lock at the start, so that what the work reads stays true until it commits. */
    <T> T inTransaction(Work<T> work) throws SQLException {
        run("BEGIN IMMEDIATE", PreparedStatement::execute);
        try {
            T result = work.on(this);
            run("COMMIT", PreparedStatement::execute);
            return result;
        } catch (SQLException | RuntimeException | Error e) {
            try {
                execute("ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
