package org.gridledger.app.bundle;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.log.AmendedLog;
import org.gridledger.log.EventLog;
import org.jspecify.annotations.Nullable;

/** A log that remembers every event that is read from it. */
final class ReadRecordingLog implements EventLog {
    private final EventLog log;
    private final Consumer<Recorded<Event>> onFirstRead;
    private final SortedMap<Long, Recorded<Event>> seen = new TreeMap<>();
    private @Nullable AmendedLog amended;

    ReadRecordingLog(EventLog log, Consumer<Recorded<Event>> onFirstRead) {
        this.log = log;
        this.onFirstRead = onFirstRead;
    }

    SortedMap<Long, Recorded<Event>> seen() {
        return seen;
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

    /** The wrapped log's amendments are not used, since the events behind them would go unrecorded. */
    @Override
    public AmendedLog amended() {
        if (amended == null) {
            amended = EventLog.super.amended();
        }
        return amended;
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
