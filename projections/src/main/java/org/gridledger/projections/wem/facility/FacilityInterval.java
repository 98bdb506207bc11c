package org.gridledger.projections.wem.facility;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.gridledger.events.FacilityEvent.FacilityType;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * A facility in one trading interval. A figure is null if it is unknown, or does not apply to the facility's type.
 *
 * @param above41 if unknown, the obligation is given without adjustment
 * @param obligationMw a scheduled generator's reserve capacity obligation quantity
 * @param material whether a non-scheduled generator's outage reaches its threshold
 */
@PublicName("FacilityInterval")
public record FacilityInterval(
        WemInterval interval,
        LocalDate tradingDay,
        QuantityBasis basis,
        @Nullable BigDecimal outageMw,
        @Nullable BigDecimal plannedMw,
        @Nullable BigDecimal forcedMw,
        @Nullable BigDecimal consequentialMw,
        @Nullable Listed exAnte,
        @Nullable Listed exPost,
        @Nullable FacilityType type,
        @Nullable BigDecimal maxSentOutMw,
        @Nullable BigDecimal remainingCapacityMw,
        @Nullable BigDecimal maxCelsius,
        YesNoUnknown above41,
        @Nullable BigDecimal obligationMw,
        @Nullable BigDecimal capacityAdjustedMw,
        @Nullable BigDecimal materialityThresholdMw,
        @Nullable Boolean material,
        List<Evidence> evidence) {

    /** One stage of AEMO's table. A kind that it has no figure for is null. */
    @PublicName("org.gridledger.projections.facility.FacilityInterval.Listed")
    public record Listed(
            BigDecimal outageMw,
            @Nullable BigDecimal plannedMw,
            @Nullable BigDecimal forcedMw,
            @Nullable BigDecimal consequentialMw) {}
}
