package org.gridledger.app.bundle;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;

/** A log that notes every event that it gives out. */
record ReadRecordingLog(EventLog log, SortedMap<Long, Recorded<Event>> seen) implements EventLog {
    ReadRecordingLog(EventLog log) {
        this(log, new TreeMap<>());
    }

    @Override
    public long size() {
        return log.size();
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        return noted(log.select(wanted));
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return noted(log.read(first, last));
    }

    private List<Recorded<Event>> noted(List<Recorded<Event>> events) {
        events.forEach(recorded -> seen.put(recorded.position(), recorded));
        return events;
    }
}
