package org.gridledger.ledger.audit;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.gridledger.events.Tag;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.EventTags;
import org.gridledger.ledger.checkpoint.Checkpoint;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One check of a store, as it was when the check began. Others may go on writing. */
public final class LedgerAudit {
    private final Store store;

    private final TreeRebuilder tree = new TreeRebuilder();
    private final List<IntegrityViolation> violations = new ArrayList<>();
    private final List<String> checked = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final long earlierSize;
    private Hash earlierRoot = Hash.EMPTY_TREE;
    private long size;

    private LedgerAudit(Store store, long earlierSize) {
        this.store = store;
        this.earlierSize = earlierSize;
    }

    /** Checks every event, stored hash and index row. */
    public static VerificationResult verify(Store store) {
        return verify(store, null, null);
    }

    /** Also checks that the ledger has only grown since any checkpoint, and the checkpoint's signature if given a key. */
    public static VerificationResult verify(Store store, @Nullable Checkpoint since, @Nullable VerifierKey key) {
        LedgerAudit audit = new LedgerAudit(store, since == null ? 0 : since.size()).everything();
        return (since == null ? audit : audit.growthSince(since).signature(since, key)).result();
    }

    /** Makes the index again from the events. Hashes are evidence, so it refuses events that do not match theirs. */
    public static VerificationResult rebuild(Store store) {
        TreeRebuilder tree = new TreeRebuilder();
        EnvelopeChecker envelopes = new EnvelopeChecker();
        store.scan(1, Long.MAX_VALUE, row -> {
            tree.add(row);
            tree.violation(row.position()).ifPresent(IntegrityViolation.STOP);
            envelopes.check(row, recorded -> {}, IntegrityViolation.STOP);
        });
        store.reindex(Tag.SCHEME, row -> EventTags.tagsOf(EventCodec.CURRENT.decode(row.bytes())));
        return verify(store);
    }

    private LedgerAudit everything() {
        ExecutorService executor =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            recordingDamage(() -> check(store.head(), executor));
        } finally {
            executor.shutdownNow();
        }
        return this;
    }

    private void check(StoreReader.Head head, ExecutorService executor) {
        size = head.size();
        long digestKey = new SecureRandom().nextLong();
        IndexAudit index = new IndexAudit(store, size, new IndexDigest(digestKey));
        CompletableFuture<Void> indexRead = CompletableFuture.runAsync(index::readIndex, executor);
        CompletableFuture<List<String>> structure = CompletableFuture.supplyAsync(store::structuralFaults, executor);
        EventAudit events = new EventAudit(executor, digestKey);
        recordingDamage(() -> store.scan(1, size, row -> {
            tree.add(row);
            if (tree.size() == earlierSize) {
                earlierRoot = tree.root();
            }
            events.add(row);
        }));
        note(tree.violation(size), "every event matches its hash, and no position is missing");
        note(events.finish(), "every event can be read, and is in the place and order that it was recorded in");
        // An index cannot be judged by events that are themselves in doubt.
        boolean eventsSound = violations.isEmpty();
        recordingDamage(() -> {
            indexRead.join();
            if (head.scheme() != Tag.SCHEME) {
                violations.add(new IntegrityViolation(
                        null,
                        "the index was built under scheme " + head.scheme()
                                + ", not this version's; run gridledger rebuild"));
            } else if (eventsSound) {
                note(
                        index.violation(events.expectedIndex()),
                        "the index holds every row that the events call for, and no other");
            }
        });
        recordingDamage(() -> structure.join().forEach(fault -> violations.add(new IntegrityViolation(null, fault))));
    }

    private LedgerAudit growthSince(Checkpoint since) {
        String signed = Text.count(since.size(), "event");
        if (size < since.size()) {
            violations.add(new IntegrityViolation(
                    size + 1,
                    "the checkpoint covers " + signed + ", but the ledger holds " + size
                            + ": its end was cut off, or it is an older copy or another ledger"));
        } else if (!earlierRoot.equals(since.root())) {
            violations.add(new IntegrityViolation(
                    null,
                    "the ledger does not start with the " + signed
                            + " that the checkpoint covers: it was rewritten, or it is another ledger"));
        } else {
            checked.add("the ledger has only grown since the checkpoint of " + signed);
        }
        return this;
    }

    private LedgerAudit signature(Checkpoint since, @Nullable VerifierKey key) {
        if (key == null) {
            warnings.add("the checkpoint's signature was not checked; give its verifier key with --key");
        } else {
            note(
                    since.signatureProblem(key).map(problem -> new IntegrityViolation(null, problem)),
                    "the checkpoint is signed by " + key);
        }
        return this;
    }

    private void note(Optional<IntegrityViolation> violation, String otherwise) {
        violation.ifPresentOrElse(violations::add, () -> checked.add(otherwise));
    }

    /** Damage that stops a read is a finding. A store that is only out of reach is not. */
    private void recordingDamage(Runnable step) {
        try {
            step.run();
        } catch (StoreFailure | CompletionException e) {
            Throwable cause = e instanceof CompletionException ? e.getCause() : e;
            if (!(cause instanceof StoreFailure failure)) {
                throw e;
            }
            violations.add(new IntegrityViolation(
                    null, "the store is damaged: " + failure.damage().orElseThrow(() -> failure)));
        }
    }

    private VerificationResult result() {
        return VerificationResult.of(
                size, tree.root(), violations.stream().distinct().toList(), checked, warnings);
    }
}
