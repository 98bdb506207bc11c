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
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.CacheStore;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoreReader.Head;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.gridledger.text.FailureReason;

/** A ledger in one SQLite file. Readers never wait; writers, in any process, take turns. */
public final class SqliteStore implements Store {
    private static final Duration LOCK_WAIT = Duration.ofSeconds(30);
    private static final int REINDEX_BATCH = 1024;

    private final String name;
    private final Path file;
    private final OpenMode mode;
    private final ReplacementGuard guard;
    private final SqliteConnections connections;
    private volatile boolean exists;
    private volatile boolean closed;

    private SqliteStore(String name, OpenMode mode, Duration lockWait) {
        this.name = name;
        this.file = LedgerPath.of(name, mode);
        this.mode = mode;
        this.guard = new ReplacementGuard(name, file);
        this.connections = new SqliteConnections(name, file, mode, lockWait, guard);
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
        return (exists() ? connections.realPath() : file.normalize()).toString();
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
                throw new StoreFailure(
                        name + " could not be synced. Check the disk and try again. " + FailureReason.of(e), e);
            }
        }
    }

    @Override
    public Head head() {
        return read(session -> guard.head(new SqliteQueries(session, name)), new Head(0, Tag.SCHEME));
    }

    /** If the read has to be made again, it goes on after the last event that the reader was given. */
    @Override
    public void scan(long first, long last, Consumer<StoredRow> reader) {
        long[] next = {first};
        readRows(queries -> queries.scan(next[0], last, row -> {
            queries.requireConsistent();
            next[0] = row.position() + 1;
            reader.accept(row);
        }));
    }

    @Override
    public void search(Tag wanted, long size, Consumer<StoredRow> reader) {
        readRows(queries -> queries.search(wanted, size, row -> {
            queries.requireConsistent();
            reader.accept(row);
        }));
    }

    @Override
    public void scanIndex(Consumer<IndexEntry> reader) {
        boolean[] begun = {false};
        readRows(queries -> {
            if (begun[0]) {
                throw SqliteFailures.changedWhileRead(name);
            }
            begun[0] = true;
            queries.scanIndex(reader);
        });
    }

    @Override
    public CacheStore cache() {
        return new CacheFolder(Path.of(address()));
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
                    guard.noteCommitted(newFile.last());
                    if (exists()) {
                        connections.requireSameFile();
                    }
                    return result;
                }
            } catch (AccessDeniedException e) {
                throw SqliteFailures.readOnly("The folder for " + name, e);
            } catch (IOException e) {
                throw new StoreFailure(
                        name + " could not be created. Check the disk and try again. " + FailureReason.of(e), e);
            } catch (SQLException e) {
                throw SqliteFailures.of(name, e);
            }
        }
        return connections.write(session -> {
            SqliteQueries queries = new SqliteQueries(session, name);
            T result = session.inTransaction(same -> {
                guard.head(queries);
                return work.apply(queries);
            });
            guard.noteCommitted(queries.lastAppended());
            return result;
        });
    }

    @Override
    public synchronized void reindex(int scheme, Function<StoredRow, List<Tag>> tags) {
        if (!exists()) {
            return;
        }
        connections.write(session -> {
            if (!SqliteSchema.isSound(session)) {
                SqliteSchema.discardCorruptIndex(session);
            }
            return session.inTransaction(same -> {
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
        });
    }

    private void readRows(Consumer<SqliteQueries> work) {
        if (exists()) {
            connections.read(session -> {
                work.accept(new SqliteQueries(session, name));
                return true;
            });
        }
    }

    private <T> T read(SqliteSession.Work<T> work, T ifAbsent) {
        return exists() ? connections.read(work) : ifAbsent;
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

    @Override
    public synchronized void close() {
        closed = true;
        connections.close();
    }
}
