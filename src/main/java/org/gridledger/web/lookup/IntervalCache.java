package org.gridledger.web.lookup;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.EventTags;
import org.gridledger.market.nem.DispatchInterval;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The answers for the days that have been asked about. One thread works them out, and drops a day when a new event
 * bears on it. A lookup never waits for that thread: it gets the answer that the projection would give, or nothing.
 */
public final class IntervalCache implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(IntervalCache.class);
    private static final int MAX_WAITING_DAYS = 8192;

    /** After more new events than this, starting afresh is quicker than reading them. */
    private static final int MAX_CATCH_UP_EVENTS = 50_000;

    private static final int PAGE_EVENTS = 1000;

    private final LedgerEngine engine;
    private final long maxBytes;
    private final Map<Long, AnsweredDay> days = new ConcurrentHashMap<>();
    private final Set<Long> waiting = ConcurrentHashMap.newKeySet();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "gridledger-interval-answers");
        thread.setDaemon(true);
        return thread;
    });

    /** Every day that is held is right from its own position up to this one. */
    private volatile long checkedTo;

    public IntervalCache(LedgerEngine engine, long maxBytes) {
        this.engine = engine;
        this.maxBytes = maxBytes;
    }

    /** The JSON of an interval's answer at a size that the ledger has reached, if it is ready. */
    public byte @Nullable [] json(DispatchInterval interval, long size) {
        long number = AnsweredDay.numberOf(interval);
        // This is read first, and written only after the changed days have gone.
        AnsweredDay day = checkedTo >= size ? days.get(number) : null;
        if (day != null && day.position() <= size) {
            return day.json(interval, size);
        }
        if (waiting.size() < MAX_WAITING_DAYS && waiting.add(number)) {
            worker.execute(() -> prepare(number));
        }
        return null;
    }

    public int daysHeld() {
        return days.size();
    }

    public int daysWaiting() {
        return waiting.size();
    }

    public long bytes() {
        return days.values().stream().mapToLong(day -> day.answers().bytes()).sum();
    }

    private void prepare(long number) {
        try {
            catchUp();
            if (!days.containsKey(number)) {
                AnsweredDay day = engine.ask(history -> AnsweredDay.of(number, history), new Lookback(null, checkedTo));
                makeRoom(day.answers().bytes());
                days.put(number, day);
            }
        } catch (RuntimeException e) {
            // Lookups go to the store meanwhile, and report any trouble that touches them.
            LOG.debug("A day's answers could not be prepared", e);
        } finally {
            waiting.remove(number);
        }
    }

    private void catchUp() {
        long size = engine.ledger().size();
        if (size < checkedTo || size - checkedTo > MAX_CATCH_UP_EVENTS) {
            days.clear();
        }
        for (long first = checkedTo + 1; first <= size && !days.isEmpty(); first += PAGE_EVENTS) {
            List<Recorded<Event>> added = engine.ledger().at(size).read(first, first + PAGE_EVENTS - 1);
            if (added.stream().anyMatch(DayLog::changesEveryDay)) {
                days.clear();
            }
            Map<String, List<Tag>> tags = added.stream()
                    .flatMap(recorded -> EventTags.tagsOf(recorded).stream())
                    .collect(Collectors.groupingBy(Tag::topic));
            days.values().removeIf(day -> day.isChangedBy(tags));
        }
        checkedTo = size;
    }

    /** The earliest days go first, since most callers ask about recent ones. */
    private void makeRoom(long wantedBytes) {
        while (!days.isEmpty() && bytes() + wantedBytes > maxBytes) {
            days.remove(Collections.min(days.keySet()));
        }
    }

    @Override
    public void close() {
        worker.shutdownNow();
        try {
            worker.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
