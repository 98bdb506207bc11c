package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.PublishedValue;

/**
 * The price that settles one region's trading interval, in $/MWh.
 *
 * @param derived whether no published spot price stands, so that it comes from the interval's dispatch prices
 * @param replaced whether one of those replaced a rejected price
 * @param position that of the one event that best shows it
 * @param cited reads its events
 */
public record SpotPrice(
        BigDecimal price, boolean derived, boolean replaced, long position, Supplier<List<Recorded<?>>> cited) {
    static SpotPrice of(BigDecimal price, boolean derived, PublishedValue<?> row) {
        return new SpotPrice(price, derived, false, row.publication().position(), () -> List.of(row.source()));
    }

    /** The prices that replace those of a rejected interval. */
    static Map<Region, SpotPrice> replacing(History history, ReviewHistory review) {
        long rejection = review.rejections().get(review.rejections().size() - 1).position();
        SettledPrices settled = SettledPrices.of(history, review);
        Map<Region, SpotPrice> regions = new EnumMap<>(Region.class);
        settled.current()
                .forEach((region, price) -> regions.put(
                        region, new SpotPrice(price, true, true, rejection, () -> settled.sourcesOf(region))));
        return regions;
    }

    /** Whether, as an interval's price, this is only that of its half hour. */
    public boolean isOfHalfHour(DispatchInterval interval) {
        return !derived && TradingInterval.holding(interval).minutes() > 5;
    }

    public List<Recorded<?>> sources() {
        return cited.get();
    }

    public SpotPrice roundedTo(BigDecimal rounded) {
        return new SpotPrice(rounded, derived, replaced, position, cited);
    }
}
