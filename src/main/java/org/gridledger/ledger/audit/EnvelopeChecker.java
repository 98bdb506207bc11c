package org.gridledger.ledger.audit;

import java.time.OffsetDateTime;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.store.StoredRow;
import org.jspecify.annotations.Nullable;

/** Checks that consecutive events can be decoded, state their own positions, and never go back in recording time. */
public final class EnvelopeChecker {
    private @Nullable OffsetDateTime previous;

    /** Passes the event to {@code onEvent}, or what is wrong with it to {@code onViolation}. */
    public void check(StoredRow row, Consumer<Recorded<Event>> onEvent, Consumer<IntegrityViolation> onViolation) {
        Recorded<Event> recorded;
        try {
            recorded = EventCodec.CURRENT.decode(row.bytes());
        } catch (EventCodec.Unreadable e) {
            onViolation.accept(IntegrityViolation.at(row.position(), "cannot be read: " + e.getMessage()));
            return;
        }
        if (recorded.position() != row.position()) {
            onViolation.accept(IntegrityViolation.at(
                    row.position(), "holds the event that was recorded at position " + recorded.position()));
        } else if (previous != null && recorded.recordedAt().isBefore(previous)) {
            onViolation.accept(IntegrityViolation.at(row.position(), "was recorded earlier than the event before it"));
        } else {
            onEvent.accept(recorded);
        }
        previous = recorded.recordedAt();
    }
}
