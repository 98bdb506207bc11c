package org.gridledger.ledger;

import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gridledger.events.Tag;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.gridledger.market.MarketTime;

/** One commit of published facts. It takes them a batch at a time, so memory does not grow with the file. */
final class BulkAppend {
    private static final int BATCH_FACTS = 512;

    /** A batch holds its events decoded too, at several times this size, and the collector copies them all. */
    private static final int BATCH_BYTES = 1 << 19;

    private final StoreCommit commit;
    private final MerkleFrontier frontier;

    private final String now;

    private final Map<EncodedPayload, EncodedFact> batch = new LinkedHashMap<>();
    private int batchBytes;

    BulkAppend(StoreCommit commit, LogHead head, Clock clock) {
        this.commit = commit;
        this.frontier = head.frontier().copy();
        this.now = MarketTime.iso(head.next(clock));
    }

    CommitResult add(Iterable<EncodedFact> facts) {
        long before = frontier.size();
        long seen = 0;
        for (EncodedFact fact : facts) {
            seen++;
            batch.putIfAbsent(fact.payload, fact);
            batchBytes += fact.bytes();
            if (batch.size() >= BATCH_FACTS || batchBytes >= BATCH_BYTES) {
                flush();
            }
        }
        flush();
        long added = frontier.size() - before;
        return new CommitResult(added, seen - added, frontier.size());
    }

    private void flush() {
        if (!batch.isEmpty()) {
            dropDuplicates();
        }
        List<TaggedRow> rows = new ArrayList<>(batch.size());
        batch.forEach((payload, encoded) -> {
            byte[] bytes =
                    payload.enveloped(frontier.size() + 1, now, encoded.fact().provenance());
            rows.add(new TaggedRow(frontier.add(bytes), encoded.tags));
        });
        if (!rows.isEmpty()) {
            commit.append(rows);
        }
        batch.clear();
        batchBytes = 0;
    }

    /**
     * Removes from the batch what the ledger or this commit already holds. Equal events share their first tag, so a
     * search on that tag finds every possible duplicate.
     */
    private void dropDuplicates() {
        Set<Tag> firstTags = new LinkedHashSet<>();
        batch.values().forEach(encoded -> firstTags.add(encoded.tags.get(0)));
        List<StoredRow> candidates = commit.withAnyTag(firstTags);
        if (candidates.isEmpty()) {
            return;
        }
        Map<ByteBuffer, EncodedPayload> byData = new HashMap<>();
        batch.keySet().forEach(payload -> byData.put(payload.data(), payload));
        for (StoredRow row : candidates) {
            EncodedPayload same = byData.get(EncodedPayload.dataIn(row.bytes()));
            // Other bytes may still be the same event, stored under an earlier revision.
            batch.remove(
                    same != null && same.isKindOf(row.bytes())
                            ? same
                            : EncodedPayload.of(StoredEvents.decode(row).event()));
        }
    }
}
