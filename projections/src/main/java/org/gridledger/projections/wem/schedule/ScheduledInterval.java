package org.gridledger.projections.wem.schedule;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * One interval's dispatch schedule, in MWh at the reference node. What cannot be worked out is null.
 *
 * @param instructed whether a dispatch instruction is on record
 * @param outages the consequential outages that give relief
 * @param reliefMwh how much smaller the deviation is with relief than without
 */
@PublicName("ScheduledInterval")
public record ScheduledInterval(
        WemInterval interval,
        boolean instructed,
        @Nullable BigDecimal meteredScheduleMwh,
        @Nullable BigDecimal toleranceMwh,
        List<String> outages,
        @Nullable BigDecimal cmaxMwh,
        @Nullable BigDecimal smaxMwh,
        @Nullable DispatchSchedule withoutRelief,
        @Nullable DispatchSchedule withRelief,
        @Nullable BigDecimal reliefMwh,
        List<String> missing,
        List<Evidence> evidence) {}
