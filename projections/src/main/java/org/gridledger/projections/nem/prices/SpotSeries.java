package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;

/**
 * Spot prices as published. Where none stands, it is the mean of the trading interval's dispatch prices if every one is
 * known: six before 1 October 2021, and one since. One of six is never taken for a spot price.
 */
public final class SpotSeries {
    /** The places to which {@link #byDispatchInterval} keeps a mean. */
    private static final int MEAN_PLACES = 8;

    private final SortedMap<DispatchInterval, Map<Region, SpotPrice>> dispatch = new TreeMap<>();
    private final Map<TradingInterval, OffsetDateTime> rejectedAt = new HashMap<>();

    private SpotSeries(
            History history,
            IntervalRange range,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> dispatchPrices) {
        dispatchPrices.forEach((interval, prices) -> {
            Map<Region, SpotPrice> regions = new EnumMap<>(Region.class);
            prices.forEach((region, row) ->
                    regions.put(region, SpotPrice.of(row.value().rrp(), true, row)));
            dispatch.put(interval, regions);
        });
        for (ReviewHistory review : ReviewHistories.rejected(history, range)) {
            DispatchInterval interval = review.interval();
            Recorded<PriceRejected> rejection =
                    review.rejections().get(review.rejections().size() - 1);
            dispatch.put(interval, SpotPrice.replacing(history, review));
            rejectedAt.merge(TradingInterval.holding(interval), rejection.at(), MarketTime::later);
        }
    }

    /** The prices of the trading intervals that end in a range, all held in memory. */
    public static SortedMap<TradingInterval, Map<Region, SpotPrice>> of(History history, IntervalRange range) {
        return of(
                history,
                range,
                MarketResults.prices(history, fromWholeInterval(range)),
                MarketResults.spotPrices(history, range));
    }

    /** The same, for a caller who has already read what was published for those trading intervals. */
    public static SortedMap<TradingInterval, Map<Region, SpotPrice>> of(
            History history,
            IntervalRange range,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> dispatchPrices,
            SortedMap<TradingInterval, PublishedRows<Region, BigDecimal>> spotPrices) {
        return new SpotSeries(history, fromWholeInterval(range), dispatchPrices).with(spotPrices);
    }

    /** Each five-minute interval of some whole trading intervals at its spot price, or with none at its dispatch price. */
    public static SortedMap<DispatchInterval, Map<Region, SpotPrice>> byDispatchInterval(
            History history, IntervalRange range) {
        SpotSeries series = new SpotSeries(history, range, MarketResults.prices(history, range));
        SortedMap<DispatchInterval, Map<Region, SpotPrice>> prices = series.dispatch;
        series.with(MarketResults.spotPrices(history, range)).forEach((interval, spots) -> {
            spots.replaceAll((region, spot) -> spot.derived() && interval.minutes() > 5
                    ? spot.roundedTo(spot.price().setScale(MEAN_PLACES, RoundingMode.HALF_UP))
                    : spot);
            interval.parts()
                    .forEach(part -> prices.computeIfAbsent(part, any -> new EnumMap<>(Region.class))
                            .putAll(spots));
        });
        return prices;
    }

    private SortedMap<TradingInterval, Map<Region, SpotPrice>> with(
            SortedMap<TradingInterval, PublishedRows<Region, BigDecimal>> spotPrices) {
        SortedMap<TradingInterval, Map<Region, SpotPrice>> spots = new TreeMap<>();
        dispatch.forEach((last, prices) -> {
            TradingInterval interval = TradingInterval.holding(last);
            if (interval.endSecond() == last.endSecond()) {
                spots.put(interval, interval.minutes() == 5 ? new EnumMap<>(prices) : means(interval));
            }
        });
        spotPrices.forEach((interval, published) -> {
            Map<Region, SpotPrice> regions = spots.computeIfAbsent(interval, any -> new EnumMap<>(Region.class));
            OffsetDateTime rejected = rejectedAt.get(interval);
            published.forEachLatest((region, row) -> {
                // A spot price that was published before a rejection in its interval rests on the rejected price.
                if (rejected == null || row.atSecond() >= rejected.toEpochSecond()) {
                    regions.put(region, SpotPrice.of(row.value(), false, row));
                }
            });
        });
        return spots;
    }

    /** The range, widened at both ends to whole trading intervals. */
    public static IntervalRange inWholeIntervals(IntervalRange range) {
        return new IntervalRange(
                TradingInterval.holding(range.first()).start(),
                TradingInterval.holding(range.last()).end());
    }

    /** The range, begun early enough to hold all of its first trading interval. */
    public static IntervalRange fromWholeInterval(IntervalRange range) {
        return new IntervalRange(TradingInterval.holding(range.first()).start(), range.to());
    }

    private Map<Region, SpotPrice> means(TradingInterval interval) {
        Map<Region, SpotPrice> spots = new EnumMap<>(Region.class);
        List<Map<Region, SpotPrice>> parts = interval.parts().stream()
                .map(each -> dispatch.getOrDefault(each, Map.of()))
                .toList();
        for (Region region : Region.values()) {
            mean(parts, region).ifPresent(price -> spots.put(region, price));
        }
        return spots;
    }

    /** Empty unless every part has a price for the region. The part furthest from zero best shows the mean. */
    private static Optional<SpotPrice> mean(List<Map<Region, SpotPrice>> parts, Region region) {
        BigDecimal sum = BigDecimal.ZERO;
        boolean replaced = false;
        List<SpotPrice> prices = new ArrayList<>();
        for (Map<Region, SpotPrice> part : parts) {
            SpotPrice price = part.get(region);
            if (price == null) {
                return Optional.empty();
            }
            sum = sum.add(price.price());
            replaced |= price.replaced();
            prices.add(price);
        }
        return Optional.of(new SpotPrice(
                sum.divide(BigDecimal.valueOf(parts.size()), MathContext.DECIMAL128),
                true,
                replaced,
                Collections.max(
                                prices,
                                Comparator.comparing(price -> price.price().abs()))
                        .position(),
                () -> prices.stream().flatMap(price -> price.sources().stream()).toList()));
    }
}
