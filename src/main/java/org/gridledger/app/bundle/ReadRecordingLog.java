package org.gridledger.app.bundle;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gridledger.events.DerivedValues;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;

/** A log that remembers every event that is read from it. */
record ReadRecordingLog(
        EventLog log,
        SortedMap<Long, Recorded<Event>> seen,
        DerivedValues values,
        Consumer<Recorded<Event>> onFirstRead)
        implements EventLog {
    ReadRecordingLog(EventLog log, Consumer<Recorded<Event>> onFirstRead) {
        this(log, new TreeMap<>(), new DerivedValues(), onFirstRead);
    }

    @Override
    public long size() {
        return log.size();
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        return remember(log.select(wanted));
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return remember(log.read(first, last));
    }

    @Override
    public List<Recorded<Event>> farReachingNotices(Tag published) {
        return remember(log.farReachingNotices(published));
    }

    /** What the wrapped log has derived is not used, since the events behind it would go unrecorded. */
    @Override
    public <T> T derived(Class<T> kind, Supplier<T> work) {
        return values.get(kind, work);
    }

    private List<Recorded<Event>> remember(List<Recorded<Event>> events) {
        for (Recorded<Event> recorded : events) {
            if (seen.putIfAbsent(recorded.position(), recorded) == null) {
                onFirstRead.accept(recorded);
            }
        }
        return events;
    }
}
