package org.gridledger.ledger.audit;

import java.time.OffsetDateTime;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.store.StoredRow;
import org.jspecify.annotations.Nullable;

/** Reads consecutive events, holding each to its position and to a clock that never goes back. */
public final class EnvelopeChecker {
    private @Nullable OffsetDateTime previous;

    /** Gives the event to one reader, or what is wrong with it to the other. */
    public void open(StoredRow leaf, Consumer<Recorded<Event>> sound, Consumer<IntegrityViolation> flawed) {
        Recorded<Event> recorded;
        try {
            recorded = EventCodec.CURRENT.decode(leaf.bytes());
        } catch (EventCodec.Unreadable e) {
            flawed.accept(IntegrityViolation.at(leaf.position(), "cannot be read: " + e.getMessage()));
            return;
        }
        if (recorded.position() != leaf.position()) {
            flawed.accept(IntegrityViolation.at(
                    leaf.position(), "holds the event that was recorded at position " + recorded.position()));
        } else if (previous != null && recorded.recordedAt().isBefore(previous)) {
            flawed.accept(IntegrityViolation.at(leaf.position(), "was recorded earlier than the event before it"));
        } else {
            sound.accept(recorded);
        }
        previous = recorded.recordedAt();
    }
}
