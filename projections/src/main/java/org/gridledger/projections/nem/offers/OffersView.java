package org.gridledger.projections.nem.offers;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.registry.ScheduleType;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * A region's offers for one interval. A total is null if no offer is held.
 *
 * @param price the price that {@code scheduledMwAtOrUnder} counts up to
 * @param scheduledMw all that scheduled units offered. It leaves out wind and solar farms, which offer their nameplate.
 * @param semiScheduledOfferedMw what those farms offered, and {@code semiScheduledMw} what they had, by AEMO's regional totals
 * @param bands those with capacity in them, cheapest first
 * @param priceRanges the names of the ranges in {@code overTime}, cheapest first
 * @param overTime what scheduled units offered in the three hours on each side
 */
@PublicName("OffersView")
public record OffersView(
        long position,
        DispatchInterval interval,
        Region region,
        String service,
        BigDecimal price,
        Qualified<@Nullable BigDecimal> scheduledMw,
        Qualified<@Nullable BigDecimal> scheduledMwAtOrUnder,
        Qualified<@Nullable BigDecimal> semiScheduledOfferedMw,
        Qualified<@Nullable BigDecimal> semiScheduledMw,
        Qualified<List<Band>> bands,
        List<String> priceRanges,
        List<Totals> overTime,
        List<String> missing,
        List<String> notes,
        List<Evidence> evidence)
        implements View {
    /**
     * One band of one unit's offer.
     *
     * @param band from 1 to 10
     * @param price at the regional node, to the cent; {@code offeredPrice} is at the unit's connection point
     */
    @PublicName("OfferBand")
    public record Band(
            String unit,
            @Nullable String station,
            int band,
            Qualified<BigDecimal> price,
            BigDecimal offeredPrice,
            Qualified<BigDecimal> mw,
            @Nullable ScheduleType scheduleType,
            @Nullable OffsetDateTime offeredAt,
            List<Evidence> evidence) {}

    /** The megawatts in each price range in one interval. */
    @PublicName("OfferTotals")
    public record Totals(DispatchInterval interval, List<BigDecimal> mw) {}
}
