package org.gridledger.app.summaries;

import java.util.List;
import java.util.stream.LongStream;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.Ledger;
import org.gridledger.projections.nem.summaries.DayEvents;
import org.jspecify.annotations.Nullable;

/** Brings a snapshot forward over the events that follow it, redoing only the days that they touch. */
final class SummaryUpdate {
    /** How many events are read at a time. */
    static final int SLICE_EVENTS = 1024;

    private static final int EVENTS_A_TASK = 256;

    private final Ledger ledger;
    private SummarySnapshot snapshot;
    private long position;

    private TouchedDays touched;
    private final ImportedDays.@Nullable Run imported;

    /** Takes the days of an import in place of reading its events, unless the snapshot already has some of those. */
    SummaryUpdate(Ledger ledger, SummarySnapshot snapshot, ImportedDays.@Nullable Run imported) {
        this.ledger = ledger;
        this.snapshot = snapshot;
        this.position = snapshot.position;
        this.touched = new TouchedDays(snapshot::has);
        this.imported = imported;
    }

    /** Where the slice that follows a position ends, if the ledger goes that far. An import's events make one slice. */
    long endOfSliceAfter(long start) {
        if (imported == null || start > imported.after()) {
            return start + SLICE_EVENTS;
        }
        return start == imported.after() ? imported.last() : Math.min(start + SLICE_EVENTS, imported.after());
    }

    long position() {
        return position;
    }

    /** Takes the events up to a later position. */
    void advanceTo(long last) {
        if (imported != null && position == imported.after() && last == imported.last()) {
            touched.addAll(imported.days());
        } else {
            read(last);
        }
        // Set last, so that no token can be stored for a slice that failed part of the way through.
        position = last;
    }

    private void read(long last) {
        EventLog log = ledger.at(last);
        Long latest = null;
        for (Recorded<Event> recorded : readInParallel(log, position + 1, last)) {
            Long day = DayEvents.touchedBy(recorded, log);
            if (day != null) {
                touched.add(day, recorded);
                latest = day;
            }
        }
        // Files are in time order, so only the day of the latest event is likely to go on.
        touched.closeAllBut(latest);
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

    /** The snapshot as of the last event taken. */
    SummarySnapshot finish() {
        snapshot = snapshot.with(touched.summarised(ledger.at(position)), position, ledger.root(position));
        touched = new TouchedDays(snapshot::has);
        return snapshot;
    }
}
