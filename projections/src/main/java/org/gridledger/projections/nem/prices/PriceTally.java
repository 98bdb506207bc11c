package org.gridledger.projections.nem.prices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;

/** Sums one region's spot prices, given in time order. */
public final class PriceTally {
    /** A sum of prices, each counted once for every five minutes that it held. */
    private record Weighted(BigDecimal sum, long intervals) {
        Weighted plus(Weighted other) {
            return new Weighted(sum.add(other.sum), intervals + other.intervals);
        }

        BigDecimal mean() {
            return sum.divide(BigDecimal.valueOf(intervals), 2, RoundingMode.HALF_UP);
        }
    }

    private final Region region;
    private final IntervalRange range;
    private final PriceBand band;
    private final SortedMap<YearMonth, Weighted> months = new TreeMap<>();
    private final List<OutOfBandRun> excursions = new ArrayList<>();
    private final FirstAndLastEvidence ends = new FirstAndLastEvidence();
    private long covered;
    private long derived;

    public PriceTally(Region region, IntervalRange range, PriceBand band) {
        this.region = region;
        this.range = range;
        this.band = band;
    }

    public void add(TradingInterval interval, SpotPrice spot) {
        long weight = PeriodTallies.covered(interval, range);
        months.merge(
                YearMonth.from(interval.start()),
                new Weighted(spot.price().multiply(BigDecimal.valueOf(weight)), weight),
                Weighted::plus);
        covered += weight;
        derived += spot.derived() ? weight : 0;
        ends.add(spot.cited());
        PriceBand.Side side = band.sideOf(spot.price());
        if (side == null) {
            return;
        }
        OutOfBandRun latest = excursions.isEmpty() ? null : excursions.get(excursions.size() - 1);
        if (latest != null && latest.continuesInto(interval, side)) {
            latest.add(interval, spot);
        } else {
            excursions.add(new OutOfBandRun(side, interval, spot));
        }
    }

    public List<OutOfBandRun> excursions() {
        return List.copyOf(excursions);
    }

    public RegionPrices result() {
        return new RegionPrices(
                region,
                months.values().stream().reduce(Weighted::plus).orElseThrow().mean(),
                intervalsOn(PriceBand.Side.HIGH),
                intervalsOn(PriceBand.Side.LOW),
                hoursOn(PriceBand.Side.HIGH),
                hoursOn(PriceBand.Side.LOW),
                excursions.size(),
                covered,
                derived,
                months.entrySet().stream()
                        .map(month -> new RegionPrices.MonthMean(
                                month.getKey(),
                                month.getValue().mean(),
                                PeriodTallies.hours(month.getValue().intervals())))
                        .toList(),
                ends.evidence());
    }

    private long intervalsOn(PriceBand.Side side) {
        return excursions.stream()
                .filter(run -> run.side() == side)
                .mapToLong(OutOfBandRun::intervals)
                .sum();
    }

    private BigDecimal hoursOn(PriceBand.Side side) {
        return PeriodTallies.hours(excursions.stream()
                .filter(run -> run.side() == side)
                .mapToLong(run -> run.range().within(range).count())
                .sum());
    }
}
