package org.gridledger.app.cache;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.CacheStore;
import org.gridledger.log.EventLog;
import org.gridledger.log.LogFunction;
import org.gridledger.memo.Dependencies;
import org.gridledger.memo.KeptResult;
import org.gridledger.memo.MemoLog;
import org.gridledger.projections.nem.falls.DayFalls;
import org.jspecify.annotations.Nullable;

/** Brings a ledger's stored results up to date. No answer depends on its having run. */
public final class CacheUpdater implements AutoCloseable {
    /** A smaller ledger, about a week of prices, is read as quickly as its cache would be. */
    public static final int MIN_LEDGER_EVENTS = 2000;

    /** The same goes for fewer blocks of a table of units, which is a few days of it. */
    private static final int MIN_BLOCKS = 100;

    /** The system property that, set to {@code off}, stops this process from writing results. It still reads them. */
    private static final String SWITCH = "gridledger.summaries";

    private static final int BACKGROUND_PERIOD_SECONDS = 10;

    private final StoredCache cache;
    private final Consumer<String> warnings;
    private @Nullable ScheduledExecutorService background;
    private long triedAt;

    /** A failure to store results is only a warning, since the events are safe and answers stay right. */
    public CacheUpdater(StoredCache cache, Consumer<String> warnings) {
        this.cache = cache;
        this.warnings = warnings;
    }

    /** Returns once the results are stored for every event that the ledger now holds. */
    public void catchUp() {
        try {
            long size = cache.ledger().size();
            if (size > triedAt && isWorthCaching(cache.ledger()) && !"off".equals(System.getProperty(SWITCH))) {
                // Set first, so that a server with a full disk warns once for each write and not on every turn.
                triedAt = size;
                update(cache, cache.reload(), size);
            }
        } catch (RuntimeException failure) {
            warnings.accept("The cache was not updated, so long questions will be slower. " + failure.getMessage());
        }
    }

    private static boolean isWorthCaching(StoredLedger ledger) {
        EventLog log = ledger.at(ledger.size());
        return log.size() >= MIN_LEDGER_EVENTS
                || DayFalls.TOPICS.stream().anyMatch(topic -> log.countUpTo(MIN_BLOCKS, topic.all()) == MIN_BLOCKS);
    }

    /** Goes on catching up, whichever process writes, until it is closed. */
    public void inBackground() {
        background = Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "cache-updater"));
        var unused = background.scheduleWithFixedDelay(this::catchUp, 1, BACKGROUND_PERIOD_SECONDS, TimeUnit.SECONDS);
    }

    /** Makes the cache again from the events alone. A small ledger is left with none. */
    public static void rebuild(StoredLedger ledger) {
        ledger.store().cache().keepOnly(Set.of());
        if (isWorthCaching(ledger)) {
            update(new StoredCache(ledger), CacheIndex.EMPTY, ledger.size());
        }
    }

    static void update(StoredCache cache, CacheIndex before, long size) {
        if (before.position() > size || !(cache.at(size) instanceof MemoLog log)) {
            return;
        }
        CacheStore store = cache.ledger().store().cache();
        Set<String> present = store.names();
        Thread caller = Thread.currentThread();
        Map<String, CacheIndex.Listed> files = new ConcurrentHashMap<>(before.files());
        files.values().removeIf(file -> !present.contains(file.name()));
        if (before.position() == size && files.size() == before.files().size()) {
            return;
        }
        Set<String> wanted = new HashSet<>();
        for (List<LogFunction<?>> stage : StoredFunctions.wantedBy(log)) {
            Map<String, List<LogFunction<?>>> byFile = stage.stream()
                    .collect(Collectors.groupingBy(
                            function -> placeOf(function).file(), TreeMap::new, Collectors.toList()));
            wanted.addAll(byFile.keySet());
            files.putAll(List.copyOf(byFile.keySet()).parallelStream()
                    .filter(any -> !caller.isInterrupted())
                    .collect(Collectors.toMap(
                            place -> place,
                            place -> upToDate(
                                    log, store, place, files.get(place), Objects.requireNonNull(byFile.get(place))))));
            cache.use(CacheIndex.of(cache.ledger(), size, files));
        }
        if (!caller.isInterrupted()) {
            files.keySet().retainAll(wanted);
            store.write(CacheIndex.NAME, RecordCodec.encode(cache.use(CacheIndex.of(cache.ledger(), size, files))));
            store.keepOnly(Stream.concat(
                            Stream.of(CacheIndex.NAME), files.values().stream().map(CacheIndex.Listed::name))
                    .collect(Collectors.toSet()));
        }
    }

    /** A file that no new event bears on stays. In any other, only the results that one bears on are worked out again. */
    private static CacheIndex.Listed upToDate(
            MemoLog log,
            CacheStore store,
            String place,
            CacheIndex.@Nullable Listed file,
            List<LogFunction<?>> functions) {
        if (file != null
                && file.entries() == namesOf(functions)
                && RecordCodec.decode(file.dependencies(), Dependencies.class)
                        .filter(read -> log.holds(read, file.position(), true))
                        .isPresent()) {
            return new CacheIndex.Listed(place, log.size(), file.checksum(), file.entries(), file.dependencies());
        }
        Map<String, byte[]> entries = new TreeMap<>();
        List<Dependencies> read = new ArrayList<>();
        for (LogFunction<?> function : functions) {
            KeptResult result = log.kept(function);
            entries.put(
                    placeOf(function).entry(),
                    RecordCodec.encode(new StoredCache.StoredResult(function, result.value(), result.dependencies())));
            read.add(result.dependencies());
        }
        byte[] bytes = RecordCodec.encode(new StoredCache.CacheFile(entries));
        CacheIndex.Listed written = new CacheIndex.Listed(
                place,
                log.size(),
                StoredCache.checksum(bytes),
                namesOf(functions),
                RecordCodec.encode(Dependencies.ofAll(read)));
        store.write(written.name(), bytes);
        return written;
    }

    private static int namesOf(List<LogFunction<?>> functions) {
        return functions.stream()
                .map(function -> placeOf(function).entry())
                .toList()
                .hashCode();
    }

    private static StoredFunctions.Place placeOf(LogFunction<?> function) {
        return Objects.requireNonNull(StoredFunctions.placeOf(function));
    }

    @Override
    public void close() {
        if (background != null) {
            background.shutdownNow();
            try {
                background.awaitTermination(BACKGROUND_PERIOD_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
