package org.gridledger.projections.nem.summaries;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.nem.prices.HalfHourPrice;

/**
 * What one day's market data comes to. A day holds the intervals that start in it.
 *
 * @param held never has notices, which are not summarised
 * @param prices one for each region that has a price
 * @param highHalfHours those above the regulator's mark, for energy and for ancillary services
 */
public record DaySummary(
        LocalDate day,
        Set<DataKind> held,
        List<RegionDay> prices,
        List<UnusualRun> runs,
        List<HalfHourPrice> highHalfHours) {

    /**
     * One region's prices. Each five-minute interval counts once, at its spot price, or with none at its dispatch price.
     */
    public record RegionDay(Region region, int intervals, BigDecimal highest) {
        RegionDay plus(RegionDay more) {
            return new RegionDay(region, intervals + more.intervals, highest.max(more.highest));
        }
    }

    public record OfDay(LocalDate day) implements HistoryFunction<DaySummary> {
        @Override
        public DaySummary apply(History history) {
            return new DaySummariser(history, day).summary();
        }

        @Override
        public Optional<DaySummary> ofNoEvents() {
            return Optional.of(new DaySummary(day, Set.of(), List.of(), List.of(), List.of()));
        }
    }

    public boolean isEmpty() {
        return held.isEmpty() && runs.isEmpty();
    }
}
