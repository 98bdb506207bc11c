package org.gridledger.projections.nem.interval;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.prices.FinalPrices;
import org.gridledger.projections.nem.prices.PriceFindings;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;

/** An interval's prices by region. Where {@link FinalPrices} leaves one out, the conflict or the notice that is why is among its doubts. */
record IntervalPrices(
        Map<Region, BigDecimal> published,
        Qualified<Map<Region, BigDecimal>> current,
        Qualified<Map<Region, BigDecimal>> spot,
        List<Recorded<?>> spotSources,
        List<Finding> conflicts) {

    static IntervalPrices of(
            History history,
            FinalPrices finalPrices,
            ReviewHistory review,
            SettledPrices settled,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> ofTradingInterval) {
        TradingInterval trading = TradingInterval.holding(review.interval());
        IntervalRange range = trading.dispatchIntervals();
        SortedMap<TradingInterval, PublishedRows<Region, BigDecimal>> publishedSpot =
                MarketResults.spotPrices(history, range);
        Map<Region, BigDecimal> published = new TreeMap<>(SettledPrices.firstPublished(review.prices()));
        review.prices().forEachRow((region, rows) -> {
            if (FinalPrices.isTied(rows, 0, RegionPrice::rrp)) {
                published.remove(region);
            }
        });
        Map<Region, BigDecimal> current = new TreeMap<>(settled.current());
        if (settled.replacedFrom() == null) {
            current.keySet()
                    .retainAll(finalPrices
                            .dispatch(review.interval(), review.prices())
                            .keySet());
        }

        Map<Region, BigDecimal> spot = new TreeMap<>();
        List<Recorded<?>> sources = new ArrayList<>();
        if (range.count() == 1 && publishedSpot.isEmpty()) {
            // The usual case: a five-minute spot price is its dispatch price.
            spot.putAll(current);
            if (!current.isEmpty()) {
                sources.addAll(settled.sources());
            }
        } else {
            finalPrices
                    .spot(history, range, ofTradingInterval, publishedSpot)
                    .getOrDefault(trading, Map.of())
                    .forEach((region, price) -> {
                        spot.put(region, price.price());
                        sources.addAll(price.sources());
                    });
        }
        int spotSources = publishedSpot
                .getOrDefault(trading, PublishedRows.none())
                .publications()
                .size();
        List<Finding> conflicts = review.prices().publications().size() + spotSources > 1
                ? PriceFindings.conflicts(history, IntervalRange.of(review.interval()), Scope.WHOLE_MARKET)
                : List.of();
        List<Doubt> disputes = conflicts.stream().map(Doubt::of).toList();
        IntervalRange restsOn = IntervalRange.of(
                Objects.requireNonNullElse(settled.replacedFrom(), review.interval()), review.interval());
        return new IntervalPrices(
                published,
                new Qualified<>(current, disputes)
                        .with(finalPrices.unreadOn(restsOn).disputes()),
                new Qualified<>(spot, disputes).with(finalPrices.unreadOn(range).disputes()),
                sources,
                conflicts);
    }
}
