package org.gridledger.projections.nem.interval;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.marketdata.PriceFindings;
import org.gridledger.projections.nem.prices.MarketResults;
import org.gridledger.projections.nem.prices.PublishedRows;
import org.gridledger.projections.nem.prices.PublishedValue;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.spot.SpotSeries;
import org.gridledger.text.Decimals;

/**
 * An interval's prices by region. Where two sources with the same time disagree, neither is the later, so no price is
 * given and the conflict shows both.
 */
record IntervalPrices(
        Map<Region, BigDecimal> published,
        Map<Region, BigDecimal> current,
        Map<Region, BigDecimal> spot,
        List<Recorded<?>> spotSources,
        List<Finding> conflicts) {

    static IntervalPrices of(
            History history,
            ReviewHistory review,
            SettledPrices settled,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> ofTradingInterval) {
        TradingInterval trading = TradingInterval.holding(review.interval());
        IntervalRange range = trading.dispatchIntervals();
        PublishedRows<Region, BigDecimal> publishedSpot =
                MarketResults.spotPrices(history, range).getOrDefault(trading, new PublishedRows<>());

        Map<Region, BigDecimal> published = new TreeMap<>(settled.published());
        Map<Region, BigDecimal> current = new TreeMap<>(settled.current());
        review.prices().all().forEach((region, rows) -> {
            if (isTied(rows, 0, RegionPrice::rrp)) {
                published.remove(region);
            }
            if (settled.replacedFrom() == null && isTied(rows, rows.size() - 1, RegionPrice::rrp)) {
                current.remove(region);
            }
        });

        Map<Region, BigDecimal> spot = new TreeMap<>();
        List<Recorded<?>> sources = new ArrayList<>();
        if (range.count() == 1 && publishedSpot.sources().isEmpty()) {
            // The usual case: a five-minute spot price is its dispatch price.
            spot.putAll(current);
            if (!current.isEmpty()) {
                sources.addAll(settled.sources());
            }
        } else {
            SpotSeries.of(history, range, ofTradingInterval)
                    .getOrDefault(trading, Map.of())
                    .forEach((region, price) -> {
                        List<PublishedValue<BigDecimal>> rows =
                                publishedSpot.all().getOrDefault(region, List.of());
                        if (price.derived() || !isTied(rows, rows.size() - 1, Function.identity())) {
                            spot.put(
                                    region,
                                    price.derived()
                                            ? Decimals.canonical(price.price().setScale(5, RoundingMode.HALF_UP))
                                            : price.price());
                            sources.addAll(price.sources());
                        }
                    });
        }
        boolean severalSources =
                review.prices().sources().size() + publishedSpot.sources().size() > 1;
        return new IntervalPrices(
                published,
                current,
                spot,
                sources,
                severalSources
                        ? PriceFindings.conflicts(history, IntervalRange.of(review.interval()), Scope.WHOLE_MARKET)
                        : List.of());
    }

    private static <V> boolean isTied(List<PublishedValue<V>> rows, int index, Function<V, BigDecimal> price) {
        PublishedValue<V> one = rows.get(index);
        return rows.size() > 1
                && rows.stream()
                        .anyMatch(other ->
                                other.source().at().isEqual(one.source().at())
                                        && PriceFindings.differ(price.apply(other.value()), price.apply(one.value())));
    }
}
