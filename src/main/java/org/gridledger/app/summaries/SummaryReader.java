package org.gridledger.app.summaries;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.nem.cumulative.DayPriceCeiling;
import org.gridledger.projections.nem.cumulative.PriceCeilings;
import org.gridledger.projections.nem.summaries.DayEvents;
import org.gridledger.projections.nem.summaries.StoredDays;
import org.jspecify.annotations.Nullable;

/** Hands a ledger's stored summaries to its queries, with the days that later events have touched. Threads share one. */
public final class SummaryReader {
    /** Finding the touched days means reading the events since the snapshot, which must cost less than reading the days asked for. */
    private static final int LAG_ALWAYS_READ = 2 * SummaryKeeper.MIN_LEDGER_EVENTS;

    private static final long RELOAD_NANOS = Duration.ofSeconds(2).toNanos();

    private final StoredLedger ledger;
    private @Nullable SummarySnapshot snapshot;
    private long loadedAtNanos;

    /** For each day touched since the snapshot, the position of the first event that touched it. */
    private final NavigableMap<Long, Long> touchedAt = new TreeMap<>();

    private long readUpTo;

    public SummaryReader(StoredLedger ledger) {
        this.ledger = ledger;
    }

    /** Makes the summaries available to the projections that read a log. Nothing is loaded until one asks. */
    public void supplyTo(EventLog log) {
        StoredDays days = log.derived(StoredDays.class, () -> (first, last) -> between(log, first, last));
        log.derived(
                PriceCeilings.class,
                () -> new PriceCeilings(day -> days.between(day.toEpochDay(), day.toEpochDay())
                        .filter(span -> span.changed().isEmpty())
                        .map(span -> span.stored().isEmpty()
                                ? new DayPriceCeiling(Map.of(), 0)
                                : span.stored().get(0).ceiling())));
    }

    private synchronized Optional<StoredDays.Span> between(EventLog log, long first, long last) {
        SummarySnapshot held = current(log.size());
        if (held.position == 0
                || last < first
                || log.size() - readUpTo > Math.max(LAG_ALWAYS_READ, (last - first) * DispatchInterval.PER_DAY)) {
            return Optional.empty();
        }
        while (readUpTo < log.size()) {
            long end = Math.min(log.size(), readUpTo + SummaryUpdate.SLICE_EVENTS);
            for (Recorded<Event> recorded : log.read(readUpTo + 1, end)) {
                Long day = DayEvents.touchedBy(recorded, log);
                if (day != null) {
                    touchedAt.putIfAbsent(day, recorded.position());
                }
            }
            readUpTo = end;
        }
        SortedSet<Long> changed = new TreeSet<>();
        for (Map.Entry<Long, Long> touched :
                touchedAt.subMap(first, true, last, true).entrySet()) {
            if (touched.getValue() <= log.size()) {
                changed.add(touched.getKey());
            }
        }
        return Optional.of(new StoredDays.Span(held.between(first, last), changed));
    }

    /** Looks for a newer snapshot only when the one in hand has fallen behind, and then not too often. */
    private SummarySnapshot current(long position) {
        if (snapshot == null
                || (position - snapshot.position > SummaryKeeper.MAX_LAG_EVENTS
                        && System.nanoTime() - loadedAtNanos > RELOAD_NANOS)) {
            SummarySnapshot stored = SummarySnapshot.usableIn(ledger);
            loadedAtNanos = System.nanoTime();
            if (snapshot == null || stored.position > snapshot.position) {
                snapshot = stored;
                touchedAt.clear();
                readUpTo = stored.position;
            }
        }
        return snapshot;
    }
}
