package org.gridledger.projections.nem.congestion;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.gridledger.events.DispatchEvent;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.residues.NegativeRun;
import org.gridledger.projections.nem.residues.ResidueAccumulator;
import org.gridledger.projections.nem.spot.PriceTally;
import org.gridledger.projections.nem.spot.SpotPrice;
import org.gridledger.projections.nem.spot.SpotSeries;

/** The sums for one window, made in one pass that holds a week of events at a time. */
final class CongestionAccumulator {
    private final QueryWindow window;
    private final ConstraintTally pricingRun;
    private final ConstraintTally physicalRun;
    private final Map<Region, PriceTally> prices = new EnumMap<>(Region.class);
    private final ResidueAccumulator residues;

    CongestionAccumulator(History history, QueryWindow window, CongestionAssumptions assumptions) {
        this.window = window;
        this.pricingRun = new ConstraintTally(window.scope());
        this.physicalRun = new ConstraintTally(window.scope());
        this.residues = new ResidueAccumulator(history, window, assumptions.lossShare());
        for (IntervalRange part : window.range().parts()) {
            ConstraintSolution.under(history, DispatchEvent.CONSTRAINTS.during(part))
                    .forEach(pricingRun::add);
            ConstraintSolution.under(history, DispatchEvent.PHYSICAL_RUN.during(part))
                    .forEach(physicalRun::add);
            SortedMap<TradingInterval, Map<Region, SpotPrice>> spots = SpotSeries.of(history, part);
            spots.forEach((interval, regions) -> regions.forEach((region, spot) -> {
                if (window.scope().touchesRegions(List.of(region))) {
                    prices.computeIfAbsent(region, any -> new PriceTally(region, window.range(), assumptions.band()))
                            .add(interval, spot);
                }
            }));
            residues.add(part, spots);
        }
    }

    CongestionTotals totals() {
        DataCoverage coverage = new DataCoverage(
                window.range().count(),
                pricingRun.wholeIntervals(),
                pricingRun.partialIntervals(),
                physicalRun.wholeIntervals() + physicalRun.partialIntervals(),
                residues.coverage());
        return new CongestionTotals(
                window.range().from(),
                window.range().to(),
                coverage,
                pricingRun.totals(),
                prices.values().stream().map(PriceTally::result).toList(),
                residues.totals());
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
