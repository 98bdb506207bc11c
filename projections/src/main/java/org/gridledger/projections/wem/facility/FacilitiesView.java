package org.gridledger.projections.wem.facility;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.market.wem.WemRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The WEM facilities on record.
 *
 * @param window an incident's window in whole trading intervals, if one was named
 */
@PublicName("FacilitiesView")
public record FacilitiesView(long position, @Nullable WemRange window, List<Summary> facilities) implements View {
    /** With the latest standing data, if there is any, and the span of the record. */
    @PublicName("org.gridledger.projections.facility.FacilitiesView.Summary")
    public record Summary(
            String facility,
            @Nullable FacilityType type,
            @Nullable BigDecimal maxSentOutMw,
            @Nullable OffsetDateTime from,
            @Nullable OffsetDateTime to,
            List<String> outages,
            List<Evidence> evidence) {}
}
