package org.gridledger.commands;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.messaging.annotation.SourceId;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateLifecycle;
import org.gridledger.events.Event;
import org.jspecify.annotations.Nullable;

/**
 * An event-sourced aggregate. Its history is the standing events of its stream, imported ones included. Entries can
 * be made in any order, so rules look at the history as it was at the command's own time.
 */
public abstract class Aggregate {
    private final transient EventsByTime history = new EventsByTime();

    /** The parts of the history that rules have asked for, by kind and by {@link #subjectsOf subject}. */
    private final transient Map<Class<?>, EventsByTime> byKind = new HashMap<>();

    private final transient Map<Object, EventsByTime> bySubject = new HashMap<>();
    private transient long taken;

    /** What {@link #foldUntil} last gave, and the last event in it. Null once an earlier event has come or gone. */
    private transient EventsByTime.@Nullable Place foldedTo;

    private transient @Nullable Object folded;

    @AggregateIdentifier
    private @Nullable String stream;

    @EventSourcingHandler
    final void on(Event event, @SourceId String source) {
        stream = source;
        if (event.stream() != null) {
            EventsByTime.Place place = new EventsByTime.Place(event.at().toInstant(), taken++);
            holdersOf(event).forEach(events -> events.put(place, event));
            if (foldedTo != null && place.at().isBefore(foldedTo.at())) {
                foldedTo = null;
            }
        }
    }

    /** Takes out an event that no longer stands. False if it has a twin, so that the history must be read again. */
    public final boolean forget(Event event) {
        List<EventsByTime.Place> places = history.placesOf(event);
        if (places.size() == 1) {
            holdersOf(event).forEach(events -> events.remove(places.get(0)));
            foldedTo = null;
        }
        return places.size() == 1;
    }

    /** Puts an event in the place of the one that it was before a name was corrected. False as for {@link #forget}. */
    public final boolean rename(Event before, Event after) {
        List<EventsByTime.Place> places = history.placesOf(before);
        if (!forget(before)) {
            return false;
        }
        holdersOf(after).forEach(events -> events.put(places.get(0), after));
        return true;
    }

    private List<EventsByTime> holdersOf(Event event) {
        List<EventsByTime> holders = new ArrayList<>(List.of(history));
        byKind.forEach((kind, events) -> {
            if (kind.isInstance(event)) {
                holders.add(events);
            }
        });
        subjectsOf(event)
                .forEach(subject -> holders.add(bySubject.computeIfAbsent(subject, any -> new EventsByTime())));
        return holders;
    }

    /** The things that an event is about, where a rule needs the history of just one. */
    protected List<Object> subjectsOf(Event event) {
        return List.of();
    }

    /** Accepts a command, as exactly one event. */
    protected final void accept(Command command, Event event) {
        stream = command.stream();
        AggregateLifecycle.apply(event);
    }

    /** Every event of a kind, in time order. */
    protected final <E> List<E> all(Class<E> kind) {
        return earliestFirst(kind).toList();
    }

    /** The same, visiting only as many as the caller takes. */
    protected final <E> Stream<E> earliestFirst(Class<E> kind) {
        return ofKind(kind).all().values().stream().map(kind::cast);
    }

    /** The events of a kind up to and including a time, in time order. */
    protected final <E extends Event> List<E> until(OffsetDateTime time, Class<E> kind) {
        return earliestFirst(kind).takeWhile(event -> !event.at().isAfter(time)).toList();
    }

    /** The same, the latest first, visiting only as many as the caller takes. */
    protected final <E> Stream<E> backFrom(OffsetDateTime time, Class<E> kind) {
        return ofKind(kind).backFrom(time).map(kind::cast);
    }

    /** As {@link #backFrom}, for the events about one of the {@link #subjectsOf subjects}. */
    protected final Stream<Event> about(Object subject, OffsetDateTime time) {
        EventsByTime events = bySubject.get(subject);
        return events == null ? Stream.empty() : events.backFrom(time);
    }

    /**
     * Takes each event up to and including a time in turn, starting from null. It carries on from the last call where it
     * can, so an aggregate must always give the same step.
     */
    protected final <S> @Nullable S foldUntil(
            OffsetDateTime time, Class<S> type, BiFunction<@Nullable S, Event, @Nullable S> step) {
        if (foldedTo == null || foldedTo.at().isAfter(time.toInstant())) {
            foldedTo = null;
            folded = null;
        }
        for (Map.Entry<EventsByTime.Place, Event> next :
                history.between(foldedTo, time).entrySet()) {
            foldedTo = null;
            folded = step.apply(type.cast(folded), next.getValue());
            foldedTo = next.getKey();
        }
        return type.cast(folded);
    }

    private EventsByTime ofKind(Class<?> kind) {
        return byKind.computeIfAbsent(kind, any -> {
            EventsByTime events = new EventsByTime();
            history.all().forEach((place, event) -> {
                if (kind.isInstance(event)) {
                    events.put(place, event);
                }
            });
            return events;
        });
    }

    protected static <T> List<T> orNone(@Nullable List<T> given) {
        return given == null ? List.of() : given;
    }

    @Override
    public final String toString() {
        return getClass().getSimpleName() + " " + stream;
    }
}
