package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.nem.tables.MarketResults;

/**
 * Whether any region's cumulative price may reach a share of the threshold on a trading day. Nearly all weeks are far
 * below it, and their days' sums show that without a running sum. False is sure, and true proves nothing.
 */
record NearThreshold(LocalDate tradingDay, BigDecimal share) implements HistoryFunction.Steady<Boolean> {
    @Override
    public Boolean apply(History history) {
        IntervalRange day = CumulativePrices.intervalsOf(tradingDay);
        CumulativeThresholds thresholds =
                history.shared(CumulativeThresholds.class, () -> new CumulativeThresholds(history));
        Optional<BigDecimal> lowest = Stream.of(day.first(), day.last())
                .flatMap(end -> Stream.ofNullable(thresholds.at(end))
                        .map(row -> row.dollars()
                                .multiply(BigDecimal.valueOf(CumulativePrices.lengthOf(TradingInterval.holding(end))))))
                .min(Comparator.naturalOrder());
        if (lowest.isEmpty()) {
            return false;
        }
        Map<Region, BigDecimal> sums = new EnumMap<>(Region.class);
        tradingDay
                .minusDays(CumulativePrices.WEEK_DAYS)
                .datesUntil(tradingDay.plusDays(2))
                .map(DayContribution::new)
                .forEach(each -> history.shared(each, () -> history.resultOf(each))
                        .forEach((region, sum) -> sums.merge(region, sum, BigDecimal::add)));
        // AEMO's own sum may rest on prices that the ledger lacks.
        return sums.values().stream().anyMatch(sum -> sum.compareTo(lowest.get().multiply(share)) >= 0)
                || !MarketResults.cumulativePrices(history, day).isEmpty();
    }
}
