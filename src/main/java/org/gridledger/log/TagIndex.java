package org.gridledger.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;

/** Events in memory, by their tags. They are added in position order. */
public final class TagIndex {
    /** Most topics are names, which have no span and one event. They are spared the memory of a {@link SpanIndex}. */
    private final Map<String, List<Recorded<Event>>> byName = new HashMap<>();

    private final Map<String, SpanIndex<Recorded<Event>>> bySpan = new HashMap<>();

    public void add(Recorded<Event> recorded, List<Tag> tags) {
        for (Tag tag : tags) {
            if (tag.isName()) {
                byName.computeIfAbsent(tag.topic(), any -> new ArrayList<>(1)).add(recorded);
            } else {
                bySpan.computeIfAbsent(tag.topic(), any -> new SpanIndex<>()).add(tag.from(), tag.to(), recorded);
            }
        }
    }

    /** Removes the latest event, given its tags. */
    public void removeLast(List<Tag> tags) {
        for (Tag tag : tags) {
            if (tag.isName()) {
                List<Recorded<Event>> named = Objects.requireNonNull(byName.get(tag.topic()));
                named.remove(named.size() - 1);
            } else {
                Objects.requireNonNull(bySpan.get(tag.topic())).removeLast();
            }
        }
    }

    /** As {@link EventLog#select}. */
    public List<Recorded<Event>> select(Tag wanted) {
        List<Recorded<Event>> found = new ArrayList<>();
        if (wanted.from() <= 0 && wanted.to() >= 0) {
            found.addAll(byName.getOrDefault(wanted.topic(), List.of()));
        }
        SpanIndex<Recorded<Event>> spans = bySpan.get(wanted.topic());
        if (spans != null) {
            found.addAll(spans.overlapping(wanted.from(), wanted.to()));
        }
        found.sort(Comparator.comparingLong(Recorded::position));
        List<Recorded<Event>> once = new ArrayList<>(found.size());
        for (Recorded<Event> recorded : found) {
            if (once.isEmpty() || once.get(once.size() - 1).position() < recorded.position()) {
                once.add(recorded);
            }
        }
        return once;
    }
}
