package org.gridledger.app;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.PendingCommit;

/**
 * A commit as the aggregates see it during an update: without the entries that are about to be corrected. Otherwise,
 * moving several steps of an outage later would be refused, as each would follow the old time of a later one.
 *
 * @param outdated the positions of those entries
 * @param trial whether events are dropped, so that a correction can be checked before any of it is recorded
 */
record UpdatingCommit(PendingCommit commit, Set<Long> outdated, boolean trial) implements PendingCommit {
    private static final String STREAMS = Tag.stream("").topic();

    @Override
    public Recorded<Event> append(NewEvent fact) {
        return trial
                ? new Recorded<>(size() + 1, fact.event().at(), fact.provenance(), fact.event())
                : commit.append(fact);
    }

    /** Nothing is shared with the commit itself, whose aggregates see every entry. */
    @Override
    public <T> T kept(Class<T> kind, Supplier<T> first) {
        return first.get();
    }

    @Override
    public long size() {
        return commit.size();
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        List<Recorded<Event>> found = commit.select(wanted);
        return wanted.topic().startsWith(STREAMS)
                ? found.stream()
                        .filter(recorded -> !outdated.contains(recorded.position()))
                        .toList()
                : found;
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return commit.read(first, last);
    }
}
