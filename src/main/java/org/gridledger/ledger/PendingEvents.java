package org.gridledger.ledger;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.ledger.store.StoreCommit;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.EventLog;
import org.gridledger.log.TagIndex;
import org.gridledger.memo.Memo;
import org.jspecify.annotations.Nullable;

/** The events of one commit, held in memory so that those of a caller who fails can be removed before it is written. */
final class PendingEvents implements PendingCommit {
    private record Pending(Recorded<Event> recorded, StoredRow unhashed, List<Tag> tags) {}

    private final StoreCommit commit;
    private final LogHead head;
    private final EventLog stored;
    private final EventLog committed;
    private final OffsetDateTime now;
    private final List<Pending> pending = new ArrayList<>();
    private final TagIndex byTag = new TagIndex();
    private final Map<Class<?>, Object> kept = new HashMap<>();
    private @Nullable AmendedLog amended;

    PendingEvents(StoreCommit commit, Memo memo, LogHead head, Clock clock) {
        this.commit = commit;
        this.head = head;
        this.stored = new StoredEvents(commit, head.frontier().size());
        this.committed = memo.over(stored);
        this.now = head.next(clock);
    }

    @Override
    public long size() {
        return committed.size() + pending.size();
    }

    @Override
    public Recorded<Event> append(NewEvent fact) {
        byte[] bytes = EventCodec.CURRENT.encode(new Recorded<>(size() + 1, now, fact.provenance(), fact.event()));
        // Reading it back keeps out bytes that nobody could read, and gives the caller what later readers will get.
        Recorded<Event> recorded = EventCodec.CURRENT.decode(bytes);
        List<Tag> tags = EventTags.tagsOf(recorded);
        pending.add(new Pending(recorded, new StoredRow(recorded.position(), bytes), tags));
        byTag.add(recorded, tags);
        if (amended != null && !amended.extendWith(recorded)) {
            amended = null;
        }
        return recorded;
    }

    @Override
    public <T> T kept(Class<T> kind, Supplier<T> first) {
        return kind.cast(kept.computeIfAbsent(kind, any -> first.get()));
    }

    /** Every command needs the amendments, so those alone are kept up to date as the commit grows. */
    @Override
    public AmendedLog amended() {
        if (amended == null) {
            amended = committed.amended().carriedTo(this);
        }
        return amended;
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        // Every command reads all the amendments. A commit has prefetched most else, and is about to change it.
        List<Recorded<Event>> events =
                new ArrayList<>((Amendment.TOPIC.all().equals(wanted) ? committed : stored).select(wanted));
        events.addAll(byTag.select(wanted));
        return events;
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        List<Recorded<Event>> events = new ArrayList<>(committed.read(first, last));
        for (long position = Math.max(first, committed.size() + 1); position <= Math.min(last, size()); position++) {
            events.add(pending.get((int) (position - committed.size() - 1)).recorded());
        }
        return events;
    }

    void prefetch(List<Tag> tags) {
        if (!tags.isEmpty()) {
            commit.prefetch(tags);
        }
    }

    void truncateTo(long size) {
        while (size() > size) {
            byTag.removeLast(pending.remove(pending.size() - 1).tags());
            kept.clear();
            amended = null;
        }
    }

    List<Recorded<Event>> appended() {
        return pending.stream().map(Pending::recorded).toList();
    }

    /** Hands the events to the store, and says where the log will end if the commit succeeds. */
    LogHead flush() {
        if (pending.isEmpty()) {
            return head;
        }
        MerkleFrontier frontier = head.frontier().copy();
        List<TaggedRow> rows = new ArrayList<>(pending.size());
        pending.forEach(
                event -> rows.add(new TaggedRow(frontier.add(event.unhashed().bytes()), event.tags())));
        commit.append(rows);
        return new LogHead(frontier, now);
    }
}
