package org.gridledger.ledger;

import java.time.Clock;
import java.time.OffsetDateTime;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.merkle.MerkleTree;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.market.MarketTime;

/**
 * What a writer needs to extend the log: the right edge of its tree, and its latest time. Copy the frontier before
 * adding to it.
 */
record LogHead(MerkleFrontier frontier, OffsetDateTime recordedAt) {
    static final LogHead EMPTY = new LogHead(new MerkleFrontier(), MarketTime.NEM.ofEpochSecond(0));

    /** The store's head now. It is read again only if another writer has committed since this one. */
    LogHead current(StoreReader store) {
        long size = EventTags.sizeIfCurrent(store);
        if (size == frontier.size()) {
            return this;
        }
        if (size == 0) {
            return EMPTY;
        }
        return new LogHead(
                new MerkleTree(store::row).frontier(size),
                StoredEvents.decode(store.row(size)).recordedAt());
    }

    /** The time for the next commit. It never goes back, even if the clock does. */
    OffsetDateTime next(Clock clock) {
        return MarketTime.later(
                recordedAt, MarketTime.NEM.ofEpochSecond(clock.instant().getEpochSecond()));
    }
}
