package org.gridledger.projections.nem.residues;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.market.nem.Interconnector;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.prices.PeriodTallies;
import org.gridledger.projections.nem.prices.SpotPrice;

/** The residues of a window's interconnectors, summed a part of its range at a time. */
public final class ResidueAccumulator {
    private final History history;
    private final QueryWindow window;
    private final BigDecimal lossShare;
    private final SortedMap<FlowDirection, DirectionTally> directions = new TreeMap<>(FlowDirection.ORDER);
    private final SortedMap<String, LinkCoverage> coverage = new TreeMap<>();

    public ResidueAccumulator(History history, QueryWindow window, BigDecimal lossShare) {
        this.history = history;
        this.window = window;
        this.lossShare = lossShare;
    }

    /** Takes the next part of the range, with its spot prices. */
    public void add(IntervalRange part, Map<TradingInterval, Map<Region, SpotPrice>> spots) {
        InterconnectorTransfer.during(history, part)
                .forEach((interval, links) -> links.forEach((link, transfer) -> {
                    if (window.scope().touchesRegions(List.of(link.from(), link.to()))) {
                        add(interval, link, transfer, spots.getOrDefault(interval, Map.of()));
                    }
                }));
    }

    public List<ResidueEstimate> totals() {
        return directions.values().stream().map(DirectionTally::result).toList();
    }

    public List<NegativeRun> runs() {
        return directions.values().stream()
                .flatMap(tally -> tally.runs(history).stream())
                .sorted(Comparator.comparing(NegativeRun::from))
                .toList();
    }

    public List<LinkCoverage> coverage() {
        return List.copyOf(coverage.values());
    }

    private void add(
            TradingInterval interval,
            Interconnector link,
            InterconnectorTransfer transfer,
            Map<Region, SpotPrice> prices) {
        SpotPrice first = prices.get(link.from());
        SpotPrice second = prices.get(link.to());
        long intervals = PeriodTallies.covered(interval, window.range());
        coverage.merge(
                link.id(),
                new LinkCoverage(link.id(), intervals, first == null || second == null ? 0 : intervals),
                LinkCoverage::plus);
        if (first != null && second != null) {
            for (FlowDirection direction : List.of(new FlowDirection(link, false), new FlowDirection(link, true))) {
                directions
                        .computeIfAbsent(direction, way -> new DirectionTally(way, window.range()))
                        .add(interval, transfer, first, second, lossShare);
            }
        }
    }
}
