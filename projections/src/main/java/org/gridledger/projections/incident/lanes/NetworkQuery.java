package org.gridledger.projections.incident.lanes;

import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.Scope;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.timeline.TimelineEvents;
import org.gridledger.projections.nem.constraints.ConstraintScope;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.outages.NetworkOutages;
import org.gridledger.projections.nem.outages.OutagePeriod;

/** The outages and constraint sets of an incident's lanes, none of them summarised. */
public record NetworkQuery(String incident) implements Query<NetworkView> {
    @Override
    public NetworkView answer(History history) {
        IncidentEvent.IncidentOpened opened = history.incident(incident).event();
        ZoomedRange zoom = ZoomedRange.of(history, opened.window(), null, null);
        List<Recorded<?>> timeline = TimelineEvents.of(history, opened).stream()
                .filter(history.amendments()::stands)
                .toList();
        List<OutagePeriod> periods = NetworkOutages.near(history, zoom.range(), timeline);
        List<NetworkView.Outage> outages = OutageTracks.tracks(periods, zoom).stream()
                .flatMap(track -> track.marks().stream()
                        .filter(mark -> mark.touches(zoom.range()))
                        .map(mark -> new NetworkView.Outage(track.name(), mark)))
                .toList();
        return new NetworkView(
                history.position(),
                outages,
                inForce(history, opened.scope(), zoom),
                periods.stream()
                        .filter(period -> period.isUnclosedBefore(zoom.range()))
                        .toList(),
                SetInvocations.unclosed(history, zoom.range()).stream()
                        .filter(invocation -> ConstraintScope.bearsOn(history, opened.scope(), invocation))
                        .toList());
    }

    static List<SetInvocation> inForce(History history, Scope scope, ZoomedRange zoom) {
        return SetInvocations.during(history, zoom.range()).stream()
                .filter(invocation -> ConstraintScope.bearsOn(history, scope, invocation))
                .toList();
    }
}
