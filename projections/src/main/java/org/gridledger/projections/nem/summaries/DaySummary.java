package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;

/**
 * What one day's market data comes to. A day holds the intervals that start in it.
 *
 * @param held never has notices, which are not summarised
 * @param prices one for each region that has a price
 */
public record DaySummary(LocalDate day, Set<DataKind> held, List<RegionDay> prices, List<UnusualRun> runs) {

    /**
     * One region's prices. Each five-minute interval counts once, at its spot price, or with none at its dispatch price.
     */
    public record RegionDay(Region region, int intervals, BigDecimal lowest, BigDecimal highest) {}

    boolean isEmpty() {
        return held.isEmpty() && runs.isEmpty();
    }

    public static OffsetDateTime startOf(LocalDate day) {
        return OffsetDateTime.of(day, LocalTime.MIDNIGHT, MarketTime.NEM.offset());
    }

    /** The intervals of some days, both included. */
    public static IntervalRange rangeOf(LocalDate first, LocalDate last) {
        return new IntervalRange(startOf(first), startOf(last.plusDays(1)));
    }

    /** The day of the interval that holds a second, counted as {@link LocalDate#toEpochDay} counts. Midnight ends a day. */
    public static long dayEnding(long second) {
        return Math.floorDiv(
                second - 1 + MarketTime.NEM.offset().getTotalSeconds(),
                (long) DispatchInterval.PER_DAY * DispatchInterval.SECONDS);
    }
}
