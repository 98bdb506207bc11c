package org.gridledger.app;

import java.util.List;
import java.util.ServiceLoader;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;

/**
 * A check on a new entry that needs answers from the rest of the ledger, which an aggregate does not have. A layer above
 * this one supplies it, in {@code META-INF/services}.
 */
public interface EntryCheck {
    /** Refuses the entry, or gives any warnings about it. The log already holds it, but has not been committed. */
    List<String> check(Recorded<Event> entry, EventLog log);

    /** Checks a new entry if it is a narrative. No other entry needs this, so no other commit pays for loading it. */
    static List<String> ofNarrative(Recorded<Event> entry, EventLog log) {
        if (!(entry.event() instanceof IncidentEvent.NarrativeRecorded)) {
            return List.of();
        }
        return ServiceLoader.load(EntryCheck.class, EntryCheck.class.getClassLoader()).stream()
                .flatMap(check -> check.get().check(entry, log).stream())
                .toList();
    }
}
