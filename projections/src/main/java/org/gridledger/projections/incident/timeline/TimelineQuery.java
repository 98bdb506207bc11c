package org.gridledger.projections.incident.timeline;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.conditions.TripsAndFalls;
import org.gridledger.projections.nem.falls.DayFalls;
import org.gridledger.text.Text;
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
        List<TimelineEntry> entries = Stream.concat(
                        TimelineEvents.joined(events, peaks).stream()
                                .map(event ->
                                        TimelineEntry.of(history, event, opened.scope(), peaks.get(event.position()))),
                        falls(history, opened))
                .sorted(Comparator.comparing(TimelineEntry::at, OffsetDateTime.timeLineOrder()))
                .toList();
        return new TimelineView(
                history.position(), incident, opened.title(), opened.from(), opened.to(), localTime, entries);
    }

    /** A notice's trip and the falls at its time are one entry, at the time of the trip. */
    private static Stream<TimelineEntry> falls(History history, IncidentOpened incident) {
        if (incident.market() != MarketTime.NEM
                || DayFalls.during(history, incident.window()).findAny().isEmpty()) {
            return Stream.empty();
        }
        TripsAndFalls found = TripsAndFalls.during(history, incident.window(), incident.regions());
        return Stream.concat(
                found.reported().stream()
                        .filter(trip -> !trip.falls().isEmpty())
                        .map(trip -> TimelineEntry.of(trip.falls().get(0), trip.time(), trip.describe(), null)),
                found.notable().stream()
                        .map(fall -> TimelineEntry.of(
                                fall,
                                fall.time(),
                                Text.capitalised(fall.words()),
                                fall.basis() + fall.rebidInWords())));
    }
}
