package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * The sum of a region's prices over the seven days that end with a trading interval, in dollars.
 *
 * @param threshold null if none is known for the day
 * @param exact false if it is only a lower bound, since some of its prices may have been capped or scaled
 * @param cited AEMO's own sum or else the first and last prices of the week, and the threshold's row if it is from the ledger
 */
public record CumulativePrice(
        TradingInterval interval,
        BigDecimal sum,
        @Nullable BigDecimal threshold,
        boolean exact,
        Supplier<List<Recorded<?>>> cited) {

    public List<Recorded<?>> sources() {
        return cited.get();
    }

    public boolean isOver() {
        return threshold != null && sum.compareTo(threshold) > 0;
    }

    /** A lower bound can show that the threshold was passed, but never that it was not. */
    public boolean isCertainlyNotOver() {
        return exact && threshold != null && !isOver();
    }

    /** {@code $1,491,302.04 at 8 May 2024 19:50, against a threshold of $1,490,200.00}. */
    public String describe() {
        return Decimals.dollars(sum) + " at " + interval.plain()
                + (threshold == null ? "" : ", against a threshold of " + Decimals.dollars(threshold));
    }
}
