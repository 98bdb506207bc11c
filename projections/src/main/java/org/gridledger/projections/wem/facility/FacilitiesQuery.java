package org.gridledger.projections.wem.facility;

import java.util.Map;
import java.util.Optional;
import org.gridledger.binding.Doc;
import org.gridledger.binding.InMarket;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityEvent.FacilityOutagesPublished;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.wem.facility.FacilitiesView.Summary;
import org.gridledger.projections.wem.outages.OutageHistory;
import org.jspecify.annotations.Nullable;

@Doc("List the WEM facilities on record.")
@InMarket(MarketTime.WEM)
public record FacilitiesQuery(
        @Doc("Only those that this incident's entries speak of.") @Nullable
        String incident) implements Query<FacilitiesView> {
    @Override
    public FacilitiesView answer(History history) {
        if (incident == null) {
            Map<String, WemRange> listed = KnownFacilities.listed(history, FacilityOutagesPublished.TOPIC);
            return new FacilitiesView(
                    history.position(),
                    null,
                    KnownFacilities.all(history, listed).stream()
                            .map(name -> summary(history, name, KnownFacilities.span(history, name, listed)))
                            .toList());
        }
        IncidentOpened opened = history.incident(incident).event();
        return new FacilitiesView(
                history.position(),
                KnownFacilities.window(opened),
                KnownFacilities.of(history, opened).stream()
                        .map(name -> summary(history, name, KnownFacilities.span(history, name)))
                        .toList());
    }

    private static Summary summary(History history, String facility, Optional<WemRange> span) {
        Optional<Recorded<FacilityRegistered>> latest =
                history.select(FacilityEvent.recordOf(facility), FacilityRegistered.class).stream()
                        .reduce((a, b) -> b.event().from().isBefore(a.event().from()) ? a : b);

        return new Summary(
                facility,
                latest.map(data -> data.event().facilityType()).orElse(null),
                latest.map(data -> data.event().maxSentOutMw()).orElse(null),
                span.map(WemRange::from).orElse(null),
                span.map(WemRange::to).orElse(null),
                OutageHistory.ofFacility(history, facility).stream()
                        .map(OutageHistory::name)
                        .toList(),
                Evidence.of(latest.stream().toList()));
    }
}
