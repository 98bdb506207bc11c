package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Qualified;
import org.jspecify.annotations.Nullable;

/**
 * How an explanation words its times and figures.
 *
 * @param day the one whose times need no date; null if every time needs one
 */
record ExplanationWords(@Nullable LocalDate day) {
    String time(OffsetDateTime time) {
        return time.toLocalDate().equals(day) ? MarketTime.clock(time) : MarketTime.plain(time);
    }

    /** An interval by its end, or by that of its half hour. */
    String time(DispatchInterval interval, boolean ofHalfHour) {
        return time(ofHalfHour ? TradingInterval.holding(interval).end() : interval.end());
    }

    static String size(Qualified<BigDecimal> mw) {
        return mw.map(BigDecimal::abs).text(StatedAmount::wholeMegawatts);
    }

    /** Whether a known change is nothing, to the nearest megawatt. */
    static boolean isNil(Qualified<BigDecimal> mw) {
        return mw.get().setScale(0, RoundingMode.HALF_UP).signum() == 0;
    }

    /** {@code Victoria's}, or {@code New South Wales'}. */
    static String possessive(Region region) {
        return region.place() + (region.place().endsWith("s") ? "'" : "'s");
    }
}
