package org.gridledger.ledger.sqlite;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoreReader.Head;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.jspecify.annotations.Nullable;

/** A ledger in one SQLite file. Readers never wait; writers, in any process, take turns. */
public final class SqliteStore implements Store {
    private static final Duration LOCK_WAIT = Duration.ofSeconds(30);
    private static final int REINDEX_BATCH = 1024;

    private final String name;
    private final Path file;
    private final OpenMode mode;
    private final Duration lockWait;
    private final Deque<SqliteSession> readers = new ConcurrentLinkedDeque<>();
    private @Nullable SqliteSession writer;
    private volatile boolean exists;
    private volatile boolean closed;

    private SqliteStore(String name, OpenMode mode, Duration lockWait) {
        this.name = name;
        this.file = LedgerPath.of(name, mode);
        this.mode = mode;
        this.lockWait = lockWait;
    }

    public static SqliteStore open(String path, OpenMode mode) {
        return open(path, mode, LOCK_WAIT);
    }

    /** Gives up on a commit when another process has held the lock for the given time. */
    public static SqliteStore open(String path, OpenMode mode, Duration lockWait) {
        SqliteStore store = new SqliteStore(path, mode, lockWait);
        store.read(session -> true, false);
        return store;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String address() {
        try {
            return (exists() ? file.toRealPath() : file.normalize()).toString();
        } catch (IOException e) {
            throw new StoreFailure(name + " is no longer there. Put it back and try again.", e);
        }
    }

    /** A writer that was killed between writing its log and syncing it leaves a commit that only looks durable. */
    @Override
    public void sync() {
        Path log = LedgerPath.logOf(Path.of(address()));
        if (Files.isWritable(log)) {
            try (FileChannel channel = FileChannel.open(log, StandardOpenOption.WRITE)) {
                channel.force(true);
                AtomicFile.syncFolderOf(log);
            } catch (IOException e) {
                throw new StoreFailure(name + " could not be synced. Check the disk and try again. " + e, e);
            }
        }
    }

    @Override
    public Head head() {
        return read(session -> new SqliteQueries(session, name).head(), new Head(0, Tag.SCHEME));
    }

    @Override
    public void scan(long newFile, long last, Consumer<StoredRow> reader) {
        stream(queries -> queries.scan(newFile, last, reader));
    }

    @Override
    public List<StoredRow> select(Tag wanted, long size) {
        return read(session -> new SqliteQueries(session, name).select(wanted, size), List.of());
    }

    @Override
    public void scanIndex(Consumer<IndexEntry> reader) {
        stream(queries -> queries.scanIndex(reader));
    }

    @Override
    public List<String> structuralFaults() {
        return read(SqliteSchema::faults, List.of());
    }

    @Override
    public synchronized <T> T commit(Function<StoreCommit, T> work) {
        if (mode == OpenMode.READ) {
            throw new IllegalStateException(name + " was opened for reading");
        }
        if (!exists()) {
            try (NewLedgerFile newFile = new NewLedgerFile(file)) {
                T result = newFile.build(name, work);
                if (newFile.publish()) {
                    return result;
                }
            } catch (AccessDeniedException e) {
                throw SqliteFailures.readOnly("The folder for " + name, e);
            } catch (IOException e) {
                throw new StoreFailure(name + " could not be created. Check the disk and try again. " + e, e);
            } catch (SQLException e) {
                throw SqliteFailures.of(name, e);
            }
        }
        return write(session -> work.apply(new SqliteQueries(session, name)));
    }

    @Override
    public synchronized void reindex(int scheme, Function<StoredRow, List<Tag>> tags) {
        if (!exists()) {
            return;
        }
        write(session -> {
            SqliteSchema.clearIndex(session, scheme);
            SqliteQueries queries = new SqliteQueries(session, name);
            List<TaggedRow> batch = new ArrayList<>();
            queries.scan(1, Long.MAX_VALUE, row -> {
                batch.add(new TaggedRow(row, tags.apply(row)));
                if (batch.size() == REINDEX_BATCH) {
                    queries.index(batch);
                    batch.clear();
                }
            });
            queries.index(batch);
            return true;
        });
    }

    private <T> T write(SqliteSession.Work<T> work) {
        try {
            if (writer == null) {
                writer = connect(
                        "PRAGMA synchronous = FULL",
                        "PRAGMA fullfsync = ON",
                        // Commands' tags fall all over the index, so many of its pages are in use between checkpoints.
                        "PRAGMA cache_size = -16384",
                        "PRAGMA wal_autocheckpoint = 3500",
                        "PRAGMA journal_size_limit = " + (16 << 20));
            }
            return writer.inTransaction(work);
        } catch (SQLException e) {
            throw SqliteFailures.of(name, e);
        }
    }

    private void stream(Consumer<SqliteQueries> scan) {
        read(
                session -> {
                    scan.accept(new SqliteQueries(session, name));
                    return true;
                },
                false);
    }

    private <T> T read(SqliteSession.Work<T> work, T ifAbsent) {
        if (!exists()) {
            return ifAbsent;
        }
        try {
            SqliteSession idle = readers.pollFirst();
            SqliteSession session = idle == null ? connect("PRAGMA query_only = ON") : idle;
            try {
                return work.on(session);
            } finally {
                readers.addFirst(session);
                if (closed) {
                    closeReaders();
                }
            }
        } catch (SQLException e) {
            throw SqliteFailures.of(name, e);
        }
    }

    private boolean exists() {
        if (closed) {
            throw new IllegalStateException(name + " has been closed");
        }
        if (!exists && Files.exists(file)) {
            exists = true;
        }
        return exists;
    }

    private SqliteSession connect(String... settings) throws SQLException {
        SqliteSession session = new SqliteSession(file, LedgerPath.uriOptions(file), lockWait);
        try {
            if (mode == OpenMode.WRITE) {
                SqliteSchema.createIfBlank(session);
            }
            SqliteSchema.requireLedger(session, name);
            for (String setting : settings) {
                session.execute(setting);
            }
            return session;
        } catch (SQLException | RuntimeException e) {
            session.close();
            throw e;
        }
    }

    @Override
    public synchronized void close() {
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
