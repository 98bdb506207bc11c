package org.gridledger.report.incident;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.gridledger.document.Block;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.falls.UnitFall;
import org.gridledger.projections.nem.offers.OffersQuery;
import org.gridledger.projections.nem.offers.OffersView;
import org.gridledger.projections.nem.series.SeriesView;
import org.gridledger.projections.nem.units.UnitQuery;
import org.gridledger.projections.nem.units.UnitView;
import org.gridledger.queries.nem.OffersPresenter;
import org.gridledger.queries.nem.UnitPresenter;
import org.gridledger.report.drawing.SeriesCharts;

/** The figures of the sections on prices. Each is left out if there is too little to draw. */
final class PriceFigures {
    private static final int MAX_LINKS = 3;
    private static final int MAX_REGIONS = 2;
    private static final int MAX_UNITS = 6;

    /** Units' output is drawn for this long on each side of the largest fall. */
    private static final Duration AROUND_FALL = Duration.ofHours(12);

    private PriceFigures() {}

    static void priceWithDemand(ReportData data, SectionText text) {
        FittedCharts.of(SeriesCharts.pricesWithDemand(data.series())).ifPresent(text::add);
    }

    /** The links that were longest at a limit while prices were high; or, if none was, the one that was longest at one in the window. */
    static void flowWithLimit(ReportData data, SectionText text) {
        Map<String, Long> whileHigh = new HashMap<>();
        data.pricedRegions().stream()
                .flatMap(region -> region.limits().stream())
                .filter(link -> link.intervalsAtLimit().matches(count -> count > 0))
                .forEach(link -> whileHigh.merge(link.interconnector(), link.intervalsLimitingImports(), Math::max));
        data.series().limits().stream()
                .sorted(Comparator.comparing((SeriesView.Limits link) -> whileHigh.getOrDefault(link.name(), -1L))
                        .thenComparing(SeriesView.Limits::intervalsAtLimit, Qualified.byValue())
                        .reversed())
                .limit(Math.max(1, Math.min(MAX_LINKS, whileHigh.size())))
                .forEach(link -> FittedCharts.of(SeriesCharts.flowWithLimits(data.series(), link))
                        .ifPresent(text::add));
    }

    static void capacityByPrice(ReportData data, SectionText text) {
        data.pricedRegions().stream()
                .filter(region ->
                        Objects.requireNonNull(region.atPeak()).offeredMw().isKnown())
                .limit(MAX_REGIONS)
                .forEach(region -> {
                    OffersView offers = data.asker()
                            .ask(new OffersQuery(
                                    Objects.requireNonNull(region.atPeak()).interval(), region.region(), null, null));
                    // An offer for a later interval may already have been made, but a look back shows only what had
                    // happened.
                    OffsetDateTime end = data.asOf() == null
                            ? data.window().to()
                            : MarketTime.earlier(
                                    data.window().to(),
                                    DispatchInterval.containing(data.asOf()).end());
                    FittedCharts.of(OffersPresenter.chart(
                                    "Capacity that scheduled units offered in "
                                            + region.region().place() + ", by price band",
                                    offers.overTime().stream()
                                            .filter(totals -> totals.interval()
                                                            .end()
                                                            .isAfter(data.window()
                                                                    .from())
                                                    && !totals.interval().end().isAfter(end))
                                            .toList(),
                                    null))
                            .ifPresent(text::add);
                });
    }

    /** With no reading of a unit that withdrew, its availability is drawn. */
    static void unitOutput(ReportData data, SectionText text) {
        Set<String> seen = new HashSet<>();
        List<UnitFall> falls = data.pricedRegions().stream()
                .flatMap(region -> Qualified.items(region.falls()).stream())
                .sorted(UnitFall.OUTPUT_FIRST)
                .filter(fall -> seen.add(fall.unit()))
                .limit(MAX_UNITS)
                .toList();
        if (falls.isEmpty()) {
            return;
        }
        IntervalRange range =
                IntervalRange.of(falls.get(0).interval()).widenedBy(AROUND_FALL).within(data.window());
        List<UnitView> units = falls.stream()
                .filter(fall -> range.contains(fall.interval()))
                .map(fall -> data.asker().ask(new UnitQuery(fall.unit(), range.from(), range.to(), null)))
                .toList();
        boolean output = units.stream()
                .flatMap(unit -> unit.intervals().stream())
                .anyMatch(reading -> reading.outputMw().isKnown());
        FittedCharts.of(new Block.Chart(
                        output
                                ? "Output of the units that fell"
                                : "Availability of the units that withdrew, whose output is not recorded",
                        "MW",
                        units.stream()
                                .map(unit -> UnitPresenter.series(
                                        unit.unit(),
                                        unit,
                                        output ? UnitView.Reading::outputMw : UnitView.Reading::availableMw))
                                .toList()))
                .ifPresent(text::add);
    }
}
