package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.events.DispatchEvent;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.prices.FcasPrice;
import org.gridledger.projections.nem.prices.FinalPrices;
import org.gridledger.projections.nem.prices.PeriodTallies;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.summaries.UnusualRun;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** One region's prices and demand through a window: its spells, the cost of its spikes, its sudden changes in demand, and its FCAS prices. */
final class RegionCourse {
    private static final int MAX_GAP_INTERVALS = 2;
    private static final int MAX_SPELLS = 10;
    private static final int MAX_DEMAND_STEPS = 5;

    /** With no spike, a price counts as high from this share of the highest. */
    private static final BigDecimal SHARE_OF_PEAK = new BigDecimal("0.75");

    /** A step in demand is sudden from this size, if it is also the next share of demand in five minutes, or twice that in half an hour. */
    private static final BigDecimal SUDDEN_MW = BigDecimal.valueOf(150);

    private static final BigDecimal SUDDEN_SHARE = new BigDecimal("0.08");

    /** An interval's price, without its sources, so that years of them can be held. */
    record Priced(DispatchInterval interval, BigDecimal price) {}

    /** The prices of one spell, in time order. */
    record Run(boolean low, BigDecimal mark, List<Priced> prices) {
        Priced peak() {
            return Collections.max(prices, Comparator.comparing(this::depthOf));
        }

        BigDecimal depthOf(Priced each) {
            return low ? each.price.negate() : each.price;
        }

        BigDecimal weight() {
            return prices.stream().map(this::depthOf).reduce(BigDecimal.ZERO, BigDecimal::add);
        }

        DispatchInterval first() {
            return prices.get(0).interval;
        }

        DispatchInterval last() {
            return prices.get(prices.size() - 1).interval;
        }
    }

    final Region region;
    final List<Priced> prices = new ArrayList<>();

    private final List<DemandStep> steps = new ArrayList<>();
    private final SortedSet<LocalDate> daysOfHighFcas = new TreeSet<>();
    private @Nullable Priced highestFcas;
    private BigDecimal hourlyCost = BigDecimal.ZERO;
    private boolean spikeWithoutDemand;
    private @Nullable PublishedValue<BigDecimal> lastDemand;
    private @Nullable DispatchInterval lastDemandAt;

    private RegionCourse(Region region) {
        this.region = region;
    }

    static List<RegionCourse> of(History history, IntervalRange window, List<Region> regions) {
        List<RegionCourse> courses = regions.stream().map(RegionCourse::new).toList();
        FinalPrices finalPrices = new FinalPrices(history, window);
        MarketResults.demand(history, IntervalRange.of(window.first().plus(-1)))
                .forEach((before, demand) ->
                        courses.forEach(course -> course.add(before, null, null, demand.get(course.region))));
        for (IntervalRange part : window.count() <= 0
                ? List.<IntervalRange>of()
                : SpotSeries.inWholeIntervals(window).parts()) {
            var prices = finalPrices.dispatchOrSpot(history, part, true);
            var demand = MarketResults.demand(history, part);
            FcasPrice.highestDuring(history, part.within(window))
                    .forEach((interval, highest) ->
                            courses.forEach(course -> Optional.ofNullable(highest.get(course.region))
                                    .ifPresent(price -> course.addFcas(interval, price.value()))));
            var spots = prices.isEmpty() ? prices : SpotSeries.byDispatchInterval(history, part);
            for (DispatchInterval interval : prices.isEmpty() && demand.isEmpty()
                    ? List.<DispatchInterval>of()
                    : part.within(window).intervals()) {
                for (RegionCourse course : courses) {
                    course.add(
                            interval,
                            prices.getOrDefault(interval, Map.of()).get(course.region),
                            spots.getOrDefault(interval, Map.of()).get(course.region),
                            demand.getOrDefault(interval, Map.of()).get(course.region));
                }
            }
        }
        return courses;
    }

    private void add(
            DispatchInterval interval,
            @Nullable SpotPrice price,
            @Nullable SpotPrice spot,
            @Nullable PublishedValue<BigDecimal> demand) {
        if (price != null) {
            prices.add(new Priced(interval, price.price()));
        }
        BigDecimal costed = spot == null ? BigDecimal.ZERO : UnusualRun.costedPartOf(spot.price());
        spikeWithoutDemand |= costed.signum() > 0 && demand == null;
        hourlyCost =
                demand == null || costed.signum() == 0 ? hourlyCost : hourlyCost.add(costed.multiply(demand.value()));
        if (demand != null
                && lastDemand != null
                && interval.plus(-1).equals(lastDemandAt)
                && demand.value().subtract(lastDemand.value()).abs().compareTo(SUDDEN_MW) >= 0) {
            addStep(lastDemand, demand, interval);
        }
        lastDemand = demand;
        lastDemandAt = interval;
    }

    private void addFcas(DispatchInterval interval, BigDecimal price) {
        if (highestFcas == null || price.compareTo(highestFcas.price) > 0) {
            highestFcas = new Priced(interval, price);
        }
        if (price.compareTo(PriceBand.REPORTED.above()) > 0) {
            daysOfHighFcas.add(interval.day());
        }
    }

    /** Only the days that could hold one are read service by service. */
    List<FcasPeak> fcasPeaks(History history, IntervalRange window) {
        SortedMap<DispatchInterval, List<FcasPrice>> own = new TreeMap<>();
        Stream.concat(daysOfHighFcas.stream(), Stream.ofNullable(highestFcas).map(highest -> highest.interval.day()))
                .distinct()
                .forEach(day -> FcasPrice.during(
                                history, IntervalRange.ofDay(day).within(window))
                        .forEach((interval, all) -> own.put(
                                interval,
                                all.stream()
                                        .filter(price -> price.region() == region)
                                        .toList())));
        return FcasPeak.of(history, own);
    }

    /** Sudden changes in one direction that follow one another are one step. */
    private void addStep(PublishedValue<BigDecimal> was, PublishedValue<BigDecimal> now, DispatchInterval interval) {
        boolean halfHour = now.source().event() instanceof DispatchEvent.SpotPricePublished spot
                && spot.interval().minutes() > 5;
        DemandStep step = new DemandStep(
                interval.start(),
                halfHour ? TradingInterval.holding(interval).end() : interval.end(),
                was.value(),
                now.value(),
                Evidence.of(List.of(was.source(), now.source())));
        if (step.size().compareTo(was.value().multiply(SUDDEN_SHARE).multiply(BigDecimal.valueOf(halfHour ? 2 : 1)))
                < 0) {
            return;
        }
        DemandStep last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last != null
                && last.to().isEqual(step.from())
                && last.toMw().compareTo(last.fromMw()) == step.toMw().compareTo(step.fromMw())) {
            steps.set(
                    steps.size() - 1,
                    new DemandStep(
                            last.from(),
                            step.to(),
                            last.fromMw(),
                            step.toMw(),
                            Evidence.merged(last.evidence(), step.evidence())));
        } else {
            steps.add(step);
        }
    }

    List<DemandStep> largestSteps() {
        return steps.stream()
                .sorted(Comparator.comparing(DemandStep::size).reversed())
                .limit(MAX_DEMAND_STEPS)
                .toList();
    }

    /** For ordering regions: spikes by their cost where that is known, and then other prices by how far out they were. */
    BigDecimal weight() {
        return mainRuns().stream()
                .map(run -> isUnusual(run.low, run.mark)
                        ? run.weight().add(hourlyCost).add(UnusualRun.SPIKE_PRICE)
                        : run.peak().price)
                .max(Comparator.naturalOrder())
                .orElse(UnusualRun.SPIKE_PRICE.negate());
    }

    boolean spikeLacksDemand() {
        return spikeWithoutDemand;
    }

    /** In dollars; null with no spike, or without demand for all of it. */
    @Nullable
    BigDecimal costToLoad() {
        return spikeWithoutDemand || hourlyCost.signum() == 0 ? null : PeriodTallies.overAnInterval(hourlyCost);
    }

    /** The runs that are explained, weightiest first: spikes; or else deep negative prices; or else the highest prices. Empty if no price is held. */
    List<Run> mainRuns() {
        List<Run> spikes = runs(false, UnusualRun.SPIKE_PRICE);
        List<Run> unusual = spikes.isEmpty() ? runs(true, UnusualRun.DEEP_NEGATIVE_PRICE) : spikes;
        return !unusual.isEmpty() || prices.isEmpty()
                ? unusual
                : runs(false, markUnder(Collections.max(prices, Comparator.comparing(Priced::price)).price));
    }

    private static boolean isUnusual(boolean low, BigDecimal mark) {
        return low || mark.compareTo(UnusualRun.SPIKE_PRICE) == 0;
    }

    private static BigDecimal markUnder(BigDecimal highest) {
        return Decimals.canonical(
                highest.min(highest.multiply(SHARE_OF_PEAK)).round(new MathContext(2, RoundingMode.FLOOR)));
    }

    /** The weightiest of those, and of any deep negative prices beside them, in time order. */
    List<Run> toldRuns() {
        List<Run> main = mainRuns();
        return Stream.concat(
                        main.stream(),
                        main.isEmpty() || main.get(0).low
                                ? Stream.empty()
                                : runs(true, UnusualRun.DEEP_NEGATIVE_PRICE).stream())
                .limit(MAX_SPELLS)
                .sorted(Comparator.comparing(Run::first))
                .toList();
    }

    private List<Run> runs(boolean low, BigDecimal mark) {
        List<Run> runs = new ArrayList<>();
        for (Priced each : prices) {
            if (low ? each.price.compareTo(mark) <= 0 : each.price.compareTo(mark) >= 0) {
                if (runs.isEmpty()
                        || runs.get(runs.size() - 1)
                                .last()
                                .plus(MAX_GAP_INTERVALS + 1)
                                .isBefore(each.interval)) {
                    runs.add(new Run(low, mark, new ArrayList<>()));
                }
                runs.get(runs.size() - 1).prices.add(each);
            }
        }
        // With no spike, the highest price says more than a long run that is a little under it.
        Comparator<Run> byWeight = Comparator.comparing(Run::weight);
        runs.sort((isUnusual(low, mark)
                        ? byWeight
                        : Comparator.comparing((Run run) -> run.peak().price).thenComparing(byWeight))
                .reversed());
        return runs;
    }
}
