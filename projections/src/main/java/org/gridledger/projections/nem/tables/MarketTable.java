package org.gridledger.projections.nem.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.DispatchEvent.SpotPricePublished;
import org.gridledger.events.Event;
import org.gridledger.events.InterconnectorFlow;
import org.gridledger.events.MarketTableEvent;
import org.gridledger.events.MarketTableEvent.CumulativePricesPublished;
import org.gridledger.events.MarketTableEvent.PriceStage;
import org.gridledger.events.MarketTableEvent.PricesRevised;
import org.gridledger.events.MarketTableEvent.Revision;
import org.gridledger.events.MarketTableEvent.TradingFlowsPublished;
import org.gridledger.events.MarketTableEvent.UnsettledPricesPublished;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.RegionTotals;
import org.gridledger.events.Topic;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.nem.tables.DayTable.EventRows;
import org.gridledger.projections.nem.tables.Publication.Flag;
import org.jspecify.annotations.Nullable;

/**
 * One of AEMO's tables, and the events that hold its rows.
 *
 * @param key reads a row's key from its text
 * @param rowsIn null for an event that has none of this table's rows
 */
public record MarketTable<K, V extends Record>(
        String name,
        Topic topic,
        Function<String, K> key,
        RowLayout<V> layout,
        BiFunction<Recorded<?>, Thresholds, @Nullable EventRows<K, V>> rowsIn) {

    /** A region's row in a table of prices that has no other columns, apart from the demand beside a spot price. */
    record PriceRow(@Nullable BigDecimal price, @Nullable BigDecimal demandMw) {}

    /** A region's prices of ancillary services, by service. */
    record FcasRow(Map<String, BigDecimal> services) {}

    /** Dispatch prices as published and revised, with only the highest of those of ancillary services. */
    static final MarketTable<Region, RegionPrice> PRICES = new MarketTable<>(
            "prices",
            DispatchEvent.PRICES,
            Region::valueOf,
            new RowLayout<>(RegionPrice.class, "fcas"),
            MarketTable::pricesIn);

    /** It is not in {@link #ALL}, so no import lays it out: that would read every price a second time, and few days need it. */
    static final MarketTable<Region, FcasRow> FCAS_PRICES = new MarketTable<>(
            "fcas-prices",
            DispatchEvent.PRICES,
            Region::valueOf,
            new RowLayout<>(FcasRow.class),
            MarketTable::fcasPricesIn);

    static final MarketTable<Region, PriceRow> SPOT_PRICES = ofPrices(
            "spot-prices",
            DispatchEvent.SPOT_PRICES,
            source -> source.event() instanceof SpotPricePublished spot
                    ? priceRows(source, spot.interval().endSecond(), spot.prices(), spot.demandMw())
                    : null);

    static final MarketTable<String, InterconnectorFlow> FLOWS = ofRuns(
            "flows", DispatchEvent.FLOWS, Function.identity(), InterconnectorFlow.class, DispatchPublished::flows);

    static final MarketTable<String, InterconnectorFlow> TRADING_FLOWS = new MarketTable<>(
            "trading-flows",
            MarketTableEvent.TRADING_FLOWS,
            Function.identity(),
            FLOWS.layout,
            (source, any) -> source.event() instanceof TradingFlowsPublished trading
                    ? new EventRows<>(source, trading.interval().endSecond(), 0, trading.flows())
                    : null);

    static final MarketTable<Region, RegionTotals> TOTALS = ofRuns(
            "region-totals",
            DispatchEvent.REGION_TOTALS,
            Region::valueOf,
            RegionTotals.class,
            DispatchPublished::totals);

    static final MarketTable<String, ConstraintResult> CONSTRAINTS = ofRuns(
            "constraints",
            DispatchEvent.CONSTRAINTS,
            Function.identity(),
            ConstraintResult.class,
            MarketTable::resultsIn);

    static final MarketTable<String, ConstraintResult> PHYSICAL_CONSTRAINTS = ofRuns(
            "physical-constraints",
            DispatchEvent.PHYSICAL_RUN,
            Function.identity(),
            ConstraintResult.class,
            MarketTable::resultsIn);

    static final MarketTable<Region, PriceRow> UNADMINISTERED_PRICES = ofPrices(
            "unadministered-prices",
            MarketTableEvent.UNSETTLED_PRICES,
            source -> source.event() instanceof UnsettledPricesPublished published
                            && published.stage() == PriceStage.BEFORE_ADMINISTERED_PRICING
                    ? priceRows(source, published.interval().endSecond(), published.prices(), Map.of())
                    : null);

    static final MarketTable<Region, PriceRow> CUMULATIVE_PRICES = ofPrices(
            "cumulative-prices",
            MarketTableEvent.UNSETTLED_PRICES,
            source -> source.event() instanceof CumulativePricesPublished published
                    ? priceRows(source, published.interval().endSecond(), published.sums(), Map.of())
                    : null);

    public static final List<MarketTable<?, ?>> ALL = List.of(
            PRICES,
            SPOT_PRICES,
            FLOWS,
            TRADING_FLOWS,
            TOTALS,
            CONSTRAINTS,
            PHYSICAL_CONSTRAINTS,
            UNADMINISTERED_PRICES,
            CUMULATIVE_PRICES);

    /** A day's standing rows of a table, which is given by its name. */
    public record OfDay(String table, LocalDate day) implements HistoryFunction<DayTable> {
        @Override
        public DayTable apply(History history) {
            return Stream.concat(ALL.stream(), Stream.of(FCAS_PRICES))
                    .filter(each -> each.name.equals(table))
                    .findFirst()
                    .orElseThrow()
                    .layOut(history, IntervalRange.ofDay(day), any -> {});
        }

        @Override
        public Optional<DayTable> ofNoEvents() {
            return Optional.of(DayTable.of(List.of(), none -> Map.of()));
        }
    }

    public OfDay of(LocalDate day) {
        return new OfDay(name, day);
    }

    /** The rows of a range, from its events. Each publication's event is handed over in turn. */
    DayTable layOut(History history, IntervalRange range, Consumer<Recorded<?>> sources) {
        return layOut(history, history.select(topic.during(range), Event.class), sources);
    }

    /** The same from some events of its topic, which are in time order. */
    DayTable layOut(History history, List<? extends Recorded<?>> events, Consumer<Recorded<?>> sources) {
        List<EventRows<K, V>> found = new ArrayList<>();
        for (Recorded<?> recorded : events) {
            Optional.ofNullable(rowsIn.apply(recorded, history.thresholds())).ifPresent(found::add);
        }
        found.sort(Comparator.comparingLong(EventRows::endSecond));
        found.forEach(each -> sources.accept(each.source()));
        return DayTable.of(found, layout::columnsOf);
    }

    private static <K, V extends Record> MarketTable<K, V> ofRuns(
            String name,
            Topic topic,
            Function<String, K> key,
            Class<V> row,
            Function<DispatchPublished, Map<K, V>> rows) {
        return new MarketTable<>(
                name,
                topic,
                key,
                new RowLayout<>(row),
                (source, any) ->
                        source.event() instanceof DispatchPublished run ? rowsOf(source, run, rows.apply(run)) : null);
    }

    private static <K, V> EventRows<K, V> rowsOf(Recorded<?> source, DispatchPublished run, Map<K, V> rows) {
        int flags = Flag.TIME_INFERRED.bitIf(run.atInferred())
                | Flag.OVER_CONSTRAINED.bitIf(run.overConstrained())
                | Flag.WHOLE_TABLE.bitIf(run.allConstraints());
        return new EventRows<>(source, run.interval().endSecond(), flags, rows);
    }

    private static Map<String, ConstraintResult> resultsIn(DispatchPublished run) {
        return run.constraints().stream()
                .collect(Collectors.toMap(ConstraintResult::equation, result -> result, (earlier, later) -> later));
    }

    private static @Nullable EventRows<Region, RegionPrice> pricesIn(Recorded<?> source, Thresholds thresholds) {
        if (source.event() instanceof PricesRevised revised) {
            Map<Region, RegionPrice> energy = new TreeMap<>();
            revised.revisions().stream()
                    .filter(revision -> revision.market().equals(Revision.ENERGY))
                    .forEach(revision -> energy.put(revision.region(), RegionPrice.of(revision.newPrice())));
            return new EventRows<>(source, revised.interval().endSecond(), Flag.REVISION.bitIf(true), energy);
        }
        return source.event() instanceof DispatchPublished run
                ? rowsOf(source, run, run.publishedPrices(thresholds))
                : null;
    }

    private static @Nullable EventRows<Region, FcasRow> fcasPricesIn(Recorded<?> source, Thresholds thresholds) {
        Map<Region, Map<String, BigDecimal>> prices = new TreeMap<>();
        if (source.event() instanceof PricesRevised revised) {
            revised.revisions().stream()
                    .filter(revision -> !revision.market().equals(Revision.ENERGY))
                    .forEach(revision -> prices.computeIfAbsent(revision.region(), any -> new TreeMap<>())
                            .put(revision.market(), revision.newPrice()));
            return prices.isEmpty()
                    ? null
                    : new EventRows<>(
                            source, revised.interval().endSecond(), Flag.REVISION.bitIf(true), fcasRows(prices));
        }
        if (source.event() instanceof DispatchPublished run) {
            run.publishedPrices(thresholds).forEach((region, price) -> prices.put(region, price.fcas()));
            prices.values().removeIf(Map::isEmpty);
            return prices.isEmpty() ? null : rowsOf(source, run, fcasRows(prices));
        }
        return null;
    }

    private static Map<Region, FcasRow> fcasRows(Map<Region, Map<String, BigDecimal>> prices) {
        Map<Region, FcasRow> rows = new EnumMap<>(Region.class);
        prices.forEach((region, services) -> rows.put(region, new FcasRow(services)));
        return rows;
    }

    private static MarketTable<Region, PriceRow> ofPrices(
            String name, Topic topic, Function<Recorded<?>, @Nullable EventRows<Region, PriceRow>> rowsIn) {
        return new MarketTable<>(
                name, topic, Region::valueOf, new RowLayout<>(PriceRow.class), (source, any) -> rowsIn.apply(source));
    }

    private static EventRows<Region, PriceRow> priceRows(
            Recorded<?> source, long endSecond, Map<Region, BigDecimal> prices, Map<Region, BigDecimal> demandMw) {
        Map<Region, PriceRow> rows = new EnumMap<>(Region.class);
        demandMw.forEach((region, mw) -> rows.put(region, new PriceRow(null, mw)));
        prices.forEach((region, price) -> rows.put(region, new PriceRow(price, demandMw.get(region))));
        return new EventRows<>(source, endSecond, 0, rows);
    }
}
