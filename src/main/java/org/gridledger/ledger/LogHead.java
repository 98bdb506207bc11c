package org.gridledger.ledger;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongFunction;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.merkle.MerkleTree;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.market.MarketTime;

/**
 * What a writer needs to extend the log: the right edge of its tree, and its latest time. Copy the frontier before
 * adding to it.
 */
record LogHead(MerkleFrontier frontier, OffsetDateTime recordedAt) {
    private static final int MAX_CATCH_UP_EVENTS = 128;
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
        if (frontier.size() == 0 || size < frontier.size()) {
            return new LogHead(
                    new MerkleTree(store::row).frontier(size),
                    StoredEvents.decode(store.row(size)).recordedAt());
        }
        // Most of the new peaks are among the last events, so one scan reads them.
        Map<Long, StoredRow> last = new HashMap<>();
        store.scan(
                Math.max(frontier.size(), size - MAX_CATCH_UP_EVENTS) + 1, size, row -> last.put(row.position(), row));
        LongFunction<StoredRow> rowAt =
                position -> last.containsKey(position) ? last.get(position) : store.row(position);
        return new LogHead(
                new MerkleTree(rowAt).frontier(size, frontier),
                StoredEvents.decode(rowAt.apply(size)).recordedAt());
    }

    /** The time for the next commit. It never goes back, even if the clock does. */
    OffsetDateTime next(Clock clock) {
        return MarketTime.later(
                recordedAt, MarketTime.NEM.ofEpochSecond(clock.instant().getEpochSecond()));
    }
}
