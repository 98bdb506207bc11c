package org.gridledger.projections.nem.highprices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.nem.highprices.HighPricesView.HighPrice;
import org.gridledger.projections.nem.highprices.HighPricesView.SelectedDay;
import org.gridledger.projections.nem.highprices.HighPricesView.Selection;
import org.gridledger.projections.nem.interval.IntervalContext;
import org.gridledger.projections.nem.prices.FcasPrice;
import org.gridledger.projections.nem.prices.HalfHourPrice;
import org.gridledger.projections.nem.prices.PriceFindings;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.summaries.DataKind;
import org.gridledger.projections.nem.summaries.DaySummary;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Finds a range's high half hours. A day's prices are read only if its summary shows that it could have one. */
final class HighPriceSearch {
    private final History history;
    private final IntervalRange range;
    private final Scope scope;
    private final List<DaySummary> days;
    private final Map<LocalDate, List<HalfHourPrice>> energyByDay = new HashMap<>();

    /** @param days those with a price in the scope, in order */
    HighPriceSearch(History history, IntervalRange range, Scope scope, List<DaySummary> days) {
        this.history = history;
        this.range = range;
        this.scope = scope;
        this.days = days;
    }

    List<HighPrice> ofEnergy(BigDecimal mark) {
        return days.stream()
                .filter(day -> highestOf(day).compareTo(mark) > 0)
                .flatMap(day -> energyOf(day).stream())
                .filter(price -> price.isAbove(mark))
                .map(this::cited)
                .toList();
    }

    /** A half hour just outside the range can make its neighbour count. */
    List<HighPrice> ofFcas(BigDecimal mark) {
        boolean onlySpikes = mark.compareTo(UnusualRun.SPIKE_PRICE) >= 0;
        Stream<LocalDate> likely = days.stream()
                .filter(day -> day.held().contains(DataKind.FCAS_PRICES)
                        && (!onlySpikes
                                || day.runs().stream().anyMatch(run -> run.kind() == UnusualRun.Kind.FCAS_SPIKE)))
                .map(DaySummary::day);
        List<HalfHourPrice> high = Stream.concat(
                        likely,
                        Stream.of(
                                range.first().plus(-6).day(),
                                range.last().plus(6).day()))
                .distinct()
                .sorted()
                .flatMap(day -> HalfHourPrice.ofFcas(FcasPrice.during(history, IntervalRange.ofDay(day))).stream())
                .filter(price -> price.isAbove(mark))
                .toList();
        return HalfHourPrice.counted(high).stream()
                .filter(this::isWanted)
                .map(this::cited)
                .toList();
    }

    /** The day with the highest 30-minute price of each month, and the next highest of each quarter. */
    List<SelectedDay> selectedDays() {
        List<SelectedDay> selected = new ArrayList<>();
        for (List<DaySummary> quarter : days.stream()
                .collect(Collectors.groupingBy(day -> quarterOf(day.day())))
                .values()) {
            List<SelectedDay> own =
                    quarter.stream()
                            .collect(Collectors.groupingBy(day -> day.day().getMonth()))
                            .values()
                            .stream()
                            .flatMap(month -> highest(month, Selection.HIGHEST_IN_MONTH).stream())
                            .toList();
            selected.addAll(own);
            highest(
                            quarter.stream()
                                    .filter(day -> own.stream()
                                            .noneMatch(taken -> taken.day().equals(day.day())))
                                    .toList(),
                            Selection.NEXT_IN_QUARTER)
                    .ifPresent(selected::add);
        }
        selected.sort(Comparator.comparing(SelectedDay::day));
        return selected;
    }

    private static LocalDate quarterOf(LocalDate day) {
        return day.with(IsoFields.DAY_OF_QUARTER, 1);
    }

    /** No mean is above its day's highest price, so the search stops at the first day that could not win. The earlier of two equals wins. */
    private Optional<SelectedDay> highest(List<DaySummary> some, Selection basis) {
        Comparator<HalfHourPrice> order = Comparator.comparing(HalfHourPrice::price)
                .thenComparing(HalfHourPrice::endSecond, Comparator.reverseOrder());
        Optional<HalfHourPrice> best = Optional.empty();
        for (DaySummary day : some.stream()
                .sorted(Comparator.comparing(this::highestOf).reversed())
                .toList()) {
            if (best.filter(price -> price.isAbove(highestOf(day))).isPresent()) {
                break;
            }
            best = Stream.concat(best.stream(), energyOf(day).stream()).max(order);
        }
        return best.map(this::cited)
                .map(price -> new SelectedDay(
                        price.from().toLocalDate(),
                        basis,
                        price.region(),
                        price.to(),
                        price.price(),
                        price.evidence()));
    }

    private BigDecimal highestOf(DaySummary day) {
        return day.prices().stream()
                .filter(prices -> scope.touchesRegion(prices.region()))
                .map(DaySummary.RegionDay::highest)
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private List<HalfHourPrice> energyOf(DaySummary summary) {
        return energyByDay.computeIfAbsent(
                summary.day(),
                day -> HalfHourPrice.ofEnergy(SpotSeries.byDispatchInterval(history, IntervalRange.ofDay(day))).stream()
                        .filter(this::isWanted)
                        .toList());
    }

    private boolean isWanted(HalfHourPrice price) {
        return scope.touchesRegion(price.region()) && range.contains(new DispatchInterval(price.endSecond()));
    }

    private HighPrice cited(HalfHourPrice price) {
        IntervalRange own = price.range();
        IntervalContext.Notified notified =
                IntervalContext.Notified.on(history, own.first().day());
        List<Recorded<?>> sources = new ArrayList<>();
        List<Doubt> doubts = new ArrayList<>();
        if (price.service() == null) {
            SpotSeries.byDispatchInterval(history, own)
                    .values()
                    .forEach(regions -> sources.addAll(
                            Objects.requireNonNull(regions.get(price.region())).sources()));
            doubts.addAll(notified.unread().on(own, NoticeTopic.PRICES).disputes());
            PriceFindings.conflicts(history, own, new Scope(List.of(price.region()), List.of()))
                    .forEach(conflict -> doubts.add(Doubt.of(conflict)));
        } else {
            FcasPrice.during(history, own).values().stream()
                    .flatMap(List::stream)
                    .filter(part ->
                            part.region() == price.region() && part.service().equals(price.service()))
                    .forEach(part -> {
                        sources.add(part.source());
                        doubts.addAll(part.doubts());
                    });
            doubts.addAll(notified.fcasDisputes(own));
        }
        List<Evidence> evidence = Evidence.of(sources);
        doubts.addAll(StandingDisputes.doubts(history, evidence.stream()));
        return new HighPrice(
                price.region(),
                price.service(),
                own.from(),
                own.to(),
                new Qualified<>(Decimals.canonical(price.price()), doubts),
                evidence);
    }

    /** A half hour that lacks any of its prices is not counted, and may have been high. */
    List<Doubt> gapsInEnergy() {
        long halfHours = Math.floorDiv(range.to().toEpochSecond(), HalfHourPrice.SECONDS)
                - Math.floorDiv(range.from().toEpochSecond(), HalfHourPrice.SECONDS);
        Map<Long, List<Region>> byHeld = (scope.regions().isEmpty() ? Thresholds.REGIONS : scope.regions())
                .stream()
                        .collect(Collectors.groupingBy(
                                region -> days.stream()
                                        .mapToLong(day -> halfHoursHeld(day, region))
                                        .sum(),
                                TreeMap::new,
                                Collectors.toList()));
        return byHeld.entrySet().stream()
                .filter(held -> held.getKey() < halfHours)
                .map(held -> Doubt.partial(
                        "some prices are not held",
                        String.format(
                                Locale.ROOT,
                                "Prices for %s are held for %,d of %s. Import AEMO's price and demand files, or DISPATCHPRICE, for the rest.",
                                Text.list(held.getValue()),
                                held.getKey(),
                                Text.count(halfHours, "half hour"))))
                .toList();
    }

    private long halfHoursHeld(DaySummary day, Region region) {
        int intervals = day.prices().stream()
                .filter(prices -> prices.region() == region)
                .mapToInt(DaySummary.RegionDay::intervals)
                .sum();
        if (intervals == DispatchInterval.PER_DAY
                && IntervalRange.ofDay(day.day()).within(range).count() == intervals) {
            return (long) intervals * DispatchInterval.SECONDS / HalfHourPrice.SECONDS;
        }
        return intervals == 0
                ? 0
                : energyOf(day).stream()
                        .filter(price -> price.region() == region)
                        .count();
    }

    List<Doubt> gapsInFcas() {
        long held = days.stream()
                .filter(day -> day.held().contains(DataKind.FCAS_PRICES))
                .count();
        long all = range.days().size();
        return held >= all
                ? List.of()
                : List.of(Doubt.partial(
                        held == 0 ? "FCAS prices are not held" : "some FCAS prices are not held",
                        String.format(
                                Locale.ROOT,
                                "FCAS prices are held for %,d of %s. Import DISPATCHPRICE.",
                                held,
                                Text.count(all, "day"))));
    }

    List<Doubt> cutQuarters() {
        return Stream.of(range.from(), range.to())
                        .allMatch(end -> end.isEqual(IntervalRange.startOf(quarterOf(end.toLocalDate()))))
                ? List.of()
                : List.of(Doubt.partial(
                        "of part of a quarter",
                        "The range is not of whole quarters, so a day outside it may be selected instead."));
    }
}
