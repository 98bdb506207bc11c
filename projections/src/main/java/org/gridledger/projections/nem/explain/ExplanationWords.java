package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.StatedAmount;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.text.Decimals;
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

    /** {@code $290} or {@code $299.99}. */
    static String price(BigDecimal price) {
        return Decimals.dollars(price).replace(".00", "");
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

    @SafeVarargs
    static List<Evidence> all(List<Evidence>... lists) {
        List<Evidence> all = new ArrayList<>();
        for (List<Evidence> list : lists) {
            all.addAll(list);
        }
        return Evidence.merged(all.stream());
    }
}
