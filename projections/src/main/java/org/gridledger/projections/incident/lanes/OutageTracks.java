package org.gridledger.projections.incident.lanes;

import java.util.List;
import org.gridledger.events.Recorded;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.lanes.LaneMark.Kind;
import org.gridledger.projections.incident.lanes.LanesView.Track;
import org.gridledger.projections.nem.outages.NetworkOutages;
import org.gridledger.projections.nem.outages.OutagePeriod;

/** When the equipment on an incident's timeline was out of service. A plan is never shown as an outage that happened. */
final class OutageTracks {
    private OutageTracks() {}

    static List<Track> of(History history, List<Recorded<?>> timeline, ZoomedRange zoom) {
        return tracks(NetworkOutages.near(history, zoom.range(), timeline), zoom);
    }

    static List<Track> tracks(List<OutagePeriod> periods, ZoomedRange zoom) {
        return periods.stream()
                .filter(period -> !period.isUnclosedBefore(zoom.range()))
                .map(period -> new Track(
                        period.equipment(),
                        List.of(LaneMark.of(
                                Kind.valueOf(period.state().name()),
                                period.label(),
                                period.from(),
                                period.to(),
                                zoom,
                                period.evidence()))))
                .toList();
    }
}
