package org.gridledger.ledger;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.text.BadInput;

/** What an event is indexed under. */
public final class EventTags {
    private EventTags() {}

    /**
     * The event's tags. Duplicates are found by tag, so an event with no tag of its own is given one for its type and
     * time.
     */
    public static List<Tag> tagsOf(NewEvent fact) {
        Event event = fact.event();
        List<Tag> own = event.tags();
        List<Tag> tags = fact.tagsWith(own);
        if (event.stream() != null || !own.isEmpty()) {
            return tags;
        }
        Tag byTime = new Topic("untagged/" + event.type()).at(event.at());
        return Stream.concat(Stream.of(byTime), tags.stream()).toList();
    }

    /** The first tag depends on the event alone, so equal events share it. */
    public static List<Tag> tagsOf(Recorded<?> recorded) {
        return tagsOf(new NewEvent(recorded.event(), recorded.provenance()));
    }

    /**
     * The store's size. Refuses a store whose index was built under another tag scheme, since searches would miss
     * events.
     */
    static long sizeIfCurrent(StoreReader store) {
        StoreReader.Head head = store.head();
        if (head.scheme() != Tag.SCHEME) {
            throw new BadInput("The ledger's index was built under scheme " + head.scheme() + ", and this version uses "
                    + Tag.SCHEME + ". "
                    + (head.scheme() > Tag.SCHEME ? "Upgrade gridledger." : "Run gridledger rebuild."));
        }
        return head.size();
    }
}
