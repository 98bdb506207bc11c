package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;

/** The most that a calendar day adds to each region's cumulative price: the sum of its counted prices that are over zero. */
public record DayContribution(LocalDate day) implements HistoryFunction<Map<Region, BigDecimal>> {
    @Override
    public Map<Region, BigDecimal> apply(History history) {
        Map<Region, BigDecimal> sums = new EnumMap<>(Region.class);
        CountedPrice.during(history, IntervalRange.ofDay(day)).forEach((interval, regions) -> {
            BigDecimal length = BigDecimal.valueOf(CumulativePrices.lengthOf(interval));
            regions.forEach((region, counted) ->
                    sums.merge(region, counted.price().max(BigDecimal.ZERO).multiply(length), BigDecimal::add));
        });
        return sums;
    }

    @Override
    public Optional<Map<Region, BigDecimal>> ofNoEvents() {
        return Optional.of(Map.of());
    }
}
