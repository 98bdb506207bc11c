package org.gridledger.projections.nem.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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
import org.gridledger.projections.nem.tables.DayTable.DecimalColumn;
import org.gridledger.projections.nem.tables.DayTable.TextColumn;
import org.gridledger.projections.nem.tables.Publication.Flag;
import org.jspecify.annotations.Nullable;

/**
 * One of AEMO's tables: which events hold its rows, and how a row is laid out in a {@link DayTable}.
 *
 * @param key reads a row's key from its text
 * @param rowsIn null for an event that has none of this table's rows
 * @param reader given a table, gives the value of each of its rows
 */
public record MarketTable<K, V>(
        String name,
        Topic topic,
        Function<String, K> key,
        BiFunction<Event, Thresholds, @Nullable EventRows<K, V>> rowsIn,
        BiConsumer<V, DayTable.Builder> writer,
        Function<DayTable, IntFunction<@Nullable V>> reader) {

    /** The column of {@link #PRICES} that says whether a price was reviewed. */
    public static final String MII_STATUS = "miiStatus";

    private static final String VALUE = "value";
    private static final String DEMAND = "demand";

    /** An event's rows of a table. */
    record EventRows<K, V>(long endSecond, int flags, Map<K, V> rows) {}

    /** A region's row in a file of spot prices, which may lack either figure. */
    record SpotRow(@Nullable BigDecimal price, @Nullable BigDecimal demandMw) {}

    /** Dispatch prices as published and revised, without those of ancillary services. */
    static final MarketTable<Region, RegionPrice> PRICES = new MarketTable<>(
            "prices",
            DispatchEvent.PRICES,
            Region::valueOf,
            MarketTable::pricesIn,
            (price, row) -> row.cell("rrp", price.rrp())
                    .cell("rop", price.rop())
                    .word("apcFlag", Objects.toString(price.apcFlag(), null))
                    .word("priceStatus", price.priceStatus())
                    .word("ocdStatus", price.ocdStatus())
                    .word(MII_STATUS, price.miiStatus()),
            MarketTable::pricesOf);

    static final MarketTable<Region, SpotRow> SPOT_PRICES = new MarketTable<>(
            "spot-prices",
            DispatchEvent.SPOT_PRICES,
            Region::valueOf,
            MarketTable::spotRowsIn,
            (spot, row) -> row.cell(VALUE, spot.price()).cell(DEMAND, spot.demandMw()),
            table -> row -> new SpotRow(
                    table.decimal(VALUE).at(row), table.decimal(DEMAND).at(row)));

    static final MarketTable<String, InterconnectorFlow> FLOWS =
            ofFlows("flows", DispatchEvent.FLOWS, ofRun(DispatchPublished::flows));

    static final MarketTable<String, InterconnectorFlow> TRADING_FLOWS = ofFlows(
            "trading-flows",
            MarketTableEvent.TRADING_FLOWS,
            (event, any) -> event instanceof TradingFlowsPublished trading
                    ? new EventRows<>(trading.interval().endSecond(), 0, trading.flows())
                    : null);

    /** Each ancillary service has a column of its own, under AEMO's name for it with this before it. */
    private static final String SERVICE = "fcas:";

    static final MarketTable<Region, RegionTotals> TOTALS = new MarketTable<>(
            "region-totals",
            DispatchEvent.REGION_TOTALS,
            Region::valueOf,
            ofRun(DispatchPublished::totals),
            (totals, row) -> {
                row.cell(DEMAND, totals.demandMw());
                totals.fcasLocalDispatchMw().forEach((service, mw) -> row.cell(SERVICE + service, mw));
            },
            MarketTable::totalsOf);

    static final MarketTable<String, ConstraintResult> CONSTRAINTS = new MarketTable<>(
            "constraints",
            DispatchEvent.CONSTRAINTS,
            Function.identity(),
            ofRun(run -> run.constraints().stream()
                    .collect(
                            Collectors.toMap(ConstraintResult::equation, result -> result, (earlier, later) -> later))),
            (result, row) -> row.cell(VALUE, result.marginalValue())
                    .cell("violation", result.violationMw())
                    .cell("lhs", result.lhs())
                    .cell("rhs", result.rhs()),
            table -> row -> new ConstraintResult(
                    Objects.requireNonNull(table.keys().at(row)),
                    table.decimal(VALUE).at(row),
                    table.decimal("violation").at(row),
                    table.decimal("lhs").at(row),
                    table.decimal("rhs").at(row)));

    static final MarketTable<Region, BigDecimal> UNCAPPED_PRICES =
            ofStage("uncapped-prices", PriceStage.BEFORE_CAPPING);

    static final MarketTable<Region, BigDecimal> UNADMINISTERED_PRICES =
            ofStage("unadministered-prices", PriceStage.BEFORE_ADMINISTERED_PRICING);

    static final MarketTable<Region, BigDecimal> CUMULATIVE_PRICES = ofUnsettled(
            "cumulative-prices",
            (event, any) -> event instanceof CumulativePricesPublished published
                    ? new EventRows<>(published.interval().endSecond(), 0, published.sums())
                    : null);

    public static final List<MarketTable<?, ?>> ALL = List.of(
            PRICES,
            SPOT_PRICES,
            FLOWS,
            TRADING_FLOWS,
            TOTALS,
            CONSTRAINTS,
            UNCAPPED_PRICES,
            UNADMINISTERED_PRICES,
            CUMULATIVE_PRICES);

    /** A day's standing rows of a table, which is given by its name. */
    public record OfDay(String table, LocalDate day) implements HistoryFunction<DayTable> {
        @Override
        public DayTable apply(History history) {
            return ALL.stream()
                    .filter(each -> each.name.equals(table))
                    .findFirst()
                    .orElseThrow()
                    .layOut(history, IntervalRange.ofDay(day), any -> {});
        }

        @Override
        public Optional<DayTable> ofNoEvents() {
            return Optional.of(DayTable.EMPTY);
        }
    }

    public OfDay of(LocalDate day) {
        return new OfDay(name, day);
    }

    /** The rows of a range, from its events. Each publication's event is handed over in turn. */
    DayTable layOut(History history, IntervalRange range, Consumer<Recorded<?>> sources) {
        record Found<K, V>(Recorded<?> source, EventRows<K, V> own) {}
        List<Found<K, V>> found = new ArrayList<>();
        for (Recorded<Event> recorded : history.select(topic.during(range), Event.class)) {
            EventRows<K, V> own = rowsIn.apply(recorded.event(), history.thresholds());
            if (own != null) {
                found.add(new Found<>(recorded, own));
            }
        }
        found.sort(Comparator.comparingLong(each -> each.own().endSecond()));
        DayTable.Builder table = new DayTable.Builder();
        for (Found<K, V> each : found) {
            sources.accept(each.source());
            table.publication(each.own().endSecond(), each.source(), each.own().flags());
            new TreeMap<>(each.own().rows()).forEach((row, value) -> {
                table.row(row.toString());
                writer.accept(value, table);
            });
        }
        return table.build();
    }

    private static <K, V> BiFunction<Event, Thresholds, @Nullable EventRows<K, V>> ofRun(
            Function<DispatchPublished, Map<K, V>> rows) {
        return (event, any) -> event instanceof DispatchPublished run ? rowsOf(run, rows.apply(run)) : null;
    }

    private static <K, V> EventRows<K, V> rowsOf(DispatchPublished run, Map<K, V> rows) {
        return new EventRows<>(
                run.interval().endSecond(),
                Flag.TIME_INFERRED.bitIf(run.atInferred())
                        | Flag.OVER_CONSTRAINED.bitIf(run.overConstrained())
                        | Flag.WHOLE_TABLE.bitIf(run.allConstraints()),
                rows);
    }

    private static @Nullable EventRows<Region, RegionPrice> pricesIn(Event event, Thresholds thresholds) {
        if (event instanceof PricesRevised revised) {
            Map<Region, RegionPrice> energy = new TreeMap<>();
            revised.revisions().stream()
                    .filter(revision -> revision.market().equals(Revision.ENERGY))
                    .forEach(revision -> energy.put(revision.region(), RegionPrice.of(revision.newPrice())));
            return new EventRows<>(revised.interval().endSecond(), Flag.REVISION.bitIf(true), energy);
        }
        return event instanceof DispatchPublished run ? rowsOf(run, run.publishedPrices(thresholds)) : null;
    }

    private static IntFunction<@Nullable RegionPrice> pricesOf(DayTable table) {
        DecimalColumn rrp = table.decimal("rrp");
        DecimalColumn rop = table.decimal("rop");
        TextColumn apcFlag = table.text("apcFlag");
        TextColumn priceStatus = table.text("priceStatus");
        TextColumn ocdStatus = table.text("ocdStatus");
        TextColumn miiStatus = table.text(MII_STATUS);
        return row -> {
            String flag = apcFlag.at(row);
            return new RegionPrice(
                    Objects.requireNonNull(rrp.at(row)),
                    rop.at(row),
                    flag == null ? null : Integer.valueOf(flag),
                    priceStatus.at(row),
                    ocdStatus.at(row),
                    miiStatus.at(row),
                    Map.of());
        };
    }

    private static @Nullable EventRows<Region, SpotRow> spotRowsIn(Event event, Thresholds unused) {
        if (!(event instanceof SpotPricePublished spot)) {
            return null;
        }
        Map<Region, SpotRow> rows = new EnumMap<>(Region.class);
        spot.demandMw().forEach((region, mw) -> rows.put(region, new SpotRow(null, mw)));
        spot.prices()
                .forEach((region, price) ->
                        rows.put(region, new SpotRow(price, spot.demandMw().get(region))));
        return new EventRows<>(spot.interval().endSecond(), Flag.TIME_INFERRED.bitIf(spot.atInferred()), rows);
    }

    private static IntFunction<@Nullable RegionTotals> totalsOf(DayTable table) {
        Map<String, DecimalColumn> services = new HashMap<>();
        table.decimals().forEach((name, column) -> {
            if (name.startsWith(SERVICE)) {
                services.put(name.substring(SERVICE.length()), column);
            }
        });
        return row -> {
            Map<String, BigDecimal> dispatched = new HashMap<>();
            services.forEach((service, column) -> dispatched.compute(service, (any, none) -> column.at(row)));
            return new RegionTotals(table.decimal(DEMAND).at(row), dispatched);
        };
    }

    private static MarketTable<String, InterconnectorFlow> ofFlows(
            String name,
            Topic topic,
            BiFunction<Event, Thresholds, @Nullable EventRows<String, InterconnectorFlow>> rowsIn) {
        return new MarketTable<>(
                name,
                topic,
                Function.identity(),
                rowsIn,
                (flow, row) -> row.cell(VALUE, flow.mw())
                        .cell("metered", flow.meteredMw())
                        .cell("losses", flow.lossesMw())
                        .cell("exportLimit", flow.exportLimitMw())
                        .cell("importLimit", flow.importLimitMw()),
                table -> {
                    DecimalColumn mw = table.decimal(VALUE);
                    DecimalColumn metered = table.decimal("metered");
                    DecimalColumn losses = table.decimal("losses");
                    DecimalColumn exportLimit = table.decimal("exportLimit");
                    DecimalColumn importLimit = table.decimal("importLimit");
                    return row -> new InterconnectorFlow(
                            Objects.requireNonNull(mw.at(row)),
                            metered.at(row),
                            losses.at(row),
                            exportLimit.at(row),
                            importLimit.at(row));
                });
    }

    private static MarketTable<Region, BigDecimal> ofStage(String name, PriceStage stage) {
        return ofUnsettled(
                name,
                (event, any) -> event instanceof UnsettledPricesPublished published && published.stage() == stage
                        ? new EventRows<>(published.interval().endSecond(), 0, published.prices())
                        : null);
    }

    private static MarketTable<Region, BigDecimal> ofUnsettled(
            String name, BiFunction<Event, Thresholds, @Nullable EventRows<Region, BigDecimal>> rowsIn) {
        return new MarketTable<>(
                name,
                MarketTableEvent.UNSETTLED_PRICES,
                Region::valueOf,
                rowsIn,
                (price, row) -> row.cell(VALUE, price),
                MarketTable::valuesOf);
    }

    static IntFunction<@Nullable BigDecimal> valuesOf(DayTable table) {
        return table.decimal(VALUE)::at;
    }

    static IntFunction<@Nullable BigDecimal> demandOf(DayTable table) {
        return table.decimal(DEMAND)::at;
    }
}
