package org.gridledger.projections.wem.facility;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.View;
import org.gridledger.projections.wem.outages.OutageSummary;
import org.gridledger.text.PublicName;

/**
 * A facility over a range.
 *
 * @param standingData each version that holds for some of the range
 * @param missing what the record lacks, and what follows from that
 */
@PublicName("FacilityView")
public record FacilityView(
        long position,
        String facility,
        OffsetDateTime from,
        OffsetDateTime to,
        String proposal,
        List<StandingData> standingData,
        List<OutageSummary> outages,
        List<FacilityInterval> intervals,
        OutageRates rates,
        List<String> missing,
        List<Finding> findings)
        implements View {

    @PublicName("StandingData")
    public record StandingData(FacilityRegistered data, List<Evidence> evidence) {}
}
