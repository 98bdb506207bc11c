package org.gridledger.ledger.sqlite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.StoreFailure;
import org.jspecify.annotations.Nullable;

/**
 * The connections to one ledger file: a pool that reads, and one that writes.
 *
 * <p>SQLite's locks need a write-ahead log. A user who may only read cannot create one in a read-only folder, and
 * elsewhere would leave one that blocks the owner. So while there is no log, that user reads without locks, and every
 * such read is checked afterwards and made again if the file changed.
 */
final class SqliteConnections implements AutoCloseable {
    private static final int MAX_READ_TRIES = 20;

    private final String name;
    private final Path file;
    private final OpenMode mode;
    private final Duration lockWait;
    private final ReplacementGuard guard;
    private final Deque<SqliteSession> readers = new ConcurrentLinkedDeque<>();
    private @Nullable SqliteSession writer;
    private volatile boolean closed;

    SqliteConnections(String name, Path file, OpenMode mode, Duration lockWait, ReplacementGuard guard) {
        this.name = name;
        this.file = file;
        this.mode = mode;
        this.lockWait = lockWait;
        this.guard = guard;
    }

    /** The work may be run more than once. */
    <T> T read(SqliteSession.Work<T> work) {
        for (int tries = 0; tries < MAX_READ_TRIES; tries++) {
            try {
                return readOnce(work);
            } catch (SqliteSession.FileChanged e) {
                // The next try gets a new connection, which uses the writer's log if that is still there.
            } catch (SQLException e) {
                throw SqliteFailures.of(name, e);
            }
        }
        throw SqliteFailures.changedWhileRead(name);
    }

    private <T> T readOnce(SqliteSession.Work<T> work) throws SQLException {
        FileStamp stamp = requireSameFile();
        SqliteSession session = readers.pollFirst();
        while (session != null && !session.catchUpWith(stamp)) {
            session.close();
            session = readers.pollFirst();
        }
        if (session == null) {
            session = connect(stamp, "PRAGMA query_only = ON");
        }
        try {
            return session.consistently(work);
        } finally {
            readers.addFirst(session);
            if (closed) {
                closeReaders();
            }
        }
    }

    /** For one thread at a time. The file is checked afterwards too, so that no write to a deleted file is acknowledged. */
    <T> T write(SqliteSession.Work<T> work) {
        try {
            FileStamp stamp = requireSameFile();
            if (writer == null) {
                if (!LedgerPath.isWritable(realPath())) {
                    throw SqliteFailures.readOnly(name, null);
                }
                writer = connect(
                        stamp,
                        "PRAGMA synchronous = FULL",
                        "PRAGMA fullfsync = ON",
                        // Commands' tags fall all over the index, so many of its pages are in use between checkpoints.
                        "PRAGMA cache_size = -16384",
                        "PRAGMA wal_autocheckpoint = 3500",
                        "PRAGMA journal_size_limit = " + (16 << 20));
            }
            writer.catchUpWith(stamp);
            T result = work.on(writer);
            requireSameFile();
            return result;
        } catch (SQLException e) {
            throw SqliteFailures.of(name, e);
        }
    }

    FileStamp requireSameFile() {
        return guard.requireSameFile(this::isSound);
    }

    private boolean isSound() {
        try (SqliteSession session = open(FileStamp.of(file))) {
            return session.consistently(SqliteSchema::isSound);
        } catch (SQLException e) {
            return false;
        }
    }

    private SqliteSession open(@Nullable FileStamp stamp) throws SQLException {
        Path real = realPath();
        boolean locking = LedgerPath.isWritable(real) || Files.exists(LedgerPath.logOf(real));
        return new SqliteSession(real, stamp, locking, lockWait);
    }

    private SqliteSession connect(FileStamp stamp, String... settings) throws SQLException {
        SqliteSession session = open(stamp);
        Path log = LedgerPath.logOf(realPath());
        try {
            session.consistently(same -> {
                if (mode == OpenMode.WRITE) {
                    SqliteSchema.createIfBlank(session);
                }
                SqliteSchema.requireLedger(session, name);
                return true;
            });
            for (String setting : settings) {
                session.execute(setting);
            }
            if (session.isLocking()) {
                guard.noteOpenLog(log);
            }
            return session;
        } catch (SQLException | RuntimeException e) {
            session.close();
            if (e instanceof SQLException
                    && session.isLocking()
                    && !LedgerPath.isWritable(realPath())
                    && log.toFile().length() == 0) {
                // The owner was just then creating the log, or removing it.
                throw new SqliteSession.FileChanged();
            }
            throw e;
        }
    }

    /** SQLite keeps the log beside the file that a link leads to. */
    Path realPath() {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw new StoreFailure(name + " is no longer there. Put it back and try again.", e);
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            closeReaders();
            if (writer != null) {
                writer.close();
            }
        } catch (SQLException e) {
            throw SqliteFailures.of(name, e);
        }
    }

    private void closeReaders() throws SQLException {
        for (SqliteSession session = readers.poll(); session != null; session = readers.poll()) {
            session.close();
        }
    }
}
