package org.gridledger.ledger.store;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridledger.events.Tag;

/** Where a ledger's bytes are kept. Threads and processes share one. */
public interface Store extends StoreReader, AutoCloseable {
    /** Where it is, for messages. Never holds a credential. */
    String name();

    /** Where it is, spelled the same from any working folder. Never holds a credential. */
    default String address() {
        return name();
    }

    /** Forces everything readable to disk. Some stores show the commit of a writer that died before syncing it. */
    default void sync() {}

    /**
     * Makes all that the work appends durable and visible at once, or none of it if the work throws. A store may lock
     * other writers out, or run the work again when one of them got in first. If nothing is appended, nothing is
     * written or created.
     */
    <T> T commit(Function<StoreCommit, T> work);

    /** The same, having first {@linkplain StoreCommit#prefetch prefetched} some tags. */
    default <T> T commit(Collection<Tag> expected, Function<StoreCommit, T> work) {
        return commit(work);
    }

    /** Streams every index row that a query could see, now or once the ledger has grown, in any order. */
    void scanIndex(Consumer<IndexEntry> reader);

    /** Replaces the index with the tags of each event, and records the scheme. No reader may trust half an index. */
    void reindex(int scheme, Function<StoredRow, List<Tag>> tags);

    /** What is wrong with the store's own structure that scanning its events and index would not show. */
    default List<String> structuralFaults() {
        return List.of();
    }

    /** Where the results that are worked out from its events are kept. */
    CacheStore cache();

    @Override
    void close();
}
