package org.gridledger.app.summaries;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.Ledger;
import org.gridledger.projections.nem.summaries.DayEvents;
import org.gridledger.projections.nem.summaries.StoredDay;
import org.jspecify.annotations.Nullable;

/** Brings a snapshot forward over the events that follow it, redoing only the days that they touch. */
final class SummaryUpdate {
    /** How many events are read at a time. */
    static final int SLICE_EVENTS = 1024;

    private static final int EVENTS_A_TASK = 256;

    private final Ledger ledger;
    private SummarySnapshot snapshot;
    private long position;

    /** New days whose every event so far is at hand, so that they need not be read again. */
    private final Map<Long, List<Recorded<Event>>> open = new HashMap<>();

    private final Map<Long, StoredDay> done = new HashMap<>();
    private final SortedSet<Long> toReadAgain = new TreeSet<>();

    SummaryUpdate(Ledger ledger, SummarySnapshot snapshot) {
        this.ledger = ledger;
        this.snapshot = snapshot;
        this.position = snapshot.position;
    }

    long position() {
        return position;
    }

    /** Takes the events up to a later position. */
    void advanceTo(long last) {
        EventLog log = ledger.at(last);
        Long latest = null;
        for (Recorded<Event> recorded : readInParallel(log, position + 1, last)) {
            Long day = DayEvents.touchedBy(recorded, log);
            if (day == null) {
                continue;
            }
            List<Recorded<Event>> events = open.get(day);
            if (recorded.event() instanceof Amendment
                    || (events == null && (snapshot.has(day) || done.containsKey(day) || toReadAgain.contains(day)))) {
                open.remove(day);
                toReadAgain.add(day);
            } else {
                open.computeIfAbsent(day, any -> new ArrayList<>()).add(recorded);
            }
            latest = day;
        }
        // Files are in time order, so only the day of the latest event is likely to go on.
        closeAllBut(latest);
        // Set last, so that no token can be stored for a slice that failed part of the way through.
        position = last;
    }

    /** Decoding is most of the work. */
    private static List<Recorded<Event>> readInParallel(EventLog log, long first, long last) {
        return LongStream.rangeClosed(0, (last - first) / EVENTS_A_TASK)
                .parallel()
                .map(task -> first + task * EVENTS_A_TASK)
                .mapToObj(start -> log.read(start, Math.min(last, start + EVENTS_A_TASK - 1)))
                .flatMap(List::stream)
                .toList();
    }

    private void closeAllBut(@Nullable Long kept) {
        // An amendment comes after its target, and would have sent the day to be read again.
        List<StoredDay> closed = List.copyOf(open.entrySet()).parallelStream()
                .filter(day -> !day.getKey().equals(kept))
                .map(day -> StoredDay.of(day.getKey(), day.getValue(), target -> false))
                .toList();
        closed.forEach(day -> done.put(day.epochDay(), day));
        open.keySet().removeIf(day -> !day.equals(kept));
    }

    /** The snapshot as of the last event taken. */
    SummarySnapshot finish() {
        closeAllBut(null);
        EventLog log = ledger.at(position);
        toReadAgain.parallelStream()
                .flatMap(day -> StoredDay.read(log, day, day).stream())
                .toList()
                .forEach(read -> done.put(read.epochDay(), read));
        snapshot = snapshot.with(done.values(), position, ledger.root(position));
        done.clear();
        toReadAgain.clear();
        return snapshot;
    }
}
