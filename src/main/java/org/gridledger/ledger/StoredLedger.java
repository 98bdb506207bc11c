package org.gridledger.ledger;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridledger.events.Tag;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.MerkleTree;
import org.gridledger.ledger.store.Store;
import org.gridledger.log.EventLog;
import org.gridledger.memo.Memo;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** A ledger on any store. */
public final class StoredLedger implements Ledger {
    /** Thrown at the end of a dry run, so that the store rolls the commit back. */
    private static final class DryRunRollback extends RuntimeException {
        private final transient CommitResult result;

        DryRunRollback(CommitResult result) {
            super(null, null, false, false);
            this.result = result;
        }
    }

    private final Store store;
    private final Clock clock;
    private final Memo memo;
    private final GroupCommit writers = new GroupCommit(this::commit);
    private volatile LogHead lastHead = LogHead.EMPTY;
    private volatile EventLog latest;

    public StoredLedger(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
        this.memo = new Memo(size -> new StoredEvents(store, size));
        this.latest = logOf(0);
    }

    /** The underlying store, for verifying, proving and copying. */
    public Store store() {
        return store;
    }

    @Override
    public long size() {
        long size = EventTags.sizeIfCurrent(store);
        if (size != latest.size()) {
            latest = logOf(size);
        }
        return size;
    }

    @Override
    public EventLog at(long position) {
        if (position < 0 || (position > latest.size() && position > size())) {
            throw new BadInput(
                    "There is no position " + position + ": the ledger holds " + Text.count(size(), "event") + ".");
        }
        EventLog shared = latest;
        return shared.size() == position ? shared : logOf(position);
    }

    private EventLog logOf(long size) {
        return memo.over(new StoredEvents(store, size));
    }

    @Override
    public Memo memo() {
        return memo;
    }

    @Override
    public Hash root(long position) {
        return new MerkleTree(store::row).root(at(position).size());
    }

    @Override
    public <T> T write(Function<PendingCommit, T> work) {
        return write(List.of(), work);
    }

    @Override
    public <T> T write(List<Tag> expected, Function<PendingCommit, T> work) {
        return writers.join(expected, work);
    }

    private void commit(List<Tag> expected, Consumer<PendingEvents> work) {
        record Written(PendingEvents events, LogHead head) {}
        Written written = store.commit(expected, commit -> {
            PendingEvents pending = new PendingEvents(commit, memo, lastHead.current(commit), clock);
            work.accept(pending);
            return new Written(pending, pending.flush());
        });
        lastHead = written.head();
        memo.noteCommitted(written.events().appended());
    }

    @Override
    public CommitResult publish(Iterable<EncodedFact> facts, boolean dryRun) {

        try {
            return store.commit(commit -> {
                CommitResult result = new BulkAppend(commit, lastHead.current(commit), clock).add(facts);
                if (dryRun) {
                    throw new DryRunRollback(
                            new CommitResult(result.added(), result.duplicates(), result.position() - result.added()));
                }
                return result;
            });

        } catch (DryRunRollback rollback) {
            return rollback.result;
        }
    }

    @Override
    public void close() {
        store.close();
    }
}
