package org.gridledger.projections.wem.schedule;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A facility's dispatch schedule over a range.
 *
 * @param intervals those with a resource plan, a dispatch instruction or a consequential outage on record
 * @param reliefMwh the total; null if that of any of those intervals is unknown, or there are none
 * @param otherIntervals the rest of the range, for which no schedule is known
 * @param exemptIntervals those to which clause 6.15.1 does not apply, which are in neither of the above
 */
@PublicName("ScheduleView")
public record ScheduleView(
        long position,
        String facility,
        OffsetDateTime from,
        OffsetDateTime to,
        String proposal,
        List<ScheduledInterval> intervals,
        @Nullable BigDecimal reliefMwh,
        long otherIntervals,
        List<Finding> findings,
        long exemptIntervals,
        List<Evidence> exemptions)
        implements View {}
