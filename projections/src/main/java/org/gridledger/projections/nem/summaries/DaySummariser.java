package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.gridledger.market.nem.ConstraintNames;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.FcasPrice;
import org.gridledger.projections.nem.prices.HalfHourPrice;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.residues.InterconnectorTransfer;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.Publication;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.jspecify.annotations.Nullable;

/** Works out one day's summary from its tables. */
final class DaySummariser {
    /** The share of an interconnector's losses that is put in each of its regions. */
    private static final BigDecimal LOSS_SHARE = new BigDecimal("0.5");

    private final History history;
    private final LocalDate day;
    private final IntervalRange range;
    private final Set<DataKind> held = EnumSet.noneOf(DataKind.class);
    private final Map<Region, DaySummary.RegionDay> regions = new EnumMap<>(Region.class);
    private final List<UnusualRun> intervals = new ArrayList<>();

    private final List<HalfHourPrice> highHalfHours = new ArrayList<>();

    DaySummariser(History history, LocalDate day) {
        this.history = history;
        this.day = day;
        this.range = IntervalRange.ofDay(day);
    }

    DaySummary summary() {
        addPrices();
        addFcasPrices();
        addOverConstrained();
        addViolations();
        addNegativeResidues();
        List<UnusualRun> runs = new ArrayList<>(UnusualRun.joined(intervals));
        // A small run that touches midnight is kept, since it may be part of a large one.
        runs.removeIf(run -> !run.isWorthNoting()
                && run.from() != range.from().toEpochSecond()
                && run.to() != range.to().toEpochSecond());
        runs.sort(Comparator.comparing(UnusualRun::subject));
        return new DaySummary(day, held, List.copyOf(regions.values()), runs, highHalfHours);
    }

    private void addPrices() {
        var demand = MarketResults.demand(history, range);
        var spots = SpotSeries.byDispatchInterval(history, range);
        spots.forEach((interval, prices) -> prices.forEach((region, spot) -> {
            BigDecimal price = spot.price();
            regions.merge(region, new DaySummary.RegionDay(region, 1, price), DaySummary.RegionDay::plus);
            if (price.compareTo(UnusualRun.SPIKE_PRICE) >= 0) {
                BigDecimal excess = UnusualRun.costedPartOf(price);
                PublishedValue<BigDecimal> mw =
                        demand.getOrDefault(interval, Map.of()).get(region);
                add(
                        UnusualRun.Kind.PRICE_SPIKE,
                        region,
                        "",
                        interval,
                        price,
                        mw == null ? BigDecimal.ZERO : excess.multiply(mw.value()),
                        mw == null ? excess : BigDecimal.ZERO,
                        spot.position());
            } else if (price.compareTo(UnusualRun.DEEP_NEGATIVE_PRICE) <= 0) {
                add(
                        UnusualRun.Kind.NEGATIVE_PRICE,
                        region,
                        "",
                        interval,
                        price,
                        BigDecimal.ZERO,
                        price.negate(),
                        spot.position());
            }
        }));
        hold(DataKind.PRICES, !regions.isEmpty());
        hold(DataKind.DEMAND, !demand.isEmpty());
        if (regions.values().stream()
                .anyMatch(region -> region.highest().compareTo(HalfHourPrice.REPORTED_ABOVE) > 0)) {
            addHigh(HalfHourPrice.ofEnergy(spots));
        }
    }

    private void addFcasPrices() {
        var highest = FcasPrice.highestDuring(history, range).values();
        hold(DataKind.FCAS_PRICES, !highest.isEmpty());
        if (highest.stream()
                .flatMap(regions -> regions.values().stream())
                .noneMatch(price -> price.value().compareTo(UnusualRun.SPIKE_PRICE) >= 0)) {
            return;
        }
        var prices = FcasPrice.during(history, range);
        prices.forEach((interval, own) -> own.stream()
                .filter(each -> each.price().compareTo(UnusualRun.SPIKE_PRICE) >= 0)
                .forEach(each -> add(
                        UnusualRun.Kind.FCAS_SPIKE,
                        each.region(),
                        each.service(),
                        interval,
                        each.price(),
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        each.row().publication().position())));
        addHigh(HalfHourPrice.ofFcas(prices));
    }

    private void addHigh(List<HalfHourPrice> prices) {
        prices.stream()
                .filter(price -> price.isAbove(HalfHourPrice.REPORTED_ABOVE))
                .forEach(highHalfHours::add);
    }

    private void addOverConstrained() {
        MarketResults.prices(history, range).forEach((interval, rows) -> {
            Publication latest = null;
            for (Publication publication : rows.publications()) {
                hold(DataKind.DISPATCH_PRICES, publication.hasRows() && !publication.is(Publication.Flag.REVISION));
                latest = publication.is(Publication.Flag.OVER_CONSTRAINED) ? publication : latest;
            }
            if (latest != null) {
                add(
                        UnusualRun.Kind.OVER_CONSTRAINED,
                        null,
                        "",
                        interval,
                        BigDecimal.ONE,
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        latest.position());
            }
        });
    }

    private void addViolations() {
        var results = MarketResults.constraints(history, range);
        hold(DataKind.CONSTRAINTS, !results.isEmpty());
        results.forEach((interval, rows) -> rows.forEachLatest((equation, row) -> {
            if (row.value().isViolated() && ConstraintNames.isNetwork(equation)) {
                add(
                        UnusualRun.Kind.CONSTRAINT_VIOLATED,
                        null,
                        equation,
                        interval,
                        Objects.requireNonNull(row.value().violationMw()),
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        row.publication().position());
            }
        }));
    }

    private void addNegativeResidues() {
        hold(
                DataKind.FLOWS,
                Stream.concat(
                                MarketResults.flows(history, range).values().stream(),
                                MarketResults.tradingFlows(history, range).values().stream())
                        .anyMatch(rows -> rows.latest().keySet().stream()
                                .anyMatch(id -> Interconnector.find(id).isPresent())));
        if (!held.contains(DataKind.FLOWS)) {
            return;
        }
        var prices = SpotSeries.of(history, range);
        InterconnectorTransfer.during(history, range)
                .forEach((interval, links) -> links.forEach((link, transfer) -> {
                    SpotPrice first = prices.getOrDefault(interval, Map.of()).get(link.from());
                    SpotPrice second = prices.getOrDefault(interval, Map.of()).get(link.to());
                    BigDecimal residue = first == null || second == null
                            ? BigDecimal.ZERO
                            : transfer.residue(first.price(), second.price(), LOSS_SHARE);
                    if (residue.signum() < 0) {
                        long firstEnd = interval.parts().get(0).endSecond();
                        long opening = transfer.rows().get(0).publication().position();
                        intervals.add(new UnusualRun(
                                UnusualRun.Kind.NEGATIVE_RESIDUE,
                                transfer.flow().signum() < 0 ? link.to() : link.from(),
                                link.id(),
                                firstEnd - DispatchInterval.SECONDS,
                                interval.endSecond(),
                                interval.parts().size(),
                                residue,
                                firstEnd,
                                residue,
                                BigDecimal.ZERO,
                                opening,
                                opening,
                                transfer.rows()
                                        .get(transfer.rows().size() - 1)
                                        .publication()
                                        .position()));
                    }
                }));
    }

    private void hold(DataKind kind, boolean isHeld) {
        if (isHeld) {
            held.add(kind);
        }
    }

    private void add(
            UnusualRun.Kind kind,
            @Nullable Region region,
            String subject,
            DispatchInterval interval,
            BigDecimal value,
            BigDecimal hourlyDollars,
            BigDecimal excessWithoutDemand,
            long source) {
        long end = interval.endSecond();
        intervals.add(new UnusualRun(
                kind,
                region,
                subject,
                end - DispatchInterval.SECONDS,
                end,
                1,
                value,
                end,
                hourlyDollars,
                excessWithoutDemand,
                source,
                source,
                source));
    }
}
