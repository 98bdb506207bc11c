package org.gridledger.ledger;

import java.nio.ByteBuffer;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Tag;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.gridledger.market.MarketTime;
import org.jspecify.annotations.Nullable;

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
    private @Nullable HeldRows heldRows;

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
            EncodedFact kept =
                    fact.fact().event() instanceof BlockPublished block ? withoutHeldRows(fact, block, before) : fact;
            if (kept != null) {
                batch.putIfAbsent(kept.payload, kept);
                batchBytes += kept.bytes();
            }
            if (batch.size() >= BATCH_FACTS || batchBytes >= BATCH_BYTES) {
                flush();
            }
        }
        flush();
        long added = frontier.size() - before;
        return new CommitResult(added, seen - added, frontier.size());
    }

    /** Null if the ledger holds every row. */
    private @Nullable EncodedFact withoutHeldRows(EncodedFact fact, BlockPublished block, long start) {
        Provenance provenance = fact.fact().provenance();
        Origin origin = Objects.requireNonNull(provenance.origin());
        HeldRows rows = heldRows == null ? new HeldRows(commit, start) : heldRows;
        heldRows = rows;
        if (rows.isNewSource(origin)) {
            flush();
            rows.startSource(origin, frontier.size());
        }
        return rows.newRowsOf(block, origin)
                .map(rest -> rest.equals(block) ? fact : new EncodedFact(new NewEvent(rest, provenance)))
                .orElse(null);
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
     * search on that tag finds every possible duplicate. Blocks have already been compared row by row.
     */
    private void dropDuplicates() {
        Set<Tag> firstTags = new LinkedHashSet<>();
        batch.values().stream()
                .filter(encoded -> !(encoded.fact().event() instanceof BlockPublished))
                .forEach(encoded -> firstTags.add(encoded.tags.get(0)));
        List<StoredRow> candidates = firstTags.isEmpty() ? List.of() : commit.withAnyTag(firstTags);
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
