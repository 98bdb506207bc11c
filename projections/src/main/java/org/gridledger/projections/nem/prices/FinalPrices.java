package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.notices.UnreadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;

/**
 * The prices that can be given as final, for {@code interval} and for charts and reports alike. One is left out if two
 * sources with the same time disagree on it, or if a notice revises it to an amount that was not read.
 */
public final class FinalPrices {
    private static final int MEAN_PLACES = 5;

    private final UnreadNotices unread;
    private final NavigableMap<DispatchInterval, UnreadNotice> revisedBy = new TreeMap<>();

    public FinalPrices(History history, IntervalRange range) {
        this(UnreadNotices.near(history, range), range);
    }

    /** @param near the unread notices that may bear on the range, and others */
    public FinalPrices(UnreadNotices near, IntervalRange range) {
        this.unread = near.on(range, NoticeTopic.PRICES);
        unread.all().forEach(notice -> notice.revisedInterval().ifPresent(interval -> revisedBy.put(interval, notice)));
    }

    /** The notices that may change a price in a range. */
    public UnreadNotices unreadOn(IntervalRange range) {
        return unread.on(range, NoticeTopic.PRICES);
    }

    /** The dispatch prices of an interval that was not rejected. */
    public Map<Region, PublishedValue<BigDecimal>> dispatch(
            DispatchInterval interval, PublishedRows<Region, RegionPrice> published) {
        Map<Region, PublishedValue<BigDecimal>> prices = new EnumMap<>(Region.class);
        published.forEachRow((region, rows) -> {
            PublishedValue<RegionPrice> latest = rows.get(rows.size() - 1);
            if (!isTied(rows, rows.size() - 1, RegionPrice::rrp)
                    && !isOutOfDate(interval, interval, () -> List.of(latest.source()))) {
                prices.put(region, latest.with(latest.value().rrp()));
            }
        });
        return prices;
    }

    /** The dispatch prices of a range, after any rejection, given what was published for it. */
    public SortedMap<DispatchInterval, Map<Region, SpotPrice>> dispatch(
            History history,
            IntervalRange range,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> published) {
        SortedMap<DispatchInterval, Map<Region, SpotPrice>> prices = new TreeMap<>();
        published.tailMap(range.first()).forEach((interval, rows) -> {
            Map<Region, SpotPrice> own = new EnumMap<>(Region.class);
            dispatch(interval, rows).forEach((region, row) -> own.put(region, SpotPrice.of(row.value(), true, row)));
            prices.put(interval, own);
        });
        ReviewHistories.rejected(history, range)
                .forEach(review -> prices.put(review.interval(), SpotPrice.replacing(history, review)));
        return prices;
    }

    /**
     * Each interval of some whole trading intervals at its dispatch price, or with none at its published spot price.
     *
     * @param unmixed whether a half hour that lacks any of its dispatch prices takes its spot price throughout. A run of intervals needs that, or
     *     the mean of a five-minute spike would make it seem to last for half an hour.
     */
    public SortedMap<DispatchInterval, Map<Region, SpotPrice>> dispatchOrSpot(
            History history, IntervalRange range, boolean unmixed) {
        var published = MarketResults.prices(history, range);
        SortedMap<DispatchInterval, Map<Region, SpotPrice>> prices = dispatch(history, range, published);
        spot(history, range, published, MarketResults.spotPrices(history, range))
                .forEach((trading, spots) -> spots.forEach((region, spot) -> {
                    List<DispatchInterval> lacking = trading.parts().stream()
                            .filter(part -> !prices.getOrDefault(part, Map.of()).containsKey(region))
                            .toList();
                    if (!spot.derived() && !lacking.isEmpty()) {
                        (unmixed ? trading.parts() : lacking)
                                .forEach(part -> prices.computeIfAbsent(part, any -> new EnumMap<>(Region.class))
                                        .put(region, spot));
                    }
                }));
        return prices;
    }

    /** The spot prices of the trading intervals that end in a range, given what was published for them. */
    public SortedMap<TradingInterval, Map<Region, SpotPrice>> spot(
            History history,
            IntervalRange range,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> dispatch,
            SortedMap<TradingInterval, PublishedRows<Region, BigDecimal>> published) {
        SortedMap<TradingInterval, Map<Region, SpotPrice>> spots =
                withoutUnreadRevisions(SpotSeries.of(history, range, dispatch, published));
        published.forEach((interval, rows) -> rows.forEachRow((region, own) -> {
            if (isTied(own, own.size() - 1, Function.identity()) && spots.containsKey(interval)) {
                spots.get(interval).computeIfPresent(region, (any, price) -> price.derived() ? price : null);
            }
        }));
        spots.values()
                .forEach(regions -> regions.replaceAll((region, price) -> price.derived()
                        ? price.roundedTo(Decimals.canonical(price.price().setScale(MEAN_PLACES, RoundingMode.HALF_UP)))
                        : price));
        return spots;
    }

    /** Takes out of some spot prices those that a notice has revised. */
    public SortedMap<TradingInterval, Map<Region, SpotPrice>> withoutUnreadRevisions(
            SortedMap<TradingInterval, Map<Region, SpotPrice>> spots) {
        for (DispatchInterval revised : revisedBy.keySet()) {
            TradingInterval interval = TradingInterval.holding(revised);
            if (spots.containsKey(interval)) {
                spots.get(interval)
                        .values()
                        .removeIf(price -> isOutOfDate(
                                interval.parts().get(0), new DispatchInterval(interval.endSecond()), price.cited()));
            }
        }
        return spots;
    }

    /** Whether a notice revised one of some intervals, and none of a price's sources shows what became of it. */
    private boolean isOutOfDate(DispatchInterval first, DispatchInterval last, Supplier<List<Recorded<?>>> sources) {
        return !revisedBy.isEmpty()
                && revisedBy.subMap(first, true, last, true).entrySet().stream()
                        .anyMatch(revised -> sources.get().stream()
                                .noneMatch(source -> follows(
                                        source.event(),
                                        revised.getKey(),
                                        revised.getValue().recorded().at())));
    }

    /** A file that gives no time of publication may be from before the revision or after it. */
    private static boolean follows(Event source, DispatchInterval interval, OffsetDateTime revisedAt) {
        if (source instanceof DispatchPublished run) {
            return run.interval().equals(interval)
                    && !run.atInferred()
                    && !run.at().isBefore(revisedAt);
        }
        if (source instanceof SpotPricePublished spot) {
            return !spot.atInferred() && !spot.at().isBefore(revisedAt);
        }
        return source instanceof PricesRevised revised
                ? revised.interval().equals(interval) && !revised.revisions().isEmpty()
                : source instanceof PriceRejected rejected
                        && rejected.interval().equals(interval);
    }

    /** Whether another publication with the same time as one of them gives a different price. */
    public static <V> boolean isTied(List<PublishedValue<V>> rows, int index, Function<V, BigDecimal> price) {
        PublishedValue<V> one = rows.get(index);
        return rows.size() > 1
                && rows.stream()
                        .anyMatch(other -> other.atSecond() == one.atSecond()
                                && PriceFindings.differ(price.apply(other.value()), price.apply(one.value())));
    }
}
