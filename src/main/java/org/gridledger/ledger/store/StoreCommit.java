package org.gridledger.ledger.store;

import java.util.Collection;
import java.util.List;
import org.gridledger.events.Tag;

/** A commit being made. Reading it gives the store as it was when the commit began, then what has been appended. */
public interface StoreCommit extends StoreReader {
    /** Adds events at the next positions. A large commit calls this many times, and must not be held in memory. */
    void append(List<TaggedRow> rows);

    /** Says which tags are about to be searched for. A store across a network reads them all with one request. */
    default void prefetch(Collection<Tag> tags) {}

    /**
     * Every event with a tag equal to one of these, in any order. The result may also hold other events, and repeats.
     */
    default List<StoredRow> withAnyTag(Collection<Tag> tags) {
        long size = head().size();
        return tags.stream().flatMap(tag -> select(tag, size).stream()).toList();
    }
}
