package org.gridledger.ledger;

import java.util.List;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Tag;

/** A fact with its stored form and tags worked out, which is quickest on the thread that has just made it. */
public final class EncodedFact {
    final EncodedPayload content;
    final List<Tag> tags;
    private final NewEvent fact;

    public EncodedFact(NewEvent fact) {
        this.fact = fact;
        this.content = EncodedPayload.of(fact.event());
        this.tags = EventTags.tagsOf(fact);
    }

    public NewEvent fact() {
        return fact;
    }

    /** The length of its event's data. */
    public int bytes() {
        return content.data().remaining();
    }
}
