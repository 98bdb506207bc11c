package org.gridledger.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.ledger.store.StoredRow;
import org.jspecify.annotations.Nullable;

/** The first events of a store, decoded as they are asked for. */
final class StoredEvents implements EventLog {
    private static final Tag AMENDMENTS = Amendment.TOPIC.all();

    private final StoreReader leaves;
    private final long size;
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

    /** Every query reads these two, and at one size they cannot change. */
    private volatile @Nullable List<Recorded<Event>> amendments;

    private volatile @Nullable Recorded<Event> last;

    StoredEvents(StoreReader leaves, long size) {
        this.leaves = leaves;
        this.size = size;
    }

    @Override
    public <T> T derived(Class<T> kind, Supplier<T> work) {
        Object known = derived.get(kind);
        if (known == null) {
            known = work.get();
            derived.put(kind, known);
        }
        return kind.cast(known);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Optional<Recorded<Event>> get(long position) {
        if (position != size) {
            return EventLog.super.get(position);
        }
        if (last == null) {
            last = EventLog.super.get(position).orElse(null);
        }
        return Optional.ofNullable(last);
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        if (!wanted.equals(AMENDMENTS)) {
            return search(wanted);
        }
        List<Recorded<Event>> known = amendments;
        if (known == null) {
            known = List.copyOf(search(wanted));
            amendments = known;
        }
        return known;
    }

    private List<Recorded<Event>> search(Tag wanted) {
        List<Recorded<Event>> events = new ArrayList<>();
        for (StoredRow leaf : leaves.select(wanted, size)) {
            events.add(decode(leaf));
        }
        return events;
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        List<Recorded<Event>> events = new ArrayList<>();
        long from = Math.max(first, 1);
        long to = Math.min(last, size);
        if (from <= to) {
            leaves.scan(from, to, leaf -> events.add(decode(leaf)));
            if (events.size() != to - from + 1) {
                throw StoreFailure.damaged("an event between positions " + from + " and " + to + " is missing", null);
            }
        }
        return events;
    }

    static Recorded<Event> decode(StoredRow leaf) {
        try {
            Recorded<Event> recorded = EventCodec.CURRENT.decode(leaf.bytes());
            if (recorded.position() != leaf.position()) {
                throw StoreFailure.damaged("position " + leaf.position() + " holds another position's event", null);
            }
            return recorded;
        } catch (EventCodec.Unreadable e) {
            throw new StoreFailure(
                    "The event at position " + leaf.position() + " cannot be read: " + e.getMessage()
                            + ". Run gridledger verify.",
                    e);
        }
    }
}
