package org.gridledger.projections.incident;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;

/** Every incident, in order of its window's start. */
@PublicName("IncidentsView")
public record IncidentsView(long position, List<Summary> incidents) implements View {
    @PublicName("org.gridledger.projections.incidents.IncidentsView.Summary")
    public record Summary(
            String incident,
            String title,
            MarketTime market,
            OffsetDateTime from,
            OffsetDateTime to,
            List<Region> regions,
            List<String> constraints,
            List<Evidence> evidence) {

        /** An opening that a strict look back does not know of is not cited. */
        public static Summary of(History history, Recorded<IncidentEvent.IncidentOpened> recorded) {
            IncidentEvent.IncidentOpened opened = recorded.event();
            return new Summary(
                    opened.incident(),
                    opened.title(),
                    opened.market(),
                    opened.from(),
                    opened.to(),
                    opened.regions(),
                    opened.constraints(),
                    history.isKnown(recorded) ? List.of(Evidence.of(recorded)) : List.of());
        }
    }
}
