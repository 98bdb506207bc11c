package org.gridledger.ledger;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoreReader;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.log.EventLog;

/** The first events of a store, decoded as they are asked for. */
final class StoredEvents implements EventLog {

    private final StoreReader store;

    private final long size;

    StoredEvents(StoreReader store, long size) {
        this.store = store;
        this.size = size;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int countUpTo(int limit, Tag wanted) {
        return store.countUpTo(limit, wanted, size);
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        List<Recorded<Event>> events = new ArrayList<>();
        for (StoredRow row : store.select(wanted, size)) {
            events.add(decode(row));
        }
        return events;
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        List<Recorded<Event>> events = new ArrayList<>();
        long from = Math.max(first, 1);
        long to = Math.min(last, size);
        if (from <= to) {
            store.scan(from, to, row -> events.add(decode(row)));
            if (events.size() != to - from + 1) {
                throw StoreFailure.damaged("an event between positions " + from + " and " + to + " is missing", null);
            }
        }
        return events;
    }

    static Recorded<Event> decode(StoredRow row) {
        try {
            Recorded<Event> recorded = EventCodec.CURRENT.decode(row.bytes());
            if (recorded.position() != row.position()) {
                throw StoreFailure.damaged("position " + row.position() + " holds another position's event", null);
            }
            return recorded;
        } catch (EventCodec.Unreadable e) {
            throw new StoreFailure(
                    "The event at position " + row.position() + " cannot be read: " + e.getMessage()
                            + ". Run gridledger verify.",
                    e);
        }
    }
}
