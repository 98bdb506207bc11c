package org.gridledger.app.cache;

import java.time.Duration;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.zip.CRC32;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.log.EventLog;
import org.gridledger.log.LogFunction;
import org.gridledger.memo.Dependencies;
import org.gridledger.memo.KeptResult;
import org.gridledger.memo.MemoLog;
import org.jspecify.annotations.Nullable;

/** Finds a ledger's stored results. Nothing is read until one is asked for, and what cannot be read is not found. Threads share one. */
public final class StoredCache implements MemoLog.StoredResults {
    private static final long RELOAD_NANOS = Duration.ofSeconds(2).toNanos();

    /** A result as it is stored. */
    record StoredResult(LogFunction<?> function, Object value, Dependencies dependencies) {}

    /** Each result of a file, encoded by itself so that it can be read alone. */
    record CacheFile(Map<String, byte[]> entries) {}

    private final StoredLedger ledger;
    private volatile @Nullable CacheIndex index;
    private volatile long loadedAtNanos;

    public StoredCache(StoredLedger ledger) {
        this.ledger = ledger;
    }

    /** The ledger's first so many events, read with the help of what is stored. */
    public EventLog at(long position) {
        EventLog log = ledger.at(position);
        return log instanceof MemoLog remembering ? remembering.with(this) : log;
    }

    StoredLedger ledger() {
        return ledger;
    }

    @Override
    public @Nullable KeptResult find(LogFunction<?> function, long size) {
        StoredFunctions.Place place = StoredFunctions.placeOf(function);
        CacheIndex.Listed file = place == null ? null : indexFor(size).files().get(place.file());
        if (place == null || file == null) {
            return null;
        }
        return Optional.ofNullable(entriesOf(file).get(place.entry()))
                .flatMap(bytes -> RecordCodec.decode(bytes, StoredResult.class))
                .filter(result -> result.function().equals(function))
                .map(result -> new KeptResult(result.value(), result.dependencies(), file.position()))
                .orElse(null);
    }

    /** Looks for a newer index only when the one in hand has fallen behind, and then not too often. */
    private CacheIndex indexFor(long size) {
        CacheIndex held = index;
        return held == null || (held.position() < size && System.nanoTime() - loadedAtNanos > RELOAD_NANOS)
                ? reload()
                : held;
    }

    /** The stored index, unless the one in hand is further on, as it is during an update. */
    synchronized CacheIndex reload() {
        CacheIndex held = index;
        CacheIndex stored = CacheIndex.usableIn(ledger);
        return use(held != null && held.position() > stored.position() ? held : stored);
    }

    synchronized CacheIndex use(CacheIndex other) {
        index = other;
        loadedAtNanos = System.nanoTime();
        return other;
    }

    private Map<String, byte[]> entriesOf(CacheIndex.Listed file) {
        record Named(String name) {}
        try {
            return ledger.memo()
                    .constant(
                            new Named(file.name()),
                            () -> read(file).orElseThrow().entries());
        } catch (StoreFailure | NoSuchElementException unreadable) {
            return Map.of();
        }
    }

    /** Empty if it is missing or damaged. The checksum catches accidents; only verify catches a forgery. */
    Optional<CacheFile> read(CacheIndex.Listed file) {
        return ledger.store()
                .cache()
                .read(file.name())
                .filter(bytes -> checksum(bytes) == file.checksum())
                .flatMap(bytes -> RecordCodec.decode(bytes, CacheFile.class));
    }

    static long checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return checksum.getValue();
    }
}
