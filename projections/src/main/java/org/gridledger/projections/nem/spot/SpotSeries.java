package org.gridledger.projections.nem.spot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.MarketResults;
import org.gridledger.projections.nem.prices.PublishedRows;
import org.gridledger.projections.nem.prices.PublishedValue;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.SettledPrices;

/**
 * Spot prices as published. Where none stands, it is the mean of the trading interval's dispatch prices if every one is
 * known: six before 1 October 2021, and one since. One of six is never taken for a spot price.
 */
public final class SpotSeries {
    private final SortedMap<DispatchInterval, Map<Region, SpotPrice>> dispatch = new TreeMap<>();
    private final Map<TradingInterval, OffsetDateTime> rejectedAt = new HashMap<>();

    private SpotSeries(
            History history,
            IntervalRange range,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> dispatchPrices) {
        dispatchPrices.forEach((interval, prices) -> {
            Map<Region, SpotPrice> regions = new EnumMap<>(Region.class);
            prices.all().forEach((region, rows) -> {
                PublishedValue<RegionPrice> latest = rows.get(rows.size() - 1);
                regions.put(region, new SpotPrice(latest.value().rrp(), true, List.of(latest.source())));
            });
            dispatch.put(interval, regions);
        });
        List<Recorded<PriceRejected>> rejections = history.select(ReviewEvent.TOPIC.during(range), PriceRejected.class);
        var reviews = ReviewHistories.ofRejected(history, rejections);
        for (Recorded<PriceRejected> rejection : rejections) {
            DispatchInterval interval = rejection.event().interval();
            SettledPrices settled = SettledPrices.of(history, Objects.requireNonNull(reviews.get(interval)));
            Map<Region, SpotPrice> regions = new EnumMap<>(Region.class);
            settled.current()
                    .forEach((region, price) ->
                            regions.put(region, new SpotPrice(price, true, settled.sourcesOf(region))));
            dispatch.put(interval, regions);
            rejectedAt.put(TradingInterval.holding(interval), rejection.at());
        }
    }

    /** The prices of the trading intervals that end in a range, all held in memory. */
    public static SortedMap<TradingInterval, Map<Region, SpotPrice>> of(History history, IntervalRange range) {
        return of(history, range, MarketResults.prices(history, fromWholeInterval(range)));
    }

    /** The same, for a caller who has already read the dispatch prices of those trading intervals. */
    public static SortedMap<TradingInterval, Map<Region, SpotPrice>> of(
            History history,
            IntervalRange range,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> dispatchPrices) {
        return of(history, range, dispatchPrices, MarketResults.spotPrices(history, range));
    }

    public static SortedMap<TradingInterval, Map<Region, SpotPrice>> of(
            History history,
            IntervalRange range,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> dispatchPrices,
            SortedMap<TradingInterval, PublishedRows<Region, BigDecimal>> spotPrices) {
        SpotSeries series = new SpotSeries(history, fromWholeInterval(range), dispatchPrices);
        SortedMap<TradingInterval, Map<Region, SpotPrice>> spots = new TreeMap<>();
        for (DispatchInterval last : series.dispatch.keySet()) {
            TradingInterval interval = TradingInterval.holding(last);
            if (interval.endSecond() == last.endSecond()) {
                spots.put(interval, series.derived(interval));
            }
        }
        spotPrices.forEach((interval, published) -> published.latest().forEach((region, row) -> {
            if (series.stands(interval, row)) {
                spots.computeIfAbsent(interval, any -> new EnumMap<>(Region.class))
                        .put(region, new SpotPrice(row.value(), false, List.of(row.source())));
            }
        }));
        return spots;
    }

    /** The range, begun early enough to hold all of its first trading interval. */
    public static IntervalRange fromWholeInterval(IntervalRange range) {
        return new IntervalRange(TradingInterval.holding(range.first()).start(), range.to());
    }

    /** A spot price that was published before a rejection in its interval rests on the rejected price. */
    private boolean stands(TradingInterval interval, PublishedValue<BigDecimal> published) {
        OffsetDateTime rejected = rejectedAt.get(interval);
        return rejected == null || !published.source().at().isBefore(rejected);
    }

    private Map<Region, SpotPrice> derived(TradingInterval interval) {
        List<DispatchInterval> intervals = interval.dispatchIntervals().intervals();
        Map<Region, SpotPrice> spots = new EnumMap<>(Region.class);
        if (intervals.size() == 1) {
            spots.putAll(dispatch.getOrDefault(intervals.get(0), Map.of()));
            return spots;
        }
        List<Map<Region, SpotPrice>> parts = intervals.stream()
                .map(each -> dispatch.getOrDefault(each, Map.of()))
                .toList();
        for (Region region : Region.values()) {
            mean(parts, region).ifPresent(price -> spots.put(region, price));
        }
        return spots;
    }

    /** Empty unless every part has a price for the region. */
    private static Optional<SpotPrice> mean(List<Map<Region, SpotPrice>> parts, Region region) {
        BigDecimal sum = BigDecimal.ZERO;
        List<Recorded<?>> sources = new ArrayList<>();
        for (Map<Region, SpotPrice> part : parts) {
            SpotPrice price = part.get(region);
            if (price == null) {
                return Optional.empty();
            }
            sum = sum.add(price.price());
            sources.addAll(price.sources());
        }
        return Optional.of(new SpotPrice(
                sum.divide(BigDecimal.valueOf(parts.size()), MathContext.DECIMAL128), true, List.copyOf(sources)));
    }
}
