package org.gridledger.ledger.sqlite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoreReader;
import org.jspecify.annotations.Nullable;

/**
 * Notices that an open ledger's file was deleted, replaced or written over, and from then on refuses all use of it.
 * Following the new file would not be safe: SQLite would apply the old file's write-ahead log to it, and callers keep
 * answers by position.
 */
final class ReplacementGuard {
    /** A position, and the hashes that are stored with its event. */
    @SuppressWarnings("ArrayRecordComponent")
    record LastEvent(long position, byte[] hashes) {
        static final LastEvent NONE = new LastEvent(0, new byte[0]);
    }

    private static final Duration LOG_CHECK_INTERVAL = Duration.ofMillis(100);

    private final String name;
    private final Path file;
    private final AtomicReference<LastEvent> seen = new AtomicReference<>(LastEvent.NONE);
    private volatile @Nullable FileStamp accepted;
    private volatile @Nullable OpenLog openLog;
    private volatile long logCheckedAtNanos = System.nanoTime();
    private volatile boolean replaced;

    private record OpenLog(Path path, FileStamp stamp) {}

    ReplacementGuard(String name, Path file) {
        this.name = name;
        this.file = file;
    }

    /**
     * The file's stamp now, if it is still the same file.
     *
     * @param isSound asked only when the file has shrunk, which VACUUM does, but so does copying a backup over it
     */
    FileStamp requireSameFile(BooleanSupplier isSound) {
        FileStamp before = accepted;
        FileStamp now = FileStamp.of(file);
        if (replaced || now == null) {
            throw refuse();
        }
        if (!now.equals(before)) {
            if (before != null
                    && (!before.isSameFileAs(now) || (now.bytes() < before.bytes() && !isSound.getAsBoolean()))) {
                throw refuse();
            }
            accepted = now;
        }
        return now;
    }

    /** Call this with a connection open that uses the write-ahead log. SQLite does not delete the log after that. */
    void noteOpenLog(Path log) {
        FileStamp stamp = openLog == null ? FileStamp.of(log) : null;
        if (stamp != null) {
            openLog = new OpenLog(log, stamp);
        }
    }

    /** Reads the head, and checks that the ledger still holds the last event that this process saw in it. */
    StoreReader.Head head(SqliteQueries queries) {
        if (hasLostItsLog()) {
            throw refuse();
        }
        LastEvent before = Objects.requireNonNull(seen.get());
        SqliteQueries.HeadRow now = queries.headRow();
        byte[] held =
                now.last().position() == before.position() ? now.last().hashes() : queries.hashesAt(before.position());
        // What a connection without locks read while the file was changing shows nothing, and is read again.
        queries.requireConsistent();
        if (!Arrays.equals(held, before.hashes())) {
            throw refuse();
        }
        noteCommitted(now.last());
        return new StoreReader.Head(now.last().position(), now.scheme());
    }

    /**
     * The log's identity is read only now and then. Once a file's times have been read, Linux stamps its next write
     * finely, and the commit's sync then has to wait for the file system's journal too.
     */
    private boolean hasLostItsLog() {
        OpenLog log = openLog;
        if (log == null) {
            return false;
        }
        if (System.nanoTime() - logCheckedAtNanos < LOG_CHECK_INTERVAL.toNanos()) {
            return !Files.exists(log.path());
        }
        logCheckedAtNanos = System.nanoTime();
        return !log.stamp().isSameFileAs(FileStamp.of(log.path()));
    }

    void noteCommitted(LastEvent last) {
        seen.accumulateAndGet(last, (a, b) -> b.position() > a.position() ? b : a);
    }

    private StoreFailure refuse() {
        replaced = true;
        return StoreFailure.replaced(
                name + " was deleted, replaced or written over while it was open. Stop every program"
                        + " that has it open. Any -wal and -shm files beside it belong to the earlier file, and would damage another:"
                        + " move them away, put the backup in place again, and restart.");
    }
}
