package org.gridledger.app.summaries;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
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
        later.closeAllBut(null);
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
                && !done.containsKey(day)
                && !toReadAgain.contains(day)
                && !hasEarlierEvents.test(day);
    }

    void readAgain(long day) {
        open.remove(day);
        done.remove(day);
        toReadAgain.add(day);
    }

    /** Summarises the days at hand, and lets go of their events. */
    void closeAllBut(@Nullable Long kept) {
        // An amendment comes after its target, and would have sent the day to be read again.
        List<StoredDay> closed =
                open.entrySet().stream().filter(day -> !day.getKey().equals(kept)).toList().parallelStream()
                        .map(day -> StoredDay.of(day.getKey(), day.getValue(), target -> false))
                        .toList();
        closed.forEach(day -> done.put(day.epochDay(), day));
        open.keySet().removeIf(day -> !day.equals(kept));
    }

    /** Every day, given the log that ends with the last of the events. */
    List<StoredDay> summarised(EventLog log) {
        closeAllBut(null);
        List<StoredDay> days = new ArrayList<>(done.values());
        days.addAll(toReadAgain.parallelStream()
                .flatMap(day -> StoredDay.read(log, day, day).stream())
                .toList());
        return days;
    }
}
