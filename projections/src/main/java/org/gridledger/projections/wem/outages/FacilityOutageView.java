package org.gridledger.projections.wem.outages;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.timeline.TimelineEntry;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One outage and its whole record.
 *
 * @param limits for each interval of a consequential outage
 * @param entries its own events, with those since corrected or retracted
 */
@PublicName("FacilityOutageView")
public record FacilityOutageView(
        long position,
        String proposal,
        OutageSummary outage,
        List<Certification> certifications,
        List<OutageLimits> limits,
        List<LimitsReplacementNotice> notifications,
        List<Finding> findings,
        List<TimelineEntry> entries)
        implements View {

    @PublicName("Certification")
    public record Certification(
            OffsetDateTime at, String by, @Nullable String details, List<Evidence> evidence) {}
}
