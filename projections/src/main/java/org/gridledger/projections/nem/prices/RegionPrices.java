package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.text.PublicName;

/**
 * A region's spot prices over a range.
 *
 * @param meanPrice weighted by time, over the intervals that have a price
 * @param intervalsAbove trading intervals: half hours before 1 October 2021, and five minutes since
 * @param coveredIntervals the range's five-minute intervals that have a spot price
 * @param derivedIntervals those of them whose spot price comes from dispatch prices
 */
@PublicName("RegionPrices")
public record RegionPrices(
        Region region,
        BigDecimal meanPrice,
        long intervalsAbove,
        long intervalsBelow,
        BigDecimal hoursAbove,
        BigDecimal hoursBelow,
        long pricingEvents,
        long coveredIntervals,
        long derivedIntervals,
        List<MonthMean> months,
        List<Evidence> evidence) {
    /** The mean of the trading intervals that start in a month. */
    @PublicName("MonthMean")
    public record MonthMean(YearMonth month, BigDecimal meanPrice, BigDecimal hours) {}
}
