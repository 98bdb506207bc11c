package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.PriceStage;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.MarketTableEvent.Revision;
import org.gridledger.events.MarketTableEvent.UnsettledPricesPublished;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.RegionTotals;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;

/**
 * Reads the pricing run's results for a range. An interval with nothing published is absent. Each method holds its whole
 * range in memory, so read a long one by {@link IntervalRange#parts}.
 */
public final class MarketResults {
    private MarketResults() {}

    /** Dispatch prices as published and revised. A rejection's replacement prices are the review projection's work. */
    public static SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> prices(
            History history, IntervalRange range) {
        SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> prices = new TreeMap<>();
        for (Recorded<Event> recorded : history.select(DispatchEvent.PRICES.during(range), Event.class)) {
            if (recorded.event() instanceof DispatchPublished dispatch) {
                of(prices, dispatch.interval()).add(recorded, dispatch.publishedPrices(history.thresholds()));
            } else if (recorded.event() instanceof PricesRevised revised) {
                Map<Region, RegionPrice> energy = new TreeMap<>();
                revised.revisions().stream()
                        .filter(revision -> revision.market().equals(Revision.ENERGY))
                        .forEach(revision -> energy.put(revision.region(), RegionPrice.of(revision.newPrice())));
                of(prices, revised.interval()).add(recorded, energy);
            }
        }
        return prices;
    }

    public static SortedMap<DispatchInterval, PublishedRows<String, InterconnectorFlow>> flows(
            History history, IntervalRange range) {
        return table(history, DispatchEvent.FLOWS.during(range), DispatchPublished::flows);
    }

    public static SortedMap<DispatchInterval, PublishedRows<Region, RegionTotals>> totals(
            History history, IntervalRange range) {
        return table(history, DispatchEvent.REGION_TOTALS.during(range), DispatchPublished::totals);
    }

    /** Constraint results by equation. See {@link BindingResult} for what an absent equation means. */
    public static SortedMap<DispatchInterval, PublishedRows<String, ConstraintResult>> constraints(
            History history, IntervalRange range) {
        return table(
                history,
                DispatchEvent.CONSTRAINTS.during(range),
                dispatch -> dispatch.constraints().stream()
                        .collect(Collectors.toMap(
                                ConstraintResult::equation, result -> result, (earlier, later) -> later)));
    }

    /** The spot prices of the trading intervals that end in the range. */
    public static SortedMap<TradingInterval, PublishedRows<Region, BigDecimal>> spotPrices(
            History history, IntervalRange range) {
        SortedMap<TradingInterval, PublishedRows<Region, BigDecimal>> prices = new TreeMap<>();
        history.select(DispatchEvent.SPOT_PRICES.during(range), SpotPricePublished.class)
                .forEach(spot -> of(prices, spot.event().interval())
                        .add(spot, spot.event().prices()));
        return prices;
    }

    /**
     * Prices from before they were capped or scaled. Those before administered pricing are on record only where a file gave one that differs from the settled price.
     */
    public static SortedMap<DispatchInterval, PublishedRows<Region, BigDecimal>> unsettledPrices(
            History history, IntervalRange range, PriceStage stage) {
        SortedMap<DispatchInterval, PublishedRows<Region, BigDecimal>> prices = new TreeMap<>();
        history.select(MarketTableEvent.UNSETTLED_PRICES.during(range), UnsettledPricesPublished.class).stream()
                .filter(published -> published.event().stage() == stage)
                .forEach(published -> of(prices, published.event().interval())
                        .add(published, published.event().prices()));
        return prices;
    }

    /** AEMO's own cumulative prices, which are on record only where they came near a threshold. */
    public static SortedMap<DispatchInterval, PublishedRows<Region, BigDecimal>> cumulativePrices(
            History history, IntervalRange range) {
        SortedMap<DispatchInterval, PublishedRows<Region, BigDecimal>> sums = new TreeMap<>();
        history.select(
                        MarketTableEvent.UNSETTLED_PRICES.during(range),
                        MarketTableEvent.CumulativePricesPublished.class)
                .forEach(published -> of(sums, published.event().interval())
                        .add(published, published.event().sums()));
        return sums;
    }

    /**
     * Regional demand in MW, from the regional totals and from files of spot prices. A half hour's figure stands for each of its dispatch intervals, except where the interval has one of its own.
     */
    public static SortedMap<DispatchInterval, Map<Region, PublishedValue<BigDecimal>>> demand(
            History history, IntervalRange range) {
        SortedMap<DispatchInterval, Map<Region, PublishedValue<BigDecimal>>> demand = new TreeMap<>();
        IntervalRange wholePeriods = new IntervalRange(
                range.from(),
                MarketTime.later(
                        range.to(), TradingInterval.holding(range.last()).end()));
        for (Recorded<SpotPricePublished> spot :
                history.select(DispatchEvent.SPOT_PRICES.during(wholePeriods), SpotPricePublished.class)) {
            for (DispatchInterval interval :
                    spot.event().interval().dispatchIntervals().intervals()) {
                if (range.contains(interval)) {
                    spot.event()
                            .demandMw()
                            .forEach(
                                    (region, mw) -> demand.computeIfAbsent(interval, any -> new EnumMap<>(Region.class))
                                            .put(region, new PublishedValue<>(mw, spot.about(region))));
                }
            }
        }
        for (Recorded<DispatchPublished> run :
                history.select(DispatchEvent.REGION_TOTALS.during(range), DispatchPublished.class)) {
            run.event().totals().forEach((region, totals) -> {
                BigDecimal mw = totals.demandMw();
                if (mw != null) {
                    demand.computeIfAbsent(run.event().interval(), any -> new EnumMap<>(Region.class))
                            .put(region, new PublishedValue<>(mw, run.about(region)));
                }
            });
        }
        return demand;
    }

    private static <K, V> SortedMap<DispatchInterval, PublishedRows<K, V>> table(
            History history, Tag tag, Function<DispatchPublished, Map<K, V>> rows) {
        SortedMap<DispatchInterval, PublishedRows<K, V>> table = new TreeMap<>();
        history.select(tag, DispatchPublished.class)
                .forEach(
                        dispatch -> of(table, dispatch.event().interval()).add(dispatch, rows.apply(dispatch.event())));
        return table;
    }

    private static <I, K, V> PublishedRows<K, V> of(Map<I, PublishedRows<K, V>> table, I interval) {
        return table.computeIfAbsent(interval, key -> new PublishedRows<>());
    }
}
