package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;

/**
 * Finds administered price periods from energy prices (NER 3.14.2). One starts with the interval after the cumulative
 * price passes the threshold. It ends at 04:00, and is renewed if the sum is then still over.
 */
public final class DerivedPeriods {
    /** A day's period can lower the published sums of this many later days. */
    private static final int DAYS_AFFECTED = 8;

    private final History history;

    private final Map<LocalDate, Map<Region, CumulativePrice>> firstOver = new HashMap<>();
    private final IdentityHashMap<CumulativePrice, DerivedPeriod> periods = new IdentityHashMap<>();

    private DerivedPeriods(History history) {
        this.history = history;
    }

    /** The whole of each period that overlaps a range, in any region. */
    public static List<DerivedPeriod> overlapping(History history, IntervalRange range) {
        DerivedPeriods finder = history.shared(DerivedPeriods.class, () -> new DerivedPeriods(history));
        List<DerivedPeriod> found = new ArrayList<>();
        for (LocalDate day = CumulativePrices.tradingDayAt(range.from());
                CumulativePrices.startOf(day).isBefore(range.to());
                day = day.plusDays(1)) {
            for (Region region : finder.firstOverOn(day).keySet()) {
                DerivedPeriod period = finder.periodOn(day, region);
                if (period.from().isBefore(range.to())
                        && found.stream()
                                .noneMatch(other ->
                                        other.region() == region && other.from().isEqual(period.from()))) {
                    found.add(period);
                }
            }
        }
        return found;
    }

    private DerivedPeriod periodOn(LocalDate day, Region region) {
        LocalDate firstDay = day;
        while (isRenewedOn(firstDay, region)) {
            firstDay = firstDay.minusDays(1);
        }
        LocalDate start = firstDay;
        return periods.computeIfAbsent(firstOverOn(start).get(region), first -> periodFrom(start, region, first));
    }

    private DerivedPeriod periodFrom(LocalDate firstDay, Region region, CumulativePrice first) {
        boolean startKnown = isStartKnown(firstDay, region, first);
        List<CumulativePrice> renewals = new ArrayList<>();
        LocalDate next = firstDay.plusDays(1);
        for (; isRenewedOn(next, region); next = next.plusDays(1)) {
            renewals.add(firstOverOn(next).get(region));
        }
        OffsetDateTime end = CumulativePrices.startOf(next);
        return new DerivedPeriod(
                region,
                first,
                startKnown,
                renewals,
                end,
                CumulativePrices.of(history).at(region, end).orElse(null));
    }

    private boolean isRenewedOn(LocalDate day, Region region) {
        CumulativePrice over = firstOverOn(day).get(region);
        return over != null
                && over.interval().end().isEqual(CumulativePrices.startOf(day))
                && firstOverOn(day.minusDays(1)).containsKey(region);
    }

    /** Prices are capped or scaled while any region is administered, so a sum that holds them may pass the threshold late. */
    private boolean isStartKnown(LocalDate day, Region region, CumulativePrice first) {
        Optional<CumulativePrice> before = CumulativePrices.of(history)
                .at(region, first.interval().start())
                .filter(sum -> sum.threshold() != null);
        return before.isPresent()
                && (before.get().exact()
                        || day.minusDays(DAYS_AFFECTED)
                                .datesUntil(day.plusDays(1))
                                .flatMap(earlier -> firstOverOn(earlier).values().stream())
                                .noneMatch(over -> over.interval().compareTo(first.interval()) < 0));
    }

    private Map<Region, CumulativePrice> firstOverOn(LocalDate tradingDay) {
        return firstOver.computeIfAbsent(tradingDay, day -> {
            Map<Region, CumulativePrice> found = new EnumMap<>(Region.class);
            if (history.resultOf(new NearThreshold(day, BigDecimal.ONE))) {
                CumulativePrices.of(history)
                        .on(day)
                        .forEach((region, sums) -> sums.stream()
                                .filter(CumulativePrice::isOver)
                                .findFirst()
                                .ifPresent(sum -> found.put(region, sum)));
            }
            return found;
        });
    }
}
