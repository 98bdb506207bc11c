package org.gridledger.ledger.sqlite;

import java.nio.file.Files;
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
import java.util.Objects;
import org.jspecify.annotations.Nullable;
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

    /** A connection without locks has read a file that was changing, so what it read may be wrong. */
    static final class FileChanged extends RuntimeException {
        FileChanged() {
            super(null, null, false, false);
        }
    }

    private final Path file;
    private final boolean locking;
    private @Nullable FileStamp stamp;
    private final Connection connection;
    private final Map<String, PreparedStatement> idle = new HashMap<>();

    /**
     * Opens a file that exists. As a URI, its path may hold any character.
     *
     * @param stamp the file's, taken before this call
     */
    SqliteSession(Path file, @Nullable FileStamp stamp, boolean locking, Duration lockWait) throws SQLException {
        this.file = file;
        this.stamp = stamp;
        this.locking = locking;
        SQLiteConfig config = new SQLiteConfig();
        config.resetOpenMode(SQLiteOpenMode.CREATE);
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        config.setBusyTimeout(Math.toIntExact(lockWait.toMillis()));
        config.setGetGeneratedKeys(false);
        connection = config.createConnection(
                "jdbc:sqlite:" + file.toUri().toASCIIString() + (locking ? "" : "?immutable=1"));
        // Transactions are begun and ended in SQL. Left in auto-commit, the driver tries one after every statement.
        connection
                .unwrap(org.sqlite.SQLiteConnection.class)
                .getConnectionConfig()
                .setAutoCommit(false);
    }

    boolean isLocking() {
        return locking;
    }

    /** Forgets the pages that were read before the file last changed. False if only a new connection can see the ledger as it is. */
    boolean catchUpWith(FileStamp now) throws SQLException {
        if (!locking) {
            return now.equals(stamp) && !Files.exists(LedgerPath.logOf(file));
        }
        if (!now.equals(stamp)) {
            // SQLite notices its own writes, but not a copy made over the file.
            execute("PRAGMA shrink_memory");
            stamp = now;
        }
        return true;
    }

    /** Throws {@link FileChanged} unless all that has been read so far is of one state of the file. */
    void requireConsistent() {
        if (!locking && !Objects.equals(stamp, FileStamp.of(file))) {
            throw new FileChanged();
        }
    }

    /** Runs work whose result, or failure, counts only if the file did not change under it. */
    <T> T consistently(Work<T> work) throws SQLException {
        T result;
        try {
            result = work.on(this);
        } catch (SQLException | RuntimeException e) {
            requireConsistent();
            throw e;
        }
        requireConsistent();
        return result;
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
