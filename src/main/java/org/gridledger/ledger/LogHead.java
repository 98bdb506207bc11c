package org.gridledger.ledger;

import java.time.Clock;
import java.time.OffsetDateTime;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.merkle.MerkleTree;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.market.MarketTime;

/** The end of the log, as a writer needs to know it. The frontier is not changed once it is here. */
record LogHead(MerkleFrontier frontier, OffsetDateTime recordedAt) {
    static final LogHead EMPTY = new LogHead(new MerkleFrontier(), MarketTime.NEM.ofEpochSecond(0));

    /** This, unless another writer has moved the end since. */
    LogHead current(StoreReader leaves) {
        long size = EventTags.sizeIfCurrent(leaves);
        if (size == frontier.size()) {
            return this;
        }
        if (size == 0) {
            return EMPTY;
        }
        return new LogHead(
                new MerkleTree(leaves::leaf).frontier(size),
                StoredEvents.decode(leaves.leaf(size)).recordedAt());
    }

    /** The time for the next commit. It never goes back, even if the clock does. */
    OffsetDateTime next(Clock clock) {
        return MarketTime.later(
                recordedAt, MarketTime.NEM.ofEpochSecond(clock.instant().getEpochSecond()));
    }
}
