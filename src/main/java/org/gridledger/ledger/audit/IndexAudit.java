package org.gridledger.ledger.audit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.EventTags;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.Store;
import org.gridledger.text.Text;

/** Checks the index against the events. A missing row hides an event from a query, and an extra one misplaces it. */
final class IndexAudit {
    private static final String REMEDY = "; gridledger rebuild restores the index";

    private final Store store;
    private final long size;
    private final IndexDigest stored;
    private long farthest;

    IndexAudit(Store store, long size, IndexDigest empty) {
        this.stored = empty;
        this.store = store;
        this.size = size;
    }

    static void entriesOf(Recorded<?> recorded, Consumer<IndexEntry> reader) {
        for (Tag tag : EventTags.tagsOf(recorded)) {
            reader.accept(IndexEntry.of(tag, recorded.position()));
        }
    }

    void readIndex() {
        store.scanIndex(entry -> {
            farthest = Math.max(farthest, entry.position());
            if (entry.position() <= size) {
                stored.add(entry);
            }
        });
    }

    Optional<IntegrityViolation> violation(IndexDigest expected) {
        OptionalLong block = expected.firstDifference(stored);
        if (block.isPresent()) {
            return Optional.of(violationInBlock(block.getAsLong()));
        }
        // Rows past the size that was checked are sound if their events have been committed since.
        long sizeNow = store.head().size();
        return farthest > sizeNow
                ? Optional.of(new IntegrityViolation(
                        sizeNow + 1,
                        "the index names position " + farthest + ", but the ledger ends at " + sizeNow
                                + ": events were cut off its end, or the index was altered"))
                : Optional.empty();
    }

    private IntegrityViolation violationInBlock(long first) {
        long last = Math.min(size, first + IndexDigest.BLOCK - 1);
        Map<IndexEntry, Integer> surplus = new HashMap<>();
        store.scan(
                Math.max(first, 1),
                last,
                row -> entriesOf(
                        EventCodec.CURRENT.decode(row.bytes()), entry -> surplus.merge(entry, -1, Integer::sum)));
        store.scanIndex(entry -> {
            if (entry.position() >= first && entry.position() <= last) {
                surplus.merge(entry, 1, Integer::sum);
            }
        });
        return surplus.entrySet().stream()
                .filter(row -> row.getValue() != 0)
                .min(Comparator.<Map.Entry<IndexEntry, Integer>>comparingLong(
                                row -> row.getKey().position())
                        .thenComparing(Map.Entry::getValue))
                .map(row -> IntegrityViolation.at(
                        row.getKey().position(),
                        (row.getValue() < 0 ? "is missing from the index under " : "is wrongly indexed under ")
                                + Text.quoted(row.getKey().tag().topic())
                                + REMEDY))
                .orElse(new IntegrityViolation(null, "the index changed while it was being checked; verify again"));
    }
}
