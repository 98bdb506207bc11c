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
import org.gridledger.ledger.store.TaggedRow;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Gives a store another ledger's events in one commit. The store must be empty, or hold the start of that ledger. */
final class LedgerRestorer {
    private static final int BATCH_BYTES = 1 << 20;

    private final StoreCommit commit;
    private final String name;
    private final VerificationResult existing;
    private final MerkleFrontier frontier = new MerkleFrontier();
    private final EnvelopeChecker envelopes = new EnvelopeChecker();
    private List<TaggedRow> batch = new ArrayList<>();
    private int batchBytes;

    private LedgerRestorer(StoreCommit commit, String name, VerificationResult existing) {
        this.commit = commit;
        this.name = name;
        this.existing = existing;
    }

    /** The source may be run more than once. */
    static TransferResult into(Store target, Consumer<LedgerRestorer> source) {
        VerificationResult existing = LedgerAudit.verify(target);
        if (!existing.valid()) {
            throw BadInput.conflict(target.name() + " already holds a ledger, which does not verify. "
                    + existing.problems().get(0) + " Name a new one.");
        }
        return target.commit(commit -> {
            if (commit.head().size() != existing.size()) {
                throw BadInput.conflict(target.name() + " is being written to. Name a ledger that nobody is using.");
            }
            LedgerRestorer restorer = new LedgerRestorer(commit, target.name(), existing);
            source.accept(restorer);
            return restorer.finish();
        });
    }

    void add(byte[] bytes, Consumer<IntegrityViolation> refuse) {
        StoredRow row = frontier.add(bytes);
        envelopes.check(row, recorded -> keep(row, recorded), refuse);
        if (frontier.size() == existing.size() && !frontier.root().equals(existing.root())) {
            throw notAPrefix();
        }
    }

    long size() {
        return frontier.size();
    }

    Hash root() {
        return frontier.root();
    }

    private void keep(StoredRow row, Recorded<Event> recorded) {
        if (row.position() > existing.size()) {
            batch.add(new TaggedRow(row, EventTags.tagsOf(recorded)));
            batchBytes += row.bytes().length;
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
        if (size() < existing.size()) {
            throw notAPrefix();
        }
        flush();
        return new TransferResult(size(), root(), size() - existing.size(), size());
    }

    private BadInput notAPrefix() {
        return BadInput.conflict(name + " already holds " + Text.count(existing.size(), "event")
                + " that are not the start of this ledger, and nothing is ever replaced. Name a new ledger.");
    }
}
