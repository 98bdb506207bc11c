package org.gridledger.web.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridledger.events.Event;
import org.gridledger.events.EventLog;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.events.Topic;
import org.gridledger.ledger.EventTags;
import org.gridledger.market.nem.IntervalRange;

/** A log that reads each topic once for a whole day, and notes what its answers have come to depend on. */
final class DayLog implements EventLog {
    private record Tagged(Recorded<Event> recorded, List<Tag> tags) {
        boolean overlaps(Tag wanted) {
            for (Tag tag : tags) {
                if (tag.overlaps(wanted)) {
                    return true;
                }
            }
            return false;
        }
    }

    private final EventLog log;
    private final IntervalRange day;
    private final Map<Tag, List<Tagged>> selections = new HashMap<>();
    private final Map<Class<?>, Object> derived = new HashMap<>();
    private int readsByPosition;

    DayLog(EventLog log, IntervalRange day) {
        this.log = log;
        this.day = day;
    }

    @Override
    public long size() {
        return log.size();
    }

    @Override
    public <T> T derived(Class<T> kind, Supplier<T> work) {
        if (!derived.containsKey(kind)) {
            derived.put(kind, work.get());
        }
        return kind.cast(derived.get(kind));
    }

    @Override
    public List<Recorded<Event>> select(Tag wanted) {

        List<Recorded<Event>> found = new ArrayList<>();
        for (Tagged candidate : selections.computeIfAbsent(inWholeDays(wanted), this::load)) {
            if (candidate.overlaps(wanted)) {
                found.add(candidate.recorded());
            }
        }
        return found;
    }

    /** The day's intervals ask for much the same spans, such as the notices of the days around each. */
    private Tag inWholeDays(Tag wanted) {
        Tag own = new Topic(wanted.topic()).during(day);
        long length = own.to() - own.from() + 1;
        return new Tag(
                wanted.topic(),
                own.from() + Math.floorDiv(wanted.from() - own.from(), length) * length,
                own.to() + Math.floorDiv(wanted.to() - own.from(), length) * length);
    }

    private List<Tagged> load(Tag tag) {
        return log.select(tag).stream()
                .map(recorded -> new Tagged(
                        recorded,
                        EventTags.tagsOf(recorded).stream()
                                .filter(tag::overlaps)
                                .toList()))
                .toList();
    }

    @Override
    public List<Recorded<Event>> read(long first, long last) {
        readsByPosition++;
        return log.read(first, last);
    }

    /** A later event changes what was selected only if one of its tags overlaps one of these. */
    List<Tag> selected() {
        return List.copyOf(selections.keySet());
    }

    /** No tag guards these: the last event, for one, is another after every write. */
    int readsByPosition() {
        return readsByPosition;
    }
}
