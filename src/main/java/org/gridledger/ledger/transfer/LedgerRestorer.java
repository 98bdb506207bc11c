package org.gridledger.ledger.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.EventTags;
import org.gridledger.ledger.audit.EnvelopeChecker;
import org.gridledger.ledger.audit.IntegrityViolation;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedLeaf;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Gives a store another ledger's events in one commit. The store must be empty, or hold the start of that ledger. */
final class LedgerRestorer {
    private static final int BATCH_BYTES = 1 << 20;

    private final StoreCommit commit;
    private final String name;
    private final VerificationResult held;
    private final MerkleFrontier frontier = new MerkleFrontier();
    private final EnvelopeChecker envelopes = new EnvelopeChecker();
    private List<TaggedLeaf> batch = new ArrayList<>();
    private int batchBytes;

    private LedgerRestorer(StoreCommit commit, String name, VerificationResult held) {
        this.commit = commit;
        this.name = name;
        this.held = held;
    }

    /** The source may be run more than once. */
    static TransferResult into(Store target, Consumer<LedgerRestorer> source) {
        VerificationResult held = LedgerAudit.verify(target);
        if (!held.valid()) {
            throw BadInput.conflict(target.name() + " already holds a ledger, which does not verify. "
                    + held.problems().get(0) + " Name a new one.");
        }
        return target.commit(commit -> {
            if (commit.head().size() != held.size()) {
                throw BadInput.conflict(target.name() + " is being written to. Name a ledger that nobody is using.");
            }
            LedgerRestorer refill = new LedgerRestorer(commit, target.name(), held);
            source.accept(refill);
            return refill.finish();
        });
    }

    void add(byte[] bytes, Consumer<IntegrityViolation> refuse) {
        StoredRow leaf = frontier.add(bytes);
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

    private void keep(StoredRow leaf, Recorded<Event> recorded) {
        if (leaf.position() > held.size()) {
            batch.add(new TaggedLeaf(leaf, EventTags.tagsOf(recorded)));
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

    private TransferResult finish() {
        if (size() < held.size()) {
            throw notItsStart();
        }
        flush();
        return new TransferResult(size(), root(), size() - held.size(), size());
    }

    private BadInput notItsStart() {
        return BadInput.conflict(name + " already holds " + Text.count(held.size(), "event")
                + " that are not the start of this ledger, and nothing is ever replaced. Name a new ledger.");
    }
}
