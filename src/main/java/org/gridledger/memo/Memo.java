package org.gridledger.memo;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.EventLog;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * All that a process remembers of one ledger, within one limit on bytes. A result is kept with the tags that its function
 * read, and is used at another position only if no event between the two bears on them. Threads share one.
 */
public final class Memo {
    /** The system property that, set to {@code off}, keeps any result from being stored, remembered or reused. */
    private static final String SWITCH = "gridledger.caches";

    private static final String LIMIT = "gridledger.memo.mb";
    private static final int HEAP_SHARE = 4;
    private static final int ENTRY_BYTES = 200;

    /** After more new events than this, working a result out again is quicker than reading them. */
    private static final int MAX_CATCH_UP_EVENTS = 50_000;

    /** Few enough that a page of blocks fits in a small heap. */
    private static final int PAGE_EVENTS = 256;

    private record Weighed(Object value, long bytes) {}

    private record EventsAfter(long position) {}

    /** The tags that the events after a position, and up to {@code last}, bear on. */
    private record Changes(long last, TagSet tags) {}

    private final LongFunction<EventLog> logAt;
    private final boolean on = isSwitchedOn();
    private final Cache<Object, Weighed> entries = Caffeine.newBuilder()
            .maximumWeight(limitBytes())
            .weigher((Object key, Weighed entry) -> (int) Math.min(Integer.MAX_VALUE, entry.bytes()))
            .executor(Runnable::run)
            .build();

    private volatile @Nullable AmendedLog lastAmended;

    /** @param logAt reads the ledger's first so many events from its store */
    public Memo(LongFunction<EventLog> logAt) {
        this.logAt = logAt;
    }

    public static boolean isSwitchedOn() {
        return !"off".equals(System.getProperty(SWITCH));
    }

    private static long limitBytes() {
        String megabytes = System.getProperty(LIMIT);
        BadInput.unless(
                megabytes == null || megabytes.matches("\\d{1,7}"),
                "-D" + LIMIT + " must be a whole number of megabytes, such as 128.");
        return megabytes == null ? Runtime.getRuntime().maxMemory() / HEAP_SHARE : Long.parseLong(megabytes) << 20;
    }

    /** A log of this ledger's committed events that uses this memo; with caches off, the log itself. */
    public EventLog over(EventLog committed) {
        return on ? new MemoLog(this, committed, MemoLog.NOTHING_STORED) : committed;
    }

    /** A value that its key fixes for good, such as an answer whose key holds its position. */
    public <T> T constant(Object key, Supplier<T> work) {
        @SuppressWarnings("unchecked") // What is kept under a key is what its work gave.
        T value = (T) get(key);
        if (value == null) {
            // Outside the cache's lock, since the work can take seconds and ask for other values.
            value = work.get();
            put(key, value, Footprint.of(key) + Footprint.of(value));
        }
        return value;
    }

    /** What {@link #constant} has kept under a key, if anything. */
    public <T> Optional<T> kept(Object key, Class<T> type) {
        return Optional.ofNullable(type.cast(get(key)));
    }

    /** How many functions' results of a type it holds. */
    public long count(Class<?> type) {
        return entries.asMap().values().stream()
                .filter(each -> each.value() instanceof MemoLog.Entry entry
                        && type.isInstance(entry.result().value()))
                .count();
    }

    /** The estimated size of all that it holds. */
    public long bytes() {
        return entries.policy().eviction().orElseThrow().weightedSize().orElse(0);
    }

    @Nullable
    Object get(Object key) {
        Weighed entry = entries.getIfPresent(key);
        return entry == null ? null : entry.value();
    }

    void put(Object key, Object value, long bytes) {
        if (on) {
            entries.put(key, new Weighed(value, ENTRY_BYTES + bytes));
        }
    }

    /** Takes the events that this process has just committed, so that they need not be read back. */
    public void noteCommitted(List<Recorded<Event>> events) {
        if (!events.isEmpty() && events.stream().noneMatch(recorded -> recorded.event() instanceof Amendment)) {
            long last = events.get(events.size() - 1).position();
            keep(last - events.size(), new Changes(last, ChangedTags.of(events.stream(), logAt.apply(last))));
        }
    }

    /**
     * Whether any event of a log after a position may bear on some tags.
     *
     * @param atAnyCost whether to read those events however many they are
     */
    boolean mayHaveChanged(TagSet tags, long after, EventLog log, boolean atAnyCost) {
        for (long position = after; position < log.size(); ) {
            Changes changes = (Changes) get(new EventsAfter(position));
            if (changes == null) {
                if (!atAnyCost && log.size() - position > MAX_CATCH_UP_EVENTS) {
                    return true;
                }
                changes = read(position, log);
                keep(position, changes);
            }
            if (changes.tags().overlaps(tags)) {
                return true;
            }
            position = changes.last();
        }
        return false;
    }

    private static Changes read(long after, EventLog log) {
        Stream<Recorded<Event>> events = LongStream.iterate(
                        after + 1, first -> first <= log.size(), first -> first + PAGE_EVENTS)
                .boxed()
                .flatMap(first -> log.read(first, first + PAGE_EVENTS - 1).stream());
        return new Changes(log.size(), ChangedTags.of(events, log));
    }

    private void keep(long after, Changes changes) {
        put(new EventsAfter(after), changes, Footprint.of(changes));
    }

    /** The tags that some amendments bear on: those after a position or an epoch second, in a ledger of a size. */
    TagSet amendedAfter(long position, long second, long ledgerSize) {
        record AmendedAfter(long size, long position, long second) {}
        return constant(new AmendedAfter(ledgerSize, position, second), () -> {
            EventLog log = over(logAt.apply(ledgerSize));
            return ChangedTags.of(
                    log.select(Amendment.TOPIC.all()).stream()
                            .filter(amendment -> amendment.position() > position
                                    || amendment.at().toEpochSecond() > second),
                    log);
        });
    }

    /** A log's amendments, carried on from the last that were asked for. */
    AmendedLog amendmentsOf(EventLog log) {
        AmendedLog last = lastAmended;
        AmendedLog amended = last == null ? new AmendedLog(log, null, null) : last.carriedTo(log);
        if (last == null || amended.size() >= last.size()) {
            lastAmended = amended;
        }
        return amended;
    }
}
