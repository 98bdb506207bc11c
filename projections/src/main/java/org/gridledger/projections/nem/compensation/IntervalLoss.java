package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * The working for one interval. Energy and amounts are shown to six places; totals are summed before any rounding.
 *
 * @param affected whether the interval is within the scheduling error
 * @param actualMw as typed, or else from AEMO's rows, as {@code lossFactor} is; null if neither is held
 * @param energyMwh expected less actual output, over five minutes
 * @param loss negative for a gain, zero outside the error, and null if an input is missing
 */
@PublicName("IntervalLoss")
public record IntervalLoss(
        DispatchInterval interval,
        YesNoUnknown affected,
        BigDecimal expectedMw,
        @Nullable BigDecimal actualMw,
        @Nullable BigDecimal energyMwh,
        @Nullable BigDecimal lossFactor,
        @Nullable BigDecimal spotPrice,
        @Nullable BigDecimal heatRate,
        @Nullable BigDecimal gasPrice,
        @Nullable BigDecimal lostRevenue,
        @Nullable BigDecimal avoidedFuel,
        @Nullable BigDecimal loss,
        List<Evidence> evidence) {}
