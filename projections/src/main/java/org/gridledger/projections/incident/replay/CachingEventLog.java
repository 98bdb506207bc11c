package org.gridledger.projections.incident.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;

/** A log that reads each selection once, since a replay asks the same questions at every step. */
final class CachingEventLog implements EventLog {
    private static final int MAX_SELECTIONS = 64;

    private final EventLog log;
    private final Map<Tag, List<Recorded<Event>>> selections = new LinkedHashMap<>(MAX_SELECTIONS, 1, true);
    private Predicate<Recorded<?>> visible = recorded -> true;

    CachingEventLog(EventLog log) {
        this.log = log;
    }

    /** Hides the events that come after a step, even those of the same second. */
    void stopAt(Recorded<?> step) {
        visible = recorded -> !recorded.at().isEqual(step.at())
                || recorded.event() instanceof Amendment
                || Recorded.IN_TIME_ORDER.compare(recorded, step) <= 0;
    }

    @Override
    public long size() {
        return log.size();
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {
        List<Recorded<Event>> selected = selections.computeIfAbsent(wanted, log::select);
        if (selections.size() > MAX_SELECTIONS) {
            selections.remove(selections.keySet().iterator().next());
        }
        return selected.stream().filter(visible).toList();
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        return log.read(first, last);
    }
}
