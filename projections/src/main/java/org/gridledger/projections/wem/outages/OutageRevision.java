package org.gridledger.projections.wem.outages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.OutageTerms;
import org.gridledger.events.Recorded;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.market.wem.WemRange;
import org.jspecify.annotations.Nullable;

/** An outage's terms as one event left them, and as they were before it. */
record OutageRevision(
        Recorded<FacilityOutageEvent> source, @Nullable OutageTerms before, OutageTerms terms) {
    static List<OutageRevision> in(List<Recorded<FacilityOutageEvent>> events) {
        List<OutageRevision> revisions = new ArrayList<>();
        OutageTerms terms = null;
        for (Recorded<FacilityOutageEvent> event : events) {
            OutageTerms next = OutageTerms.after(terms, event.event());
            if (next != null && !next.equals(terms)) {
                revisions.add(new OutageRevision(event, terms, next));
            }
            terms = next;
        }
        return revisions;
    }

    /** The intervals whose outage this changed after their deadline. */
    List<WemInterval> changedLate() {
        WemRange touched = before == null ? terms.period() : terms.period().joined(before.period());
        return touched.intervals().stream()
                .takeWhile(interval -> source.at().isAfter(interval.loggingDeadline()))
                .filter(interval -> !effect(before, interval).equals(effect(terms, interval)))
                .toList();
    }

    private static List<?> effect(@Nullable OutageTerms terms, WemInterval interval) {
        return terms == null || !terms.covers(interval)
                ? List.of()
                : List.of(terms.kind(), Optional.ofNullable(terms.deratingIn(interval)));
    }
}
