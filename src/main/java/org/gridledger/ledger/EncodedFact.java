package org.gridledger.ledger;

import java.util.List;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Tag;

/**
 * An imported fact with its stored bytes and tags. It is encoded on the thread that parsed it, to spare the thread that
 * commits.
 */
public final class EncodedFact {
    final EncodedPayload payload;
    final List<Tag> tags;
    private final NewEvent fact;

    public EncodedFact(NewEvent fact) {
        this.fact = fact;
        this.payload = EncodedPayload.of(fact.event());
        this.tags = EventTags.tagsOf(fact);
    }

    public NewEvent fact() {
        return fact;
    }

    /** The length of its event's data. */
    public int bytes() {
        return payload.data().remaining();
    }
}
