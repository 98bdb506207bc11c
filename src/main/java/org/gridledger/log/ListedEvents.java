package org.gridledger.log;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.jspecify.annotations.Nullable;

/** Events held in memory. They may be a few of a ledger's, as in a bundle, so positions can have gaps. */
public final class ListedEvents implements EventLog {
    private final NavigableMap<Long, Recorded<Event>> byPosition = new TreeMap<>();
    private final TagIndex byTag = new TagIndex();
    private @Nullable AmendedLog amended;
    private final long size;

    public ListedEvents(List<Recorded<Event>> events, long size) {
        this.size = size;
        events.stream()
                .filter(recorded -> recorded.position() <= size)
                .forEach(recorded -> byPosition.put(recorded.position(), recorded));
        byPosition.values().forEach(recorded -> byTag.add(recorded, recorded.tags()));
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        return byTag.select(wanted);
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return first > last
                ? List.of()
                : List.copyOf(byPosition.subMap(first, true, last, true).values());
    }

    @Override
    public AmendedLog amended() {
        if (amended == null) {
            amended = EventLog.super.amended();
        }
        return amended;
    }
}
