package org.gridledger.projections.incident.timeline;

import org.gridledger.events.Amendment.Corrected;
import org.gridledger.events.Recorded;
import org.gridledger.log.Amendments;

/** Whether an event still counts. One that does not is kept, and shown as superseded. */
public enum EntryStatus {
    STANDING,
    CORRECTED,
    RETRACTED;

    public static EntryStatus of(Recorded<?> recorded, Amendments amendments) {
        return amendments
                .supersededBy(recorded)
                .map(by -> by.event() instanceof Corrected ? CORRECTED : RETRACTED)
                .orElse(STANDING);
    }
}
