package org.gridledger.ledger.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.Indexing;
import org.gridledger.ledger.audit.Audit;
import org.gridledger.ledger.audit.Envelopes;
import org.gridledger.ledger.audit.Flaw;
import org.gridledger.ledger.audit.Verification;
import org.gridledger.ledger.merkle.Frontier;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.store.Commit;
import org.gridledger.ledger.store.Leaf;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.TaggedLeaf;
import org.gridledger.text.BadInput;
import org.gridledger.text.Words;

/** Gives a store another ledger's events in one commit. The store must be empty, or hold the start of that ledger. */
final class Refill {
    private static final int BATCH_BYTES = 1 << 20;

    private final Commit commit;
    private final String name;
    private final Verification held;
    private final Frontier frontier = new Frontier();
    private final Envelopes envelopes = new Envelopes();
    private List<TaggedLeaf> batch = new ArrayList<>();
    private int batchBytes;

    private Refill(Commit commit, String name, Verification held) {
        this.commit = commit;
        this.name = name;
        this.held = held;
    }

    /** The source may be run more than once. */
    static Transferred into(Store target, Consumer<Refill> source) {
        Verification held = Audit.verify(target);
        if (!held.valid()) {
            throw BadInput.conflict(target.name() + " already holds a ledger, which does not verify. "
                    + held.problems().get(0) + " Name a new one.");
        }
        return target.commit(commit -> {
            if (commit.head().size() != held.size()) {
                throw BadInput.conflict(target.name() + " is being written to. Name a ledger that nobody is using.");
            }
            Refill refill = new Refill(commit, target.name(), held);
            source.accept(refill);
            return refill.finish();
        });
    }

    void add(byte[] bytes, Consumer<Flaw> refuse) {
        Leaf leaf = frontier.add(bytes);
        envelopes.open(leaf, recorded -> keep(leaf, recorded), refuse);
        if (frontier.size() == held.size() && !frontier.root().equals(held.root())) {
            throw notItsStart();
        }
    }

    long size() {
        return frontier.size();
    }

    Hash root() {
        return frontier.root();
    }

    private void keep(Leaf leaf, Recorded<Event> recorded) {
        if (leaf.position() > held.size()) {
            batch.add(new TaggedLeaf(leaf, Indexing.tagsOf(recorded)));
            batchBytes += leaf.bytes().length;
        }
        if (batchBytes >= BATCH_BYTES) {
            flush();
        }
    }

    private void flush() {
        if (!batch.isEmpty()) {
            commit.append(batch);
        }
        batch = new ArrayList<>();
        batchBytes = 0;
    }

    private Transferred finish() {
        if (size() < held.size()) {
            throw notItsStart();
        }
        flush();
        return new Transferred(size(), root(), size() - held.size(), size());
    }

    private BadInput notItsStart() {
        return BadInput.conflict(name + " already holds " + Words.count(held.size(), "event")
                + " that are not the start of this ledger, and nothing is ever replaced. Name a new ledger.");
    }
}
