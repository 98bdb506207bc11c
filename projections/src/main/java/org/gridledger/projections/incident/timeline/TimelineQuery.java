package org.gridledger.projections.incident.timeline;

import java.util.List;
import java.util.Map;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.jspecify.annotations.Nullable;

@Doc("List an incident's events in time order.")
public record TimelineQuery(
        String incident,

        @Doc("Also give each time on this region's own clock.") @Nullable
        Region localTime) implements Query<TimelineView> {
    public TimelineQuery(String incident) {
        this(incident, null);
    }

    @Override
    public TimelineView answer(History history) {
        IncidentOpened opened = history.incident(incident).event();
        List<Recorded<?>> events = TimelineEvents.of(history, opened);
        Map<Long, SpotSpikes.Peak> peaks = SpotSpikes.of(history, opened, events);
        List<TimelineEntry> entries = TimelineEvents.joined(events, peaks).stream()
                .map(event -> TimelineEntry.of(history, event, opened.scope(), peaks.get(event.position())))
                .toList();
        return new TimelineView(
                history.position(), incident, opened.title(), opened.from(), opened.to(), localTime, entries);
    }
}
