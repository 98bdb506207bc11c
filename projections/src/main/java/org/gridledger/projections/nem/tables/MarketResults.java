package org.gridledger.projections.nem.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.RegionTotals;
import org.gridledger.events.Tag;
import org.gridledger.log.Cancellation;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/**
 * Reads the pricing run's results for a range. An interval with nothing published is absent. Each method holds its whole
 * range in memory, so read a long one by {@link IntervalRange#parts}.
 */
public final class MarketResults {

    private MarketResults() {}

    /** Dispatch prices as published and revised. A rejection's replacement prices are the review projection's work. */
    public static SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> prices(
            History history, IntervalRange range) {
        return read(history, range, MarketTable.PRICES);
    }

    /** The prices of ancillary services as published and revised, by service. A revision has only those that it names. */
    public static SortedMap<DispatchInterval, PublishedRows<Region, Map<String, BigDecimal>>> fcasPrices(
            History history, IntervalRange range) {
        return read(
                history,
                range,
                MarketTable.FCAS_PRICES,
                DispatchInterval::new,
                table -> table.decimalsByKey("services"));
    }

    /** The same for one interval whose energy prices have been read, from the same events. */
    public static PublishedRows<Region, Map<String, BigDecimal>> fcasPricesBeside(
            History history, PublishedRows<Region, ?> energy) {
        List<Recorded<?>> sources = new ArrayList<>();
        DayTable table = MarketTable.FCAS_PRICES.layOut(history, energy.sources(), sources::add);
        return new PublishedRows<>(
                IntStream.range(0, sources.size())
                        .mapToObj(index -> new Publication(history, table, index, sources.get(index)))
                        .toList(),
                row -> Region.valueOf(Objects.requireNonNull(table.keys().at(row))),
                table.decimalsByKey("services"));
    }

    /** The highest of those in each row as it was published, which is much quicker to read. A revision has none. */
    public static SortedMap<DispatchInterval, PublishedRows<Region, BigDecimal>> highestFcasPrices(
            History history, IntervalRange range) {
        return read(history, range, MarketTable.PRICES, DispatchInterval::new, table -> table.decimals("fcas"));
    }

    public static SortedMap<DispatchInterval, PublishedRows<String, InterconnectorFlow>> flows(
            History history, IntervalRange range) {
        return read(history, range, MarketTable.FLOWS);
    }

    /** The flows of the trading intervals that end in the range. */
    public static SortedMap<TradingInterval, PublishedRows<String, InterconnectorFlow>> tradingFlows(
            History history, IntervalRange range) {
        return read(
                history,
                range,
                MarketTable.TRADING_FLOWS,
                TradingInterval::new,
                MarketTable.TRADING_FLOWS.layout()::rowsOf);
    }

    public static SortedMap<DispatchInterval, PublishedRows<Region, RegionTotals>> totals(
            History history, IntervalRange range) {
        return read(history, range, MarketTable.TOTALS);
    }

    /** Constraint results by equation. See {@link BindingResult} for what an absent equation means. */
    public static SortedMap<DispatchInterval, PublishedRows<String, ConstraintResult>> constraints(
            History history, IntervalRange range) {
        return read(history, range, MarketTable.CONSTRAINTS);
    }

    /** The same, from the physical runs of an intervention. Other results of those runs make an interval with no row. */
    public static SortedMap<DispatchInterval, PublishedRows<String, ConstraintResult>> physicalConstraints(
            History history, IntervalRange range) {
        return read(history, range, MarketTable.PHYSICAL_CONSTRAINTS);
    }

    /** The spot prices of the trading intervals that end in the range. */
    public static SortedMap<TradingInterval, PublishedRows<Region, BigDecimal>> spotPrices(
            History history, IntervalRange range) {
        return read(history, range, MarketTable.SPOT_PRICES, TradingInterval::new, MarketResults::priceColumn);
    }

    /** Prices from before administered capping or scaling, which are on record only where a file gave one that differs from the settled price. */
    public static SortedMap<DispatchInterval, PublishedRows<Region, BigDecimal>> unadministeredPrices(
            History history, IntervalRange range) {
        return read(
                history, range, MarketTable.UNADMINISTERED_PRICES, DispatchInterval::new, MarketResults::priceColumn);
    }

    /** AEMO's own cumulative prices, which are on record only where they came near a threshold. */
    public static SortedMap<DispatchInterval, PublishedRows<Region, BigDecimal>> cumulativePrices(
            History history, IntervalRange range) {
        return read(history, range, MarketTable.CUMULATIVE_PRICES, DispatchInterval::new, MarketResults::priceColumn);
    }

    /** Regional demand in MW, from the regional totals and from files of spot prices. A half hour's figure stands for each of its dispatch intervals, except where the interval has one of its own. */
    public static SortedMap<DispatchInterval, Map<Region, PublishedValue<BigDecimal>>> demand(
            History history, IntervalRange range) {
        SortedMap<DispatchInterval, Map<Region, PublishedValue<BigDecimal>>> demand = new TreeMap<>();
        BiConsumer<DispatchInterval, PublishedRows<Region, BigDecimal>> take = (interval, rows) ->
                rows.forEach((region, mw) -> demand.computeIfAbsent(interval, any -> new EnumMap<>(Region.class))
                        .put(region, mw));
        IntervalRange wholePeriods = new IntervalRange(
                range.from(),
                MarketTime.later(
                        range.to(), TradingInterval.holding(range.last()).end()));
        read(history, wholePeriods, MarketTable.SPOT_PRICES, TradingInterval::new, MarketResults::demandColumn)
                .forEach((period, rows) -> period.parts().stream()
                        .filter(range::contains)
                        .forEach(interval -> take.accept(interval, rows)));
        read(history, range, MarketTable.TOTALS, DispatchInterval::new, MarketResults::demandColumn)
                .forEach(take);
        return demand;
    }

    /** The doubt about that figure, if two publications of the table that it comes from differ. */
    public static List<Doubt> demandDisagreement(History history, Region region, DispatchInterval interval) {
        TradingInterval trading = TradingInterval.holding(interval);
        return Stream.concat(
                        read(
                                history,
                                IntervalRange.of(interval),
                                MarketTable.TOTALS,
                                DispatchInterval::new,
                                MarketResults::demandColumn)
                                .values()
                                .stream(),
                        read(
                                history,
                                trading.dispatchIntervals(),
                                MarketTable.SPOT_PRICES,
                                TradingInterval::new,
                                MarketResults::demandColumn)
                                .values()
                                .stream())
                .filter(rows -> rows.latest(region).isPresent())
                .findFirst()
                .map(rows -> rows.disagreement(
                        region, mw -> mw, "the demand of " + region + " in interval " + interval.plain()))
                .orElse(List.of());
    }

    private static <K, V extends Record> SortedMap<DispatchInterval, PublishedRows<K, V>> read(
            History history, IntervalRange range, MarketTable<K, V> kind) {
        return read(history, range, kind, DispatchInterval::new, kind.layout()::rowsOf);
    }

    /** Less than a day is laid out from its own events, which is quicker than finding its day's table. */
    private static <I, K, V> SortedMap<I, PublishedRows<K, V>> read(
            History history,
            IntervalRange range,
            MarketTable<K, ?> kind,
            LongFunction<I> interval,
            Function<DayTable, IntFunction<@Nullable V>> reader) {
        SortedMap<I, PublishedRows<K, V>> found = new TreeMap<>();
        Tag wanted = kind.topic().during(range);
        if (range.count() > 2 * DispatchInterval.PER_DAY && !history.log().holdsAny(wanted)) {
            return found;
        }
        for (LocalDate day : range.days()) {
            List<Recorded<?>> sources = new ArrayList<>();
            Supplier<DayTable> needed =
                    () -> kind.layOut(history, range.within(IntervalRange.ofDay(day)), sources::add);
            DayTable table =
                    range.count() < DispatchInterval.PER_DAY ? needed.get() : history.resultOf(kind.of(day), needed);
            List<K> words = table.keys().words().stream().map(kind.key()).toList();
            int[] numbers = table.keys().numbers();
            IntFunction<K> keys = row -> words.get(numbers[row] - 1);
            IntFunction<@Nullable V> values = reader.apply(table);
            long[] ends = table.endSeconds();
            for (int index = 0; index < ends.length; ) {
                Cancellation.check();
                long end = ends[index];
                List<Publication> publications = new ArrayList<>(1);
                for (; index < ends.length && ends[index] == end; index++) {
                    publications.add(
                            new Publication(history, table, index, sources.isEmpty() ? null : sources.get(index)));
                }
                if (end >= wanted.from() && end <= wanted.to()) {
                    found.put(interval.apply(end), new PublishedRows<>(publications, keys, values));
                }
            }
        }
        return found;
    }

    private static IntFunction<@Nullable BigDecimal> priceColumn(DayTable table) {
        return table.decimals("price");
    }

    private static IntFunction<@Nullable BigDecimal> demandColumn(DayTable table) {
        return table.decimals("demandMw");
    }
}
