package org.gridledger.projections.wem.facility;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.wem.outages.OutageFindings;
import org.gridledger.projections.wem.outages.OutageHistory;

/** Findings about the WEM facilities that an incident's entries speak of. */
public final class FacilityFindings implements FindingRule {
    @Override
    public boolean appliesIn(MarketTime market) {
        return true;
    }

    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        WemRange window = KnownFacilities.window(incident);
        Stream<Finding> inWindow = KnownFacilities.of(history, incident).stream()
                .flatMap(facility -> QuantityFindings.of(history, facility, window).stream());
        Stream<Finding> outside = OutageHistory.namesUnder(history, Tag.incident(incident.incident())).stream()
                .flatMap(name -> OutageHistory.find(history, name).stream())
                .filter(outage -> !outage.terms().period().overlaps(window))
                .flatMap(outage ->
                        Stream.concat(Stream.of(outside(outage, window)), OutageFindings.of(outage).stream()));
        return Stream.concat(inWindow, outside).toList();
    }

    private static Finding outside(OutageHistory outage, WemRange window) {
        return new Finding(
                "outage-outside-window",
                "Outage " + outage.name() + ", " + outage.terms().period().plain()
                        + ", is outside the incident's window, " + window.plain()
                        + ". A window is read as NEM time unless its incident is opened with market: wem.",
                outage.evidence());
    }
}
