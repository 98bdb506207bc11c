package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;

/**
 * A trading interval's price as the cumulative price counts it: before administered capping or scaling, where that is on
 * record.
 *
 * @param exact whether the record shows that it was not capped or scaled, or gives the price from before
 */
record CountedPrice(BigDecimal price, boolean exact, Supplier<List<Recorded<?>>> sources) {
    /** The bits of {@code APCFLAG} for a price that was administered or scaled. */
    private static final int CAPPED_OR_SCALED = 1 | 16;

    /** The administered floor is the negative of the administered cap, which has been $300/MWh and, since December 2022, $600. */
    private static final Set<BigDecimal> ADMINISTERED_FLOORS =
            Set.of(BigDecimal.valueOf(-300), BigDecimal.valueOf(-600));

    /** The administered floor raises a price, so one that sits there may have been as low as the market's own floor. */
    private CountedPrice asLowerBound(History history, TradingInterval interval) {
        return exact || price.signum() >= 0 || !ADMINISTERED_FLOORS.contains(Decimals.canonical(price))
                ? this
                : new CountedPrice(
                        history.thresholds()
                                .floor(new DispatchInterval(interval.endSecond()))
                                .orElse(price),
                        false,
                        sources);
    }

    /** The prices of the trading intervals that end in a range. */
    static SortedMap<TradingInterval, Map<Region, CountedPrice>> during(History history, IntervalRange range) {
        IntervalRange whole = SpotSeries.fromWholeInterval(range);
        var dispatch = MarketResults.prices(history, whole);
        var before = MarketResults.unadministeredPrices(history, whole);
        SortedMap<TradingInterval, Map<Region, CountedPrice>> prices = new TreeMap<>();
        SpotSeries.of(history, range, dispatch, MarketResults.spotPrices(history, range))
                .forEach((interval, spots) -> {
                    Map<Region, CountedPrice> regions = new EnumMap<>(Region.class);
                    spots.forEach((region, spot) -> regions.put(
                            region, of(interval, region, spot, dispatch, before).asLowerBound(history, interval)));
                    prices.put(interval, regions);
                });
        return prices;
    }

    private static CountedPrice of(
            TradingInterval interval,
            Region region,
            SpotPrice spot,
            Map<DispatchInterval, PublishedRows<Region, RegionPrice>> dispatch,
            Map<DispatchInterval, PublishedRows<Region, BigDecimal>> before) {
        // A half hour's spot price is published in cents.
        BigDecimal settled = spot.derived() && interval.minutes() > 5 ? Decimals.cents(spot.price()) : spot.price();
        if (dispatch.isEmpty() || spot.replaced()) {
            return new CountedPrice(settled, false, spot.cited());
        }
        List<DispatchInterval> parts = interval.parts();
        List<Recorded<?>> restored = new ArrayList<>();
        BigDecimal sum = BigDecimal.ZERO;
        boolean exact = true;
        for (DispatchInterval part : parts) {
            List<PublishedValue<RegionPrice>> published = publications(dispatch, part, region);
            if (published.isEmpty()) {
                return new CountedPrice(settled, false, spot.cited());
            }
            RegionPrice latest = published.get(published.size() - 1).value();
            // A price from before capping is out of date once the capped price that came with it has been revised.
            Optional<PublishedValue<BigDecimal>> uncapped = before.isEmpty()
                    ? Optional.empty()
                    : publications(before, part, region).stream()
                            .reduce((earlier, later) -> later)
                            .filter(row -> published.stream()
                                    .anyMatch(capped -> capped.atSecond() == row.atSecond()
                                            && capped.value().rrp().compareTo(latest.rrp()) == 0));
            uncapped.ifPresent(row -> restored.add(row.source()));
            sum = sum.add(uncapped.map(PublishedValue::value).orElse(latest.rrp()));
            exact &= uncapped.isPresent() || (latest.apcFlag() != null && (latest.apcFlag() & CAPPED_OR_SCALED) == 0);
        }
        if (restored.isEmpty()) {
            return new CountedPrice(settled, exact, spot.cited());
        }
        return new CountedPrice(
                parts.size() == 1 ? sum : sum.divide(BigDecimal.valueOf(parts.size()), 2, RoundingMode.HALF_UP),
                exact,
                () -> restored);
    }

    private static <V> List<PublishedValue<V>> publications(
            Map<DispatchInterval, PublishedRows<Region, V>> table, DispatchInterval interval, Region region) {
        PublishedRows<Region, V> rows = table.get(interval);
        return rows == null ? List.of() : rows.all(region);
    }
}
