package org.gridledger.app.summaries;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.LongPredicate;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.projections.nem.summaries.StoredDay;
import org.jspecify.annotations.Nullable;

/**
 * The days that some consecutive events touch. A new day whose events come together is summarised from them; any other is
 * left to be read from the ledger.
 */
final class TouchedDays {
    private final LongPredicate hasEarlierEvents;

    /** New days whose every event so far is at hand. */
    private final Map<Long, List<Recorded<Event>>> open = new HashMap<>();

    private final Map<Long, ForkJoinTask<StoredDay>> closing = new HashMap<>();
    private final Map<Long, StoredDay> done = new HashMap<>();
    private final SortedSet<Long> toReadAgain = new TreeSet<>();

    TouchedDays(LongPredicate hasEarlierEvents) {
        this.hasEarlierEvents = hasEarlierEvents;
    }

    void add(long day, Recorded<Event> recorded) {
        if (recorded.event() instanceof Amendment || (!open.containsKey(day) && !isNew(day))) {
            readAgain(day);
        } else {
            open.computeIfAbsent(day, any -> new ArrayList<>()).add(recorded);
        }
    }

    /** Takes the days of the events that come next. Those were gathered without knowing of these. */
    void addAll(TouchedDays later) {
        later.closeAll();
        later.toReadAgain.forEach(this::readAgain);
        later.done.forEach((day, summarised) -> {
            if (isNew(day)) {
                done.put(day, summarised);
            } else {
                readAgain(day);
            }
        });
    }

    private boolean isNew(long day) {
        return !open.containsKey(day)
                && !closing.containsKey(day)
                && !done.containsKey(day)
                && !toReadAgain.contains(day)
                && !hasEarlierEvents.test(day);
    }

    void readAgain(long day) {
        open.remove(day);
        closing.remove(day);
        done.remove(day);
        toReadAgain.add(day);
    }

    /** Starts summarising the days at hand on other threads. It waits for those before, so that few events are held. */
    void closeAllBut(@Nullable Long kept) {
        awaitClosing();
        open.forEach((day, events) -> {
            if (!day.equals(kept)) {
                // An amendment comes after its target, and would have sent the day to be read again.
                closing.put(day, ForkJoinPool.commonPool().submit(() -> StoredDay.of(day, events, target -> false)));
            }
        });
        open.keySet().removeAll(closing.keySet());
    }

    private void closeAll() {
        closeAllBut(null);
        awaitClosing();
    }

    private void awaitClosing() {
        closing.forEach((day, summarised) -> done.put(day, summarised.join()));
        closing.clear();
    }

    /** Every day, given the log that ends with the last of the events. */
    List<StoredDay> summarised(EventLog log) {
        closeAll();
        List<StoredDay> days = new ArrayList<>(done.values());
        days.addAll(toReadAgain.parallelStream()
                .flatMap(day -> StoredDay.read(log, day, day).stream())
                .toList());
        return days;
    }
}
