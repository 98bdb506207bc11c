package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.nem.blocks.BlockRow;
import org.gridledger.projections.nem.blocks.BlockSelection;
import org.gridledger.projections.nem.blocks.UnitResults;
import org.gridledger.projections.nem.blocks.WindAndSolar;
import org.gridledger.projections.nem.interval.IntervalContext;
import org.gridledger.projections.nem.limits.LinkLimits;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.offers.OfferStack;
import org.gridledger.projections.nem.prices.FinalPrices;
import org.gridledger.projections.nem.prices.HalfHourPrice;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.prices.PriceFindings;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.jspecify.annotations.Nullable;

/** What explanations read about a range of about a day or less. Each table is read once. */
final class MarketData {
    private static final BigDecimal CAP_CONTRACT_PRICE = PriceBand.REPORTED.above();

    /** A figure, and what it rests on. */
    record Cited(Qualified<BigDecimal> figure, List<Evidence> evidence) {
        static final Cited UNKNOWN = new Cited(Qualified.exact(null), List.of());
    }

    final History history;
    final GeneratorOffers offers;
    final LinkLimits links;
    private final IntervalRange range;
    private final FinalPrices finalPrices;
    private final SortedMap<DispatchInterval, Map<Region, SpotPrice>> prices;
    private final Map<Object, Object> read = new HashMap<>();

    /** For one interval, which has its own dispatch price if that is held. */
    MarketData(History history, IntervalRange asked) {
        this(history, new GeneratorOffers(history), asked, false);
    }

    /** For part of a period, whose other parts share its offers. */
    MarketData(History history, GeneratorOffers offers, IntervalRange asked) {
        this(history, offers, asked, true);
    }

    private MarketData(History history, GeneratorOffers offers, IntervalRange asked, boolean unmixed) {
        this.history = history;
        this.offers = offers;
        this.range = SpotSeries.inWholeIntervals(asked);
        this.links = new LinkLimits(history, range);
        this.finalPrices = new FinalPrices(
                IntervalContext.Notified.on(history, asked.last().day()).unread(), range);
        this.prices = finalPrices.dispatchOrSpot(history, range, unmixed);
    }

    /** What is kept under a key is what its supplier gave, so the key fixes its type. */
    @SuppressWarnings("unchecked")
    private <T> T once(Object key, Supplier<T> first) {
        if (!read.containsKey(key)) {
            read.put(key, first.get());
        }
        return (T) Objects.requireNonNull(read.get(key));
    }

    @Nullable
    SpotPrice price(Region region, DispatchInterval interval) {
        return prices.getOrDefault(interval, Map.of()).get(region);
    }

    /** The same, but null if it is only that of the half hour. */
    @Nullable
    SpotPrice fiveMinutePrice(Region region, DispatchInterval interval) {
        return isOfHalfHour(region, interval) ? null : price(region, interval);
    }

    boolean isOfHalfHour(Region region, DispatchInterval interval) {
        SpotPrice price = price(region, interval);
        return price != null && price.isOfHalfHour(interval);
    }

    /** The same price, with its doubts. A price that sources or a notice leave unknown has the reason among them. */
    Cited citedPrice(Region region, DispatchInterval interval) {
        return once(List.of("price", region, interval), () -> {
            SpotPrice price = price(region, interval);
            IntervalRange own = IntervalRange.of(interval);
            List<Evidence> evidence = price == null ? List.of() : Evidence.of(price.sources());
            return new Cited(
                    new Qualified<>(
                                    price == null ? null : price.price(),
                                    finalPrices.unreadOn(own).disputes())
                            .with(PriceFindings.conflicts(history, own, new Scope(List.of(region), List.of())).stream()
                                    .map(Doubt::of)
                                    .toList())
                            .with(StandingDisputes.doubts(history, evidence.stream())),
                    evidence);
        });
    }

    Optional<RegionPrice> publishedPrice(Region region, DispatchInterval interval) {
        return once("published", () -> MarketResults.prices(history, range))
                .getOrDefault(interval, PublishedRows.none())
                .latest(region)
                .map(PublishedValue::value);
    }

    Cited demand(Region region, DispatchInterval interval) {
        PublishedValue<BigDecimal> row = once("demand", () -> MarketResults.demand(history, range))
                .getOrDefault(interval, Map.of())
                .get(region);
        if (row == null) {
            return Cited.UNKNOWN;
        }
        List<Evidence> evidence = List.of(Evidence.of(row.source()));
        return new Cited(
                new Qualified<>(row.value(), StandingDisputes.doubts(history, evidence.stream()))
                        .with(MarketResults.demandDisagreement(history, region, interval)),
                evidence);
    }

    /** The rows of a table about a region, from the pricing run. */
    List<BlockRow> rows(BlockTable table, Region region, DispatchInterval interval) {
        return once(
                        List.of(table, region),
                        () ->
                                once(table, () -> BlockSelection.of(history, table, range))
                                        .pricingRunOf(region.name())
                                        .stream()
                                        .collect(Collectors.groupingBy(BlockRow::interval)))
                .getOrDefault(interval, List.of());
    }

    @Nullable
    BlockRow supply(Region region, DispatchInterval interval) {
        return rows(BlockTable.REGION_SUPPLY, region, interval).stream()
                .findFirst()
                .orElse(null);
    }

    UnitResults unitResults() {
        return once(UnitResults.class, () -> new UnitResults(history, range));
    }

    UnitResults.OfUnit pricingRunOf(String unit) {
        return once(List.of("unit", unit), () -> unitResults().ofPricingRun(unit));
    }

    OfferStack stack(Region region, DispatchInterval interval) {
        return once(List.of("stack", region, interval), () -> offers.stack(region, interval));
    }

    RegionState state(Region region, DispatchInterval interval) {
        Cited price = citedPrice(region, interval);
        Cited demand = demand(region, interval);
        BlockRow supply = supply(region, interval);
        OfferStack stack = stack(region, interval);
        return new RegionState(
                interval,
                isOfHalfHour(region, interval),
                price.figure,
                demand.figure,
                BlockRow.figureOf(supply, BlockColumn.AVAILABLE_MW, history),
                supply == null ? Qualified.exact(null) : WindAndSolar.in(supply, history),
                stack.scheduledMw(),
                stack.scheduledMwAtOrUnder(HalfHourPrice.REPORTED_ABOVE),
                stack.scheduledMwAtOrUnder(CAP_CONTRACT_PRICE),
                Evidence.merged(price.evidence, demand.evidence, BlockRow.evidenceOf(Stream.of(supply))),
                stack.evidence());
    }
}
