package org.gridledger.projections.nem.congestion;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.prices.PriceBand;
import org.gridledger.projections.nem.prices.PriceTally;
import org.gridledger.projections.nem.prices.RegionPrices;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.projections.nem.residues.LinkCoverage;
import org.gridledger.projections.nem.residues.NegativeRun;
import org.gridledger.projections.nem.residues.ResidueAccumulator;
import org.gridledger.projections.nem.tables.MarketResults;

/** The sums for one window, made from a week of events at a time. */
final class CongestionAccumulator {
    private final QueryWindow window;
    private final PriceBand band;
    private final List<Doubt> ofPrices;
    private final ConstraintTally pricingRun;
    private final ConstraintTally physicalRun;
    private final Map<Region, PriceTally> prices = new EnumMap<>(Region.class);
    private final ResidueAccumulator residues;

    CongestionAccumulator(History history, QueryWindow window, CongestionAssumptions assumptions) {
        this.window = window;
        this.band = assumptions.band();
        this.ofPrices = UnreadNotices.near(history, window.range())
                .on(window.range(), NoticeTopic.PRICES)
                .disputes();
        this.pricingRun = new ConstraintTally(window.scope());
        this.physicalRun = new ConstraintTally(window.scope());
        this.residues = new ResidueAccumulator(history, window, assumptions.lossShare());
        for (IntervalRange part : window.range().parts()) {
            MarketResults.constraints(history, part).forEach(pricingRun::add);
            MarketResults.physicalConstraints(history, part).forEach(physicalRun::add);
            addIntervals(history, part);
        }
    }

    private void addIntervals(History history, IntervalRange part) {
        SortedMap<TradingInterval, Map<Region, SpotPrice>> spots = SpotSeries.of(history, part);
        spots.forEach((interval, regions) -> regions.forEach((region, spot) -> {
            if (window.scope().touchesRegions(List.of(region))) {
                prices.computeIfAbsent(region, any -> new PriceTally(region, window.range(), band))
                        .add(interval, spot);
            }
        }));
        residues.add(part, spots);
    }

    CongestionTotals totals() {
        DataCoverage coverage = new DataCoverage(
                window.range().count(),
                pricingRun.wholeIntervals(),
                pricingRun.partialIntervals(),
                physicalRun.wholeIntervals() + physicalRun.partialIntervals(),
                residues.coverage());
        List<EquationTotals> equations = pricingRun.totals();
        List<RegionPrices> regions =
                prices.values().stream().map(PriceTally::result).toList();
        return new CongestionTotals(
                window.range().from(),
                window.range().to(),
                coverage,
                new Qualified<>(
                        equations,
                        equations.isEmpty()
                                ? List.of()
                                : partial(
                                        "the whole table of constraint results",
                                        "whole results for",
                                        Stream.of(coverage.wholeConstraintIntervals()))),
                new Qualified<>(
                                regions,
                                partial(
                                        "a region's spot price",
                                        "covers",
                                        regions.stream().map(RegionPrices::coveredIntervals)))
                        .with(ofPrices),
                new Qualified<>(
                                residues.totals(),
                                partial(
                                        "an interconnector's flow and prices",
                                        "covers",
                                        coverage.interconnectors().stream().map(LinkCoverage::coveredIntervals)))
                        .with(ofPrices));
    }

    /** The doubt about a table, given the number of intervals that each of its rows covers. */
    private List<Doubt> partial(String what, String lead, Stream<Long> covered) {
        LongSummaryStatistics counts = covered.mapToLong(Long::longValue).summaryStatistics();
        return Doubt.partial(what, counts.getMin(), window.range().count(), List.of()).stream()
                .map(doubt -> new Doubt(
                        doubt.kind(),
                        doubt.words()
                                .replace("covers", lead + (counts.getMin() == counts.getMax() ? "" : " as few as")),
                        doubt.message(),
                        doubt.evidence()))
                .toList();
    }

    List<EquationTotals> physicalRun() {
        return physicalRun.totals();
    }

    List<NegativeRun> negativeRuns() {
        return residues.runs();
    }

    List<PricingEvent> pricingEvents(LeadUp leadUp) {
        return prices.entrySet().stream()
                .flatMap(region -> region.getValue().excursions().stream().map(run -> leadUp.to(region.getKey(), run)))
                .sorted(Comparator.comparing(PricingEvent::from))
                .toList();
    }
}
