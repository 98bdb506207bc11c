package org.gridledger.projections.incident.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.AttachmentEvent;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.events.EventTypes;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.timeline.TimelineEvents;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

@Doc("List the ledger's events in the order that they were recorded.")
public record EventsQuery(
        @Doc("Start after this position.") @Nullable Long after,

        @Doc("At most this many; 100,000 is the default and the most.") @Nullable
        Integer limit,

        @Doc("Only this type, such as price-rejected.") @Nullable
        String type,

        @Doc("Only those on this incident's timeline.") @Nullable
        String incident)
        implements Query<EventsView> {
    public static final int MAX_EVENTS = 100_000;

    private static final int BATCH_EVENTS = 250;
    private static final int MAX_BLOCK_BYTES = 16 << 20;

    public EventsQuery {
        BadInput.unless(
                after == null || (after >= 0 && after < Tag.FOREVER), "after: give a position, or 0 for the start.");
        BadInput.unless(
                limit == null || (limit > 0 && limit <= MAX_EVENTS),
                "limit: give a number from 1 to " + MAX_EVENTS + ".");
        if (type != null) {
            EventTypes.requireKnown(type);
        }
    }

    @Override
    public EventsView answer(History history) {
        int most = limit == null ? MAX_EVENTS : limit;
        List<EventView> events = new ArrayList<>();
        long[] blockBytes = {0};
        // A page of blocks ends sooner, since each is as large as hundreds of other events.
        boolean more = candidates(history, after == null ? 0 : after)
                .filter(recorded -> type == null || recorded.event().type().equals(type))
                .anyMatch(recorded -> {
                    if (events.size() == most || blockBytes[0] > MAX_BLOCK_BYTES) {
                        return true;
                    }
                    blockBytes[0] += recorded.event() instanceof BlockPublished block
                            ? block.length()
                            : recorded.event() instanceof AttachmentEvent.DocumentPartStored part
                                    ? part.base64().length()
                                    : 0;
                    events.add(EventView.of(recorded, history.amendments()));
                    return false;
                });
        return new EventsView(
                history.position(), events, more ? events.get(events.size() - 1).position() : null);
    }

    private Stream<Recorded<?>> candidates(History history, long start) {
        if (incident != null) {
            return TimelineEvents.withSpikes(history, history.incident(incident).event()).stream()
                    .filter(recorded -> recorded.position() > start)
                    .sorted(Comparator.comparingLong(Recorded::position))
                    .flatMap(renamed -> history.log().get(renamed.position()).stream());
        }
        return Stream.iterate(start + 1, first -> first <= history.position(), first -> first + BATCH_EVENTS)
                .flatMap(first -> history.read(first, first + BATCH_EVENTS - 1).stream());
    }
}
