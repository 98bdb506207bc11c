package org.gridledger.projections.nem.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.limits.LinkLimit;
import org.gridledger.projections.nem.limits.LinkTally;
import org.gridledger.projections.nem.offers.GeneratorOffers;
import org.gridledger.projections.nem.units.UnitsQuery;
import org.gridledger.text.Text;

/** Explains one region's prices through a window. */
final class PeriodExplainer {
    /** A rebid is significant from this size, which is gridledger's own. */
    private static final BigDecimal SIGNIFICANT_MW = BigDecimal.valueOf(25);

    private static final int MAX_REBIDS = 100;
    private static final int SPELLS_WITH_FACTORS = 3;

    /** A peak is compared with the time before its spell, but no further back than this and the half hour's lead. */
    private static final int MAX_INTERVALS_TO_PEAK = 48;

    /** Price setters, rebids and limits are found for the most extreme intervals, up to so many, on so many trading days. */
    private static final int MAX_EXAMINED = 600;

    private static final int MAX_DAYS = 7;

    private final History history;
    private final GeneratorOffers offers;
    private final IntervalRange window;
    private final ExplanationWords words;
    private final RegionCourse course;
    private final Region region;
    private final Map<DispatchInterval, PriceSetterSearch.Found> setters = new TreeMap<>();
    private final Map<List<Object>, PricedRebid> rebids = new HashMap<>();
    private final List<LinkLimit> limits = new ArrayList<>();

    PeriodExplainer(History history, GeneratorOffers offers, IntervalRange window, RegionCourse course) {
        this.history = history;
        this.offers = offers;
        this.window = window;
        this.course = course;
        this.region = course.region;
        this.words = new ExplanationWords(
                window.count() > 0 && window.first().day().equals(window.last().day())
                        ? window.first().day()
                        : null);
    }

    RegionExplanation explain() {
        List<RegionCourse.Run> runs = course.mainRuns();
        List<Doubt> gaps = Doubt.partial(region + "'s price", course.prices.size(), window.count(), List.of());
        List<FcasPeak> fcas = course.fcasPeaks(history, window);
        if (runs.isEmpty()) {
            return new RegionExplanation(
                    region,
                    null,
                    new Qualified<>(0L, gaps),
                    Qualified.exact(null),
                    List.of(new Statement(
                            Statement.Subject.PRICE,
                            "No price is held for " + region.place() + " in this window.",
                            List.of())),
                    List.of(),
                    null,
                    null,
                    List.of(),
                    new Qualified<>(List.of(), gaps),
                    List.of(),
                    List.of(),
                    List.of(),
                    new Qualified<>(List.of(), gaps),
                    course.largestSteps(),
                    fcas,
                    List.of("Not held: prices. Import " + AemoFile.DISPATCH_PRICES.holding(window.first()) + "."));
        }
        RegionCourse.Run main = runs.get(0);
        long count = runs.stream().mapToLong(run -> run.prices().size()).sum();
        examine(runs);
        List<Doubt> unexamined = setters.size() == count
                ? List.of()
                : List.of(Doubt.partial(
                        "of the most extreme " + Text.count(setters.size(), "interval"),
                        "In " + region + ", price setters, rebids and limits are of the most extreme " + setters.size()
                                + " of " + Text.count(count, "interval")
                                + ". Ask about a shorter window for the rest."));
        List<AtPeak> peaks =
                runs.stream().limit(SPELLS_WITH_FACTORS).map(this::atPeakOf).toList();
        AtPeak first = peaks.get(0);
        List<PriceForecast> forecasts = first.runs.atEachLead();
        RegionState before = first.comparison.data().state(region, first.comparison.earlier());
        RegionState atPeak = first.comparison.data().state(region, main.peak().interval());
        List<Doubt> disputes = atPeak.price().disputes();
        Qualified<Long> intervals = new Qualified<>(count, gaps).with(disputes);
        Qualified<BigDecimal> cost =
                Qualified.exact(course.costToLoad()).withIfKnown(disputes).withIfKnown(gaps);
        List<PriceSpell> spells = course.toldRuns().stream().map(this::spellOf).toList();
        Qualified<List<PriceSetter>> tallied = new Qualified<>(
                        PriceSetter.tallied(setters.values().stream().flatMap(found -> found.setters().get().stream())),
                        unexamined)
                .with(setters.values().stream()
                        .flatMap(found -> found.setters().doubts().stream())
                        .distinct()
                        .limit(MAX_DAYS)
                        .toList());
        List<LinkTally> links = LinkTally.of(limits.stream());
        PeriodSentences sentences = new PeriodSentences(words, region, main.low());
        SummarySentences shared = new SummarySentences(words, region);
        Qualified<List<UnitFall>> falls = new UnitsQuery(null, window.from(), window.to(), List.of(region))
                .answer(history)
                .falls();
        List<Statement> summary = Stream.of(
                        Stream.of(sentences.prices(
                                spellOf(main),
                                spellOf(Collections.max(runs, Comparator.comparing(run -> run.depthOf(run.peak())))),
                                runs,
                                intervals,
                                cost,
                                course.spikeLacksDemand())),
                        shared.fcas(fcas).stream(),
                        shared
                                .forecast(forecasts, " for " + words.time(atPeak.interval(), atPeak.ofHalfHour()))
                                .stream(),
                        course.largestSteps().stream().limit(1).map(sentences::demandStep),
                        shared.trips(first.falls.found()),
                        Stream.of(sentences.setters(setters.values(), tallied)),
                        links.stream().flatMap(link -> sentences.link(link, count).stream()),
                        shared.equations(history, before.interval(), atPeak.interval()).stream(),
                        shared.offers(before, atPeak).stream(),
                        shared.surplus(atPeak).stream())
                .flatMap(some -> some)
                .toList();
        return new RegionExplanation(
                region,
                main.mark(),
                intervals,
                cost,
                summary,
                spells,
                before,
                atPeak,
                factorsOf(peaks),
                tallied,
                rebids.values().stream()
                        .sorted(PricedRebid.LARGEST_FIRST)
                        .limit(MAX_REBIDS)
                        .toList(),
                forecasts,
                links,
                falls,
                course.largestSteps(),
                fcas,
                MissingData.of(
                        first.comparison.data(), region, atPeak, forecasts, first.setters.outcome(), falls, fcas));
    }

    /** Finds the price setters, rebids and limits of the intervals that reached the mark, a trading day at a time. */
    private void examine(List<RegionCourse.Run> runs) {
        Map<TradingDay, SortedSet<DispatchInterval>> byDay = runs.stream()
                .flatMap(run -> run.prices().stream())
                .sorted(Comparator.comparing(runs.get(0)::depthOf).reversed())
                .limit(MAX_EXAMINED)
                .map(RegionCourse.Priced::interval)
                .collect(Collectors.groupingBy(
                        TradingDay::of, LinkedHashMap::new, Collectors.toCollection(TreeSet::new)));
        byDay.values().stream().limit(MAX_DAYS).forEach(intervals -> {
            MarketData data = new MarketData(history, offers, IntervalRange.of(intervals.first(), intervals.last()));
            PriceSetterSearch search = new PriceSetterSearch(data);
            for (DispatchInterval interval : intervals) {
                PriceSetterSearch.Found found = search.of(region, interval);
                setters.put(interval, found);
                limits.addAll(data.links.of(region, interval));
                RebidSearch own = new RebidSearch(data, interval);
                DispatchInterval earlier = intervals.contains(interval.plus(-1))
                        ? interval.plus(-1)
                        : interval.plus(-RecentFalls.LEAD_INTERVALS);
                own.listed(own.generators(region, found.setters().get()), earlier).stream()
                        .filter(rebid -> rebid.size().compareTo(SIGNIFICANT_MW) >= 0)
                        .forEach(rebid -> rebids.merge(
                                List.of(rebid.unit(), rebid.at()),
                                rebid,
                                (known, again) -> again.size().compareTo(known.size()) > 0 ? again : known));
            }
        });
    }

    private record AtPeak(
            Comparison comparison,
            ForecastRuns runs,
            RecentFalls falls,
            PriceSetterSearch.Found setters,
            List<PriceFactor> factors) {}

    /** A spell's peak is compared with half an hour before the spell, and with the last forecast from before it. */
    private AtPeak atPeakOf(RegionCourse.Run run) {
        DispatchInterval peak = run.peak().interval();
        DispatchInterval start = Collections.max(List.of(run.first(), peak.plus(-MAX_INTERVALS_TO_PEAK)));
        IntervalRange lead = IntervalRange.of(start.plus(-RecentFalls.LEAD_INTERVALS), start.plus(-1));
        MarketData data = new MarketData(history, offers, IntervalRange.of(lead.first(), peak));
        DispatchInterval earlier = lead.intervals().stream()
                .filter(interval -> data.price(region, interval) != null)
                .findFirst()
                .orElse(lead.first());
        ForecastRuns runs = new ForecastRuns(history, region, peak);
        Comparison comparison = Comparison.of(data, words, region, earlier, peak, runs, start.start());
        RecentFalls falls = RecentFalls.of(
                history, region, start, Collections.min(List.of(run.last(), peak.plus(MAX_INTERVALS_TO_PEAK))));
        PriceSetterSearch.Found found = new PriceSetterSearch(data).of(region, peak);
        return new AtPeak(
                comparison,
                runs,
                falls,
                found,
                comparison.factors(
                        falls.found(),
                        new RebidSearch(data, peak)
                                .generators(region, found.setters().get())));
    }

    /** A fall of one unit and its rebid can come from two spells, so things are told apart by their subject, and only failing that by their kind.
     * Of two that are as large, the weightier spell's is kept.
     */
    private static List<PriceFactor> factorsOf(List<AtPeak> peaks) {
        Set<List<Object>> told = new HashSet<>();
        return peaks.stream()
                .flatMap(peak -> peak.factors.stream())
                .sorted(Comparator.comparing(
                        PriceFactor::mw, Qualified.<BigDecimal>byValue().reversed()))
                .filter(factor -> told.add(List.of(
                        Objects.requireNonNullElse(
                                factor.subject(),
                                factor.kind() == PriceFactor.Kind.UNIT_FALL ? factor.message() : factor.kind()),
                        factor.effect())))
                .toList();
    }

    private PriceSpell spellOf(RegionCourse.Run run) {
        Function<DispatchInterval, MarketData> around =
                interval -> new MarketData(history, offers, IntervalRange.of(interval.plus(-1), interval.plus(1)));
        MarketData atStart = around.apply(run.first());
        MarketData.Cited before = atStart.citedPrice(region, run.first().plus(-1));
        MarketData atPeak = around.apply(run.peak().interval());
        MarketData.Cited peak = atPeak.citedPrice(region, run.peak().interval());
        MarketData.Cited after =
                around.apply(run.last()).citedPrice(region, run.last().plus(1));
        Predicate<BigDecimal> outside =
                price -> run.low() ? price.compareTo(run.mark()) > 0 : price.compareTo(run.mark()) < 0;
        return new PriceSpell(
                run.low(),
                run.mark(),
                run.first().start(),
                run.last().end(),
                run.prices().size(),
                atPeak.isOfHalfHour(region, run.peak().interval()),
                before.figure().matches(outside) ? before.figure().get() : null,
                run.prices().get(0).price(),
                new Qualified<>(run.peak().price(), peak.figure().doubts()),
                run.peak().interval(),
                after.figure().matches(outside) ? after.figure().get() : null,
                Evidence.merged(
                        before.evidence(),
                        atStart.citedPrice(region, run.first()).evidence(),
                        peak.evidence(),
                        after.evidence()));
    }
}
