package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.TradingInterval;

/** What the sums over a long range share. */
public final class PeriodTallies {
    private static final BigDecimal INTERVALS_IN_AN_HOUR = BigDecimal.valueOf(12);

    private PeriodTallies() {}

    /** Five-minute intervals as hours, to two places. */
    public static BigDecimal hours(long intervals) {
        return overAnInterval(BigDecimal.valueOf(intervals));
    }

    /** A sum of hourly rates, each of which held for five minutes, to two places. Sum first, so as to round once. */
    public static BigDecimal overAnInterval(BigDecimal perHour) {
        return perHour.divide(INTERVALS_IN_AN_HOUR, 2, RoundingMode.HALF_UP);
    }

    /** How many of a range's five-minute intervals a trading interval holds. */
    public static long covered(TradingInterval interval, IntervalRange range) {
        return interval.dispatchIntervals().within(range).count();
    }
}
