package org.gridledger.projections.nem.series;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.lanes.ZoomedRange;
import org.gridledger.projections.nem.prices.FinalPrices;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.jspecify.annotations.Nullable;

@Doc("Give an incident's dispatch prices, spot prices and interconnector flows over time.")
public record SeriesQuery(
        String incident,
        @Doc("Zoom in, from this time.") @Nullable OffsetDateTime from,
        @Doc("Zoom in, up to this time.") @Nullable OffsetDateTime to)
        implements Query<SeriesView> {
    /** A range with up to twice this many intervals is given whole, since each step keeps two values. */
    static final int MAX_STEPS = 300;

    /** A half-hour spot price that begins in the range may end this long after it. */
    private static final int SPOT_OVERHANG_MINUTES = 25;

    @Override
    public SeriesView answer(History history) {
        IncidentEvent.IncidentOpened opened = history.incident(incident).event();
        ZoomedRange zoom = ZoomedRange.of(history, opened.window(), from, to);
        IntervalRange range = zoom.range();
        long stepSeconds = intervalsPerStep(range.count()) * DispatchInterval.SECONDS;
        SeriesDownsampler dispatch = new SeriesDownsampler(range.first().start(), stepSeconds);
        SeriesDownsampler spot = new SeriesDownsampler(range.first().start(), stepSeconds);
        SeriesDownsampler flows = new SeriesDownsampler(range.first().start(), stepSeconds);
        Scope scope = opened.scope();
        FinalPrices prices = new FinalPrices(history, range);
        for (IntervalRange part : range.parts()) {
            var published = MarketResults.prices(history, SpotSeries.fromWholeInterval(part));
            addDispatchPrices(history, part, scope, prices, published.tailMap(part.first()), dispatch);
            addFlows(history, part, scope, flows);
            addSpotPrices(history, part, range, scope, prices, published, spot);
        }
        IntervalRange overhang = new IntervalRange(range.to(), range.to().plusMinutes(SPOT_OVERHANG_MINUTES));
        addSpotPrices(
                history,
                overhang,
                range,
                scope,
                prices,
                MarketResults.prices(history, SpotSeries.fromWholeInterval(overhang)),
                spot);
        List<Doubt> disputes = prices.unreadOn(range).disputes();
        return new SeriesView(
                history.position(),
                incident,
                range.from(),
                range.to(),
                zoom.knownTo(),
                stepSeconds / 60,
                dispatch.all("dispatch price", range.count(), disputes),
                spot.all(
                        "spot price",
                        range.count() == 0
                                ? 0
                                : TradingInterval.holding(range.first())
                                        .countThrough(TradingInterval.holding(range.last())),
                        disputes),
                flows.all("flow", range.count(), List.of()));
    }

    /** A round length: a part of a day, or whole days. */
    private static long intervalsPerStep(long intervals) {
        if (intervals <= 2 * MAX_STEPS) {
            return 1;
        }
        long least = (intervals + MAX_STEPS - 1) / MAX_STEPS;
        return LongStream.of(3, 6, 12, 24, 36, 72, 144)
                .filter(step -> step >= least)
                .findFirst()
                .orElse((least + DispatchInterval.PER_DAY - 1) / DispatchInterval.PER_DAY * DispatchInterval.PER_DAY);
    }

    private static void addDispatchPrices(
            History history,
            IntervalRange part,
            Scope scope,
            FinalPrices prices,
            Map<DispatchInterval, PublishedRows<Region, RegionPrice>> published,
            SeriesDownsampler traces) {
        Map<DispatchInterval, ReviewHistory> rejected = new TreeMap<>();
        ReviewHistories.rejected(history, part).forEach(review -> rejected.put(review.interval(), review));

        SortedSet<DispatchInterval> intervals = new TreeSet<>(published.keySet());
        intervals.addAll(rejected.keySet());
        for (DispatchInterval interval : intervals) {
            ReviewHistory review = rejected.get(interval);
            PublishedRows<Region, RegionPrice> rows = published.get(interval);
            if (review != null) {
                SettledPrices.of(history, review).current().forEach((region, price) -> {
                    if (scope.touchesRegions(List.of(region))) {
                        traces.add(
                                region.name(),
                                interval,
                                price,
                                () -> review.rejections().get(0));
                    }
                });
            } else if (rows != null) {
                prices.dispatch(interval, rows).forEach((region, row) -> {
                    if (scope.touchesRegions(List.of(region))) {
                        traces.add(region.name(), interval, row.value(), row::source);
                    }
                });
            }
        }
    }

    private static void addFlows(History history, IntervalRange part, Scope scope, SeriesDownsampler traces) {
        Map<String, Boolean> inScope = new HashMap<>();
        MarketResults.flows(history, part)
                .forEach((interval, rows) -> rows.forEachLatest((link, row) -> {
                    if (inScope.computeIfAbsent(link, id -> touchesLink(scope, id))) {
                        traces.add(link, interval, row.value().mw(), row::source);
                    }
                }));
    }

    /** A link that is not known could be anywhere. */
    private static boolean touchesLink(Scope scope, String id) {
        return Interconnector.find(id)
                .map(known -> scope.touchesRegions(List.of(known.from(), known.to())))
                .orElse(true);
    }

    /** Only where one was published: one that follows from dispatch prices alone would repeat their trace. */
    private static void addSpotPrices(
            History history,
            IntervalRange part,
            IntervalRange range,
            Scope scope,
            FinalPrices prices,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> dispatch,
            SeriesDownsampler traces) {
        var published = MarketResults.spotPrices(history, part);
        if (published.isEmpty()) {
            return;
        }
        long lastEnd = range.last().endSecond();
        prices.spot(history, part, dispatch, published)
                .forEach((interval, spots) -> spots.forEach((region, spot) -> {
                    if (interval.endSecond() - 60L * interval.minutes() < lastEnd
                            && scope.touchesRegions(List.of(region))
                            && published
                                    .getOrDefault(interval, PublishedRows.none())
                                    .latest(region)
                                    .isPresent()) {
                        traces.add(
                                region.name(),
                                interval,
                                spot.price(),
                                () -> spot.sources().get(spot.sources().size() - 1));
                    }
                }));
    }
}
