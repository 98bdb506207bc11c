package org.gridledger.projections.nem.series;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.LongStream;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.RegionPrice;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.lanes.ZoomedRange;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.prices.FcasPrice;
import org.gridledger.projections.nem.prices.FinalPrices;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.projections.nem.tables.PublishedValue;
import org.jspecify.annotations.Nullable;

@Doc("Give an incident's prices, demand, and interconnector flows and limits over time.")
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
        SeriesDownsampler dispatch =
                new SeriesDownsampler(history, range.first().start(), stepSeconds);
        SeriesDownsampler spot = new SeriesDownsampler(history, range.first().start(), stepSeconds);
        SeriesDownsampler demand = new SeriesDownsampler(history, range.first().start(), stepSeconds);
        SeriesDownsampler fcas = new SeriesDownsampler(history, range.first().start(), stepSeconds);
        FlowSeries flows = new FlowSeries(history, range.first().start(), stepSeconds);
        Scope scope = opened.scope();
        FinalPrices prices = new FinalPrices(history, range);
        for (IntervalRange part : range.parts()) {
            var published = MarketResults.prices(history, SpotSeries.fromWholeInterval(part));
            prices.dispatch(history, part, published)
                    .forEach((interval, regions) -> regions.forEach((region, price) -> {
                        if (scope.touchesRegion(region)) {
                            dispatch.add(region.name(), interval, price.price(), price.position());
                        }
                    }));
            addByRegion(MarketResults.demand(history, part), scope, demand);
            addByRegion(FcasPrice.highestDuring(history, part), scope, fcas);
            flows.add(part, scope);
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
                flows.flows(range.count()),
                flows.limits(range.count()),
                demand.all("demand", range.count(), List.of()),
                fcas.all(
                        "FCAS price",
                        range.count(),
                        fcas.isEmpty() ? List.of() : FcasDetermination.disputes(history, range)));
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

    private static void addByRegion(
            Map<DispatchInterval, Map<Region, PublishedValue<BigDecimal>>> values,
            Scope scope,
            SeriesDownsampler traces) {
        values.forEach((interval, regions) -> regions.forEach((region, row) -> {
            if (scope.touchesRegion(region)) {
                traces.add(
                        region.name(), interval, row.value(), row.publication().position());
            }
        }));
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
                        traces.add(region.name(), interval, spot.price(), spot.position());
                    }
                }));
    }
}
