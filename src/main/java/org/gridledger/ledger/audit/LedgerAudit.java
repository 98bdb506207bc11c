package org.gridledger.ledger.audit;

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
    private final List<IntegrityViolation> flaws = new ArrayList<>();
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
        return new LedgerAudit(store, 0).everything().result();
    }

    /** Also checks that the ledger has only grown since a checkpoint, and the checkpoint's signature if given a key. */
    public static VerificationResult verify(Store store, Checkpoint since, @Nullable VerifierKey key) {
        return new LedgerAudit(store, since.size())
                .everything()
                .growthSince(since)
                .signature(since, key)
                .result();
    }

    /** Makes the index again from the events. Hashes are evidence, so it refuses events that do not match theirs. */
    public static VerificationResult rebuild(Store store) {
        TreeRebuilder tree = new TreeRebuilder();
        EnvelopeChecker envelopes = new EnvelopeChecker();
        store.scan(1, Long.MAX_VALUE, leaf -> {
            tree.add(leaf);
            tree.flaw(leaf.position()).ifPresent(IntegrityViolation.STOP);
            envelopes.open(leaf, sound -> {}, IntegrityViolation.STOP);
        });
        store.reindex(Tag.SCHEME, leaf -> EventTags.tagsOf(EventCodec.CURRENT.decode(leaf.bytes())));
        return verify(store);
    }

    private LedgerAudit everything() {
        ExecutorService cores =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            notingDamage(() -> check(store.head(), cores));
        } finally {
            cores.shutdownNow();
        }
        return this;
    }

    private void check(StoreReader.Head head, ExecutorService cores) {
        size = head.size();
        IndexAudit index = new IndexAudit(store, size);
        CompletableFuture<Void> indexRead = CompletableFuture.runAsync(index::readIndex, cores);
        CompletableFuture<List<String>> structure = CompletableFuture.supplyAsync(store::structuralFaults, cores);
        EventAudit events = new EventAudit(cores, index::newDigest);
        notingDamage(() -> store.scan(1, size, leaf -> {
            tree.add(leaf);
            if (tree.size() == earlierSize) {
                earlierRoot = tree.root();
            }
            events.add(leaf);
        }));
        note(tree.flaw(size), "every event matches its hash, and no position is missing");
        note(events.finish(), "every event can be read, and is in the place and order that it was recorded in");
        // An index cannot be judged by events that are themselves in doubt.
        boolean eventsSound = flaws.isEmpty();
        notingDamage(() -> {
            indexRead.join();
            if (head.scheme() != Tag.SCHEME) {
                flaws.add(new IntegrityViolation(
                        null,
                        "the index was built under scheme " + head.scheme()
                                + ", not this version's; run gridledger rebuild"));
            } else if (eventsSound) {
                note(
                        index.flaw(events.expectedIndex()),
                        "the index holds every row that the events call for, and no other");
            }
        });
        notingDamage(() -> structure.join().forEach(fault -> flaws.add(new IntegrityViolation(null, fault))));
    }

    private LedgerAudit growthSince(Checkpoint since) {
        String signed = Text.count(since.size(), "event");
        if (size < since.size()) {
            flaws.add(new IntegrityViolation(
                    size + 1,
                    "the checkpoint covers " + signed + ", but the ledger holds " + size
                            + ": its end was cut off, or it is an older copy or another ledger"));
        } else if (!earlierRoot.equals(since.root())) {
            flaws.add(new IntegrityViolation(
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

    private void note(Optional<IntegrityViolation> flaw, String otherwise) {
        flaw.ifPresentOrElse(flaws::add, () -> checked.add(otherwise));
    }

    /** Damage that stops a read is a finding. A store that is only out of reach is not. */
    private void notingDamage(Runnable step) {
        try {
            step.run();
        } catch (StoreFailure | CompletionException e) {
            Throwable cause = e instanceof CompletionException ? e.getCause() : e;
            if (!(cause instanceof StoreFailure failure)) {
                throw e;
            }
            flaws.add(new IntegrityViolation(
                    null, "the store is damaged: " + failure.damage().orElseThrow(() -> failure)));
        }
    }

    private VerificationResult result() {
        return VerificationResult.of(
                size, tree.root(), flaws.stream().distinct().toList(), checked, warnings);
    }
}
