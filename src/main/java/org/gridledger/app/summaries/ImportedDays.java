package org.gridledger.app.summaries;

import java.util.Optional;
import java.util.function.LongPredicate;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.PublishListener;
import org.gridledger.projections.nem.summaries.DayEvents;
import org.jspecify.annotations.Nullable;

/**
 * Summarises days while they are imported, which spares reading and decoding them afterwards. It keeps only the latest
 * unbroken run of committed events, and the processor reads any others from the ledger.
 */
final class ImportedDays implements PublishListener {
    /** A day with more data than this is not held, so that an import's memory stays bounded. */
    private static final int MAX_DAY_BYTES = 8 << 20;

    /** The days touched by the events that follow one position, up to another. */
    record Run(long after, long last, TouchedDays days) {}

    private final LongPredicate isStored;
    private @Nullable TouchedDays days;
    private long after;
    private long last;
    private boolean uncommitted;
    private @Nullable Long latestDay;
    private long latestDayBytes;

    /** A day that is already stored will be read again, so it is not summarised here. */
    ImportedDays(LongPredicate isStored) {
        this.isStored = isStored;
    }

    @Override
    public synchronized void begun() {
        days = uncommitted ? null : days;
        uncommitted = false;
    }

    @Override
    public synchronized void appended(Recorded<Event> recorded, int bytes) {
        uncommitted = true;
        if (recorded.event() instanceof Amendment) {
            days = null;
            return;
        }
        if (days == null || recorded.position() != last + 1) {
            days = new TouchedDays(isStored);
            after = recorded.position() - 1;
        }
        last = recorded.position();
        try {
            add(recorded, bytes, days);
        } catch (RuntimeException unsummarised) {
            // The import goes on. The processor will read these events, and warn if it fails on them too.
            days = null;
        }
    }

    private void add(Recorded<Event> recorded, int bytes, TouchedDays touched) {
        Long day = DayEvents.dayOf(recorded.event());
        if (day == null) {
            return;
        }
        if (!day.equals(latestDay)) {
            touched.closeAllBut(day);
            latestDay = day;
            latestDayBytes = 0;
        }
        latestDayBytes += bytes;
        if (latestDayBytes > MAX_DAY_BYTES) {
            touched.readAgain(day);
        } else {
            touched.add(day, recorded);
        }
    }

    @Override
    public synchronized void committed() {
        uncommitted = false;
    }

    /** Hands over what has been gathered, and starts afresh. */
    synchronized Optional<Run> take() {
        Optional<Run> run = days == null || uncommitted ? Optional.empty() : Optional.of(new Run(after, last, days));
        days = null;
        return run;
    }
}
