package org.gridledger.ledger.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.gridledger.ledger.store.StoredRow;
import org.jspecify.annotations.Nullable;

/** Decodes events in batches on the other cores, and gathers the index that they call for. Memory stays flat. */
final class EventAudit {
    private static final int BATCH_BYTES = 256 << 10;
    private static final int BATCHES_AHEAD = 16;

    private record Decoded(IndexDigest index, List<IntegrityViolation> flaws) {}

    private final Executor cores;
    private final Supplier<IndexDigest> newDigest;
    private final IndexDigest expected;
    private final Deque<CompletableFuture<Decoded>> running = new ArrayDeque<>();
    private List<StoredRow> batch = new ArrayList<>();
    private @Nullable StoredRow beforeBatch;
    private int batchBytes;
    private Optional<IntegrityViolation> flaw = Optional.empty();

    EventAudit(Executor cores, Supplier<IndexDigest> newDigest) {
        this.cores = cores;
        this.newDigest = newDigest;
        this.expected = newDigest.get();
    }

    void add(StoredRow leaf) {
        batch.add(leaf);
        batchBytes += leaf.bytes().length;
        if (batchBytes >= BATCH_BYTES) {
            submit();
            beforeBatch = leaf;
            gatherUntil(BATCHES_AHEAD);
        }
    }

    /** Waits for the last batches, and gives the first flaw. */
    Optional<IntegrityViolation> finish() {
        submit();
        gatherUntil(0);
        return flaw;
    }

    IndexDigest expectedIndex() {
        return expected;
    }

    private void submit() {
        List<StoredRow> leaves = batch;
        StoredRow before = beforeBatch;
        running.add(CompletableFuture.supplyAsync(() -> decode(before, leaves), cores));
        batch = new ArrayList<>();
        batchBytes = 0;
    }

    private Decoded decode(@Nullable StoredRow before, List<StoredRow> leaves) {
        Decoded decoded = new Decoded(newDigest.get(), new ArrayList<>());
        EnvelopeChecker envelopes = new EnvelopeChecker();
        if (before != null) {
            // Only for its time: its own batch judges it.
            envelopes.open(before, sound -> {}, flawed -> {});
        }
        for (StoredRow leaf : leaves) {
            envelopes.open(
                    leaf, recorded -> IndexAudit.entriesOf(recorded, decoded.index()::add), decoded.flaws()::add);
        }
        return decoded;
    }

    private void gatherUntil(int stillRunning) {
        while (running.size() > stillRunning) {
            Decoded decoded = running.remove().join();
            expected.addAll(decoded.index());
            flaw = flaw.or(() -> decoded.flaws().stream().findFirst());
        }
    }
}
