package org.gridledger.projections;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;

/**
 * Long lists of authors' entries that a query has read. Many projections ask for the same list, such as an incident's
 * entries, and the ledger itself keeps only short ones. Imported data is not kept, since it is read a part at a time.
 */
final class LongSelections {
    private static final int MIN_EVENTS = 64;
    private static final int MAX_EVENTS_IN_ALL = 32_768;

    /** A commit's log grows, so its size is part of the key. */
    private record Key(Tag tag, long logSize) {}

    private final Map<Key, List<Recorded<Event>>> kept = new LinkedHashMap<>(16, 0.75f, true);
    private int events;

    List<Recorded<Event>> select(EventLog log, Tag tag) {
        Key key = new Key(tag, log.size());
        synchronized (this) {
            List<Recorded<Event>> known = kept.get(key);
            if (known != null) {
                return known;
            }
        }
        List<Recorded<Event>> selected = log.select(tag);
        if (selected.size() >= MIN_EVENTS
                && selected.size() <= MAX_EVENTS_IN_ALL
                && selected.stream().noneMatch(Recorded::isImportedFact)) {
            keep(key, selected);
        }
        return selected;
    }

    private synchronized void keep(Key key, List<Recorded<Event>> selected) {
        if (kept.putIfAbsent(key, selected) == null) {
            events += selected.size();
        }
        Iterator<List<Recorded<Event>>> leastRecent = kept.values().iterator();
        while (events > MAX_EVENTS_IN_ALL) {
            events -= leastRecent.next().size();
            leastRecent.remove();
        }
    }
}
