package org.gridledger.projections.incident.lanes;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.timeline.TimelineEvents;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.constraints.SetInvocations;

/** The outages and constraint sets of an incident's lanes, none of them summarised. */
public record NetworkQuery(String incident) implements Query<NetworkView> {
    @Override
    public NetworkView answer(History history) {
        IncidentEvent.IncidentOpened opened = history.incident(incident).event();
        ZoomedRange zoom = ZoomedRange.of(history, opened.window(), null, null);
        List<Recorded<?>> timeline = TimelineEvents.of(history, opened).stream()
                .filter(history.amendments()::stands)
                .toList();
        List<NetworkView.Outage> outages = OutageTracks.of(history, timeline, zoom).stream()
                .flatMap(track -> track.marks().stream()
                        .filter(mark -> mark.touches(zoom.range()))
                        .map(mark -> new NetworkView.Outage(track.name(), mark)))
                .toList();
        return new NetworkView(history.position(), outages, inForce(history, opened.scope(), zoom));
    }

    static List<SetInvocation> inForce(History history, Scope scope, ZoomedRange zoom) {
        return SetInvocations.during(history, zoom.range()).stream()
                .filter(invocation -> scope.touchesConstraints(
                        Stream.concat(Stream.of(invocation.set()), invocation.equations().stream())
                                .toList()))
                .toList();
    }
}
