package org.gridledger.ledger;

import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gridledger.events.EventLog;
import org.gridledger.events.Tag;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.MerkleTree;
import org.gridledger.ledger.store.Store;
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
    private final TopicCache topics;
    private final GroupCommit writers = new GroupCommit(this::commit);
    private volatile LogHead lastHead = LogHead.EMPTY;
    private volatile StoredEvents latest;
    private volatile PublishListener publishListener = PublishListener.NONE;

    public StoredLedger(Store store, Clock clock) {
        this.store = store;
        this.clock = clock;
        this.topics = new TopicCache(store);
        this.latest = new StoredEvents(store, topics, 0);
    }

    /** The underlying store, for verifying, proving and copying. */
    public Store store() {
        return store;
    }

    @Override
    public long size() {
        long size = EventTags.sizeIfCurrent(store);
        if (size != latest.size()) {
            latest = new StoredEvents(store, topics, size);
        }
        return size;
    }

    @Override
    public EventLog at(long position) {
        if (position < 0 || (position > latest.size() && position > size())) {
            throw new BadInput(
                    "There is no position " + position + ": the ledger holds " + Text.count(size(), "event") + ".");
        }
        StoredEvents shared = latest;
        return shared.size() == position ? shared : new StoredEvents(store, topics, position);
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
            PendingEvents pending = new PendingEvents(commit, topics, lastHead.current(commit), clock);
            work.accept(pending);
            return new Written(pending, pending.flush());
        });
        lastHead = written.head();
        topics.noteCommitted(
                written.events().committedSize(),
                written.events().size(),
                written.events().topics());
    }

    /** Shows a listener the facts that are published from now on. Only one thread at a time may then publish. */
    public void onPublish(PublishListener listener) {
        publishListener = listener;
    }

    @Override
    public CommitResult publish(Iterable<EncodedFact> facts, boolean dryRun) {
        PublishListener listener = publishListener;
        try {
            CommitResult committed = store.commit(commit -> {
                listener.begun();
                CommitResult result = new BulkAppend(commit, lastHead.current(commit), clock, listener).add(facts);
                if (dryRun) {
                    throw new DryRunRollback(
                            new CommitResult(result.added(), result.duplicates(), result.position() - result.added()));
                }
                return result;
            });
            listener.committed();
            return committed;
        } catch (DryRunRollback rollback) {
            return rollback.result;
        }
    }

    @Override
    public void close() {
        store.close();
    }
}
