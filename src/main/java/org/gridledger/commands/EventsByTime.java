package org.gridledger.commands;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.jspecify.annotations.Nullable;

/** Events in time order, and within one moment in the order that they were recorded. */
final class EventsByTime {
    /** @param order counts the events that came before this one in its aggregate's history */
    record Place(Instant at, long order) {}

    private final NavigableMap<Place, Event> events =
            new TreeMap<>(Comparator.comparing(Place::at).thenComparingLong(Place::order));

    void put(Place place, Event event) {
        events.put(place, event);
    }

    void remove(Place place) {
        events.remove(place);
    }

    Map<Place, Event> all() {
        return events;
    }

    /** Those after a place, or from the first, up to and including a time. */
    Map<Place, Event> between(@Nullable Place after, OffsetDateTime time) {
        NavigableMap<Place, Event> until = events.headMap(new Place(time.toInstant(), Long.MAX_VALUE), true);
        return after == null ? until : until.tailMap(after, false);
    }

    /** The places of the events that equal this one. */
    List<Place> placesOf(Event event) {
        Instant at = event.at().toInstant();
        return events.subMap(new Place(at, 0), new Place(at, Long.MAX_VALUE)).entrySet().stream()
                .filter(entry -> entry.getValue().equals(event))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Those up to and including a time, the latest first. Only as many are visited as the caller takes. */
    Stream<Event> backFrom(OffsetDateTime time) {
        return Stream.iterate(
                        events.floorEntry(new Place(time.toInstant(), Long.MAX_VALUE)),
                        Objects::nonNull,
                        entry -> events.lowerEntry(entry.getKey()))
                .map(Map.Entry::getValue);
    }
}
