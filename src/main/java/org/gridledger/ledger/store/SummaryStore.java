package org.gridledger.ledger.store;

import java.util.Optional;

/**
 * Where a store keeps its daily summaries, as one value that is replaced whole. They are a cache and no part of the
 * store's format, so they may be absent, stale or another ledger's, and their reader must check.
 */
public interface SummaryStore {
    /** For a store that keeps none. */
    SummaryStore NONE = new SummaryStore() {
        @Override
        public Optional<byte[]> read() {
            return Optional.empty();
        }

        @Override
        public void replace(byte[] value) {}
    };

    Optional<byte[]> read();

    /** A reader, or a process that starts after a crash, sees the old value or the new one, and never a part. */
    void replace(byte[] value);
}
