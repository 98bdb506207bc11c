package org.gridledger.projections;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.BlockEvent.RowAmendment;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.Amendments;
import org.jspecify.annotations.Nullable;

/** Notes the corrections and retractions, made after an as-of time, that changed the events which a query read. */
final class Hindsight {
    private final SortedMap<Long, Recorded<Event>> used = new TreeMap<>();
    private final OffsetDateTime asOf;
    private @Nullable Amendments then;

    Hindsight(OffsetDateTime asOf) {
        this.asOf = asOf;
    }

    void noteReadOf(Recorded<?> recorded, AmendedLog log) {
        if (Amendments.isMend(recorded.event())) {
            return;
        }
        if (recorded.event() instanceof RowAmendment && log.amendments().stands(recorded)) {
            note(recorded.as(Event.class).orElseThrow());
        }
        if (then == null) {
            then = new Amendments(log, asOf, asOf);
        }
        Amendments now = log.amendments();
        Optional<Recorded<Event>> addedLater =
                now.correctionThatAdded(recorded.position()).filter(this::isLater);
        boolean stoodThen = then.stands(recorded) && addedLater.isEmpty();
        if (now.stands(recorded) != stoodThen) {
            Optional<Recorded<Event>> restoredBy = then.supersededBy(recorded).flatMap(now::supersededBy);
            Stream.of(now.supersededBy(recorded), addedLater, restoredBy)
                    .flatMap(Optional::stream)
                    .forEach(this::note);
        }
        log.renamesOf(recorded.position()).forEach(this::note);
    }

    List<Evidence> evidence() {
        return Evidence.of(used.values());
    }

    private void note(Recorded<Event> mend) {
        if (isLater(mend)) {
            used.put(mend.position(), mend);
        }
    }

    private boolean isLater(Recorded<Event> mend) {
        return mend.at().isAfter(asOf);
    }
}
