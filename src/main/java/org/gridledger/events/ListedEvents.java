package org.gridledger.events;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Events held in memory. They may be a few of a ledger's, as in a bundle, so positions can have gaps. */
public final class ListedEvents implements EventLog {
    private final NavigableMap<Long, Recorded<Event>> byPosition = new TreeMap<>();
    private final TagIndex byTag = new TagIndex();
    private final DerivedValues derived = new DerivedValues();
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
    public <T> T derived(Class<T> kind, Supplier<T> work) {
        return derived.get(kind, work);
    }
}
