package org.gridledger.projections.incident.timeline;

import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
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
        List<TimelineEntry> entries = TimelineEvents.of(history, opened).stream()
                .map(event -> TimelineEntry.of(history, event))
                .toList();
        return new TimelineView(
                history.position(), incident, opened.title(), opened.from(), opened.to(), localTime, entries);
    }
}
