package org.gridledger.ledger.store;

import java.util.Collection;
import java.util.List;
import org.gridledger.events.Tag;

/** A commit being made. Reading it gives the store as it was when the commit began, then what has been appended. */
public interface StoreCommit extends StoreReader {
    /** Adds leaves at the next positions. A large commit calls this many times, and must not be held in memory. */
    void append(List<TaggedLeaf> leaves);

    /** At least the leaves that have exactly one of these tags, in any order. More, and repeats, do no harm. */
    default List<StoredRow> carrying(Collection<Tag> tags) {
        long size = head().size();
        return tags.stream().flatMap(tag -> select(tag, size).stream()).toList();
    }
}
