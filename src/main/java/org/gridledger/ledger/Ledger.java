package org.gridledger.ledger;

import java.util.List;
import java.util.function.Function;
import org.gridledger.events.Tag;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.log.EventLog;
import org.gridledger.memo.Memo;

/** An append-only log of events at positions 1, 2, 3 and so on. Threads and processes can share one. */
public interface Ledger extends AutoCloseable {

    /** How many events are committed now, by any process. */
    long size();

    /** The first {@code position} events, which never change. A position past the size is refused. */
    EventLog at(long position);

    /** What this process remembers of the ledger. */
    Memo memo();

    /** The Merkle root of the first {@code position} events, from the stored hashes. */
    Hash root(long position);

    /**
     * Makes one commit: all that the work appends, or nothing if it throws. It is on disk when this returns. The work
     * sees no other writer's events arrive. It may run on another thread, and more than once.
     */
    <T> T write(Function<PendingCommit, T> work);

    /**
     * The same, for work that knows most of the tags that it will select. A store across a network reads those of a whole
     * group of writers with one request. The work may select any others too.
     */
    default <T> T write(List<Tag> expected, Function<PendingCommit, T> work) {
        return write(work);
    }

    /**
     * Makes one commit of the facts that the ledger does not already hold. An equal event is a duplicate, whichever
     * file it came from. The facts are streamed, and may be iterated more than once.
     *
     * @param dryRun whether to count only, and write nothing
     */
    CommitResult publish(Iterable<EncodedFact> facts, boolean dryRun);

    @Override
    void close();
}
