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
import org.gridledger.ledger.store.Commit;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.Leaf;
import org.gridledger.ledger.store.Leaves.Head;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.TaggedLeaf;
import org.gridledger.ledger.store.WholeFile;
import org.jspecify.annotations.Nullable;

/** A ledger in one SQLite file. Readers never wait; writers, in any process, take turns. */
public final class SqliteStore implements Store {
    private static final Duration LOCK_WAIT = Duration.ofSeconds(30);
    private static final int REINDEX_BATCH = 1024;

    private final String name;
    private final Path file;
    private final OpenMode mode;
    private final Duration lockWait;
    private final Deque<Session> readers = new ConcurrentLinkedDeque<>();
    private @Nullable Session writer;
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
                WholeFile.syncFolderOf(log);
            } catch (IOException e) {
                throw new StoreFailure(name + " could not be synced. Check the disk and try again. " + e, e);
            }
        }
    }

    @Override
    public Head head() {
        return read(session -> new Tables(session, name).head(), new Head(0, Tag.SCHEME));
    }

    @Override
    public void scan(long first, long last, Consumer<Leaf> reader) {
        stream(tables -> tables.scan(first, last, reader));
    }

    @Override
    public List<Leaf> select(Tag wanted, long size) {
        return read(session -> new Tables(session, name).select(wanted, size), List.of());
    }

    @Override
    public void scanIndex(Consumer<IndexEntry> reader) {
        stream(tables -> tables.scanIndex(reader));
    }

    @Override
    public List<String> structuralFaults() {
        return read(Schema::faults, List.of());
    }

    @Override
    public synchronized <T> T commit(Function<Commit, T> work) {
        if (mode == OpenMode.READ) {
            throw new IllegalStateException(name + " was opened for reading");
        }
        if (!exists()) {
            try (FirstCommit first = new FirstCommit(file)) {
                T result = first.build(name, work);
                if (first.settle()) {
                    return result;
                }
            } catch (AccessDeniedException e) {
                throw Failures.readOnly("The folder for " + name, e);
            } catch (IOException e) {
                throw new StoreFailure(name + " could not be created. Check the disk and try again. " + e, e);
            } catch (SQLException e) {
                throw Failures.of(name, e);
            }
        }
        return write(session -> work.apply(new Tables(session, name)));
    }

    @Override
    public synchronized void reindex(int scheme, Function<Leaf, List<Tag>> tags) {
        if (!exists()) {
            return;
        }
        write(session -> {
            Schema.clearIndex(session, scheme);
            Tables tables = new Tables(session, name);
            List<TaggedLeaf> batch = new ArrayList<>();
            tables.scan(1, Long.MAX_VALUE, leaf -> {
                batch.add(new TaggedLeaf(leaf, tags.apply(leaf)));
                if (batch.size() == REINDEX_BATCH) {
                    tables.index(batch);
                    batch.clear();
                }
            });
            tables.index(batch);
            return true;
        });
    }

    private <T> T write(Session.Work<T> work) {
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
            throw Failures.of(name, e);
        }
    }

    private void stream(Consumer<Tables> scan) {
        read(
                session -> {
                    scan.accept(new Tables(session, name));
                    return true;
                },
                false);
    }

    private <T> T read(Session.Work<T> work, T ifAbsent) {
        if (!exists()) {
            return ifAbsent;
        }
        try {
            Session idle = readers.pollFirst();
            Session session = idle == null ? connect("PRAGMA query_only = ON") : idle;
            try {
                return work.on(session);
            } finally {
                readers.addFirst(session);
                if (closed) {
                    closeReaders();
                }
            }
        } catch (SQLException e) {
            throw Failures.of(name, e);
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

    private Session connect(String... settings) throws SQLException {
        Session session = new Session(file, LedgerPath.uriOptions(file), lockWait);
        try {
            if (mode == OpenMode.WRITE) {
                Schema.createIfBlank(session);
            }
            Schema.requireLedger(session, name);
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
            throw Failures.of(name, e);
        }
    }

    private void closeReaders() throws SQLException {
        for (Session session = readers.poll(); session != null; session = readers.poll()) {
            session.close();
        }
    }
}
