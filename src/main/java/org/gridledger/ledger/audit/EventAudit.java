package org.gridledger.ledger.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.gridledger.ledger.store.StoredRow;
import org.jspecify.annotations.Nullable;

/** Decodes events in batches on the other cores, and gathers the index that they call for. Memory stays flat. */
final class EventAudit {
    private static final int BATCH_BYTES = 256 << 10;
    private static final int BATCHES_AHEAD = 16;

    private record Decoded(IndexDigest index, List<IntegrityViolation> violations) {}

    private final Executor executor;
    private final long digestKey;
    private final IndexDigest expected;
    private final Deque<CompletableFuture<Decoded>> running = new ArrayDeque<>();
    private List<StoredRow> batch = new ArrayList<>();
    private @Nullable StoredRow beforeBatch;
    private int batchBytes;
    private Optional<IntegrityViolation> violation = Optional.empty();

    EventAudit(Executor executor, long digestKey) {
        this.executor = executor;
        this.digestKey = digestKey;
        this.expected = new IndexDigest(digestKey);
    }

    void add(StoredRow row) {
        batch.add(row);
        batchBytes += row.bytes().length;
        if (batchBytes >= BATCH_BYTES) {
            submit();
            beforeBatch = row;
            gatherUntil(BATCHES_AHEAD);
        }
    }

    /** Waits for the last batches, and gives the first violation. */
    Optional<IntegrityViolation> finish() {
        submit();
        gatherUntil(0);
        return violation;
    }

    IndexDigest expectedIndex() {
        return expected;
    }

    private void submit() {
        List<StoredRow> rows = batch;
        StoredRow before = beforeBatch;
        running.add(CompletableFuture.supplyAsync(() -> decode(before, rows), executor));
        batch = new ArrayList<>();
        batchBytes = 0;
    }

    private Decoded decode(@Nullable StoredRow before, List<StoredRow> rows) {
        Decoded decoded = new Decoded(new IndexDigest(digestKey), new ArrayList<>());
        EnvelopeChecker envelopes = new EnvelopeChecker();
        if (before != null) {
            // The previous event only supplies its time. Its own batch reports any violation in it.
            envelopes.check(before, recorded -> {}, onViolation -> {});
        }
        for (StoredRow row : rows) {
            envelopes.check(
                    row, recorded -> IndexAudit.entriesOf(recorded, decoded.index()::add), decoded.violations()::add);
        }
        return decoded;
    }

    private void gatherUntil(int stillRunning) {
        while (running.size() > stillRunning) {
            Decoded decoded = running.remove().join();
            expected.addAll(decoded.index());
            violation = violation.or(() -> decoded.violations().stream().findFirst());
        }
    }
}
