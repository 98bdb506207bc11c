package org.gridledger.projections.nem.compensation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent.RerunRecorded;
import org.gridledger.events.Recorded;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.compensation.ClaimInputs.Kind;
import org.gridledger.projections.nem.compensation.CompensationView.Basis;
import org.gridledger.projections.nem.notices.UnreadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.prices.FinalPrices;
import org.gridledger.projections.nem.prices.SpotPrice;
import org.gridledger.projections.nem.prices.SpotSeries;
import org.gridledger.text.Decimals;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * A claim's loss, interval by interval: energy × loss factor × spot price, less energy × heat rate × gas price.
 * Amounts are kept as hourly rates and divided by twelve last, so that nothing is rounded on the way.
 */
final class LossCalculation {
    private static final BigDecimal INTERVALS_IN_AN_HOUR = BigDecimal.valueOf(12);
    private static final int SHOWN_PLACES = 6;

    private final ClaimInputs inputs;
    private final PublishedClaimInputs published;
    private final List<IntervalLoss> intervals = new ArrayList<>();
    private final UnreadNotices unread;
    private final Set<DispatchInterval> withDerivedPrice = new HashSet<>();
    private @Nullable BigDecimal revenuePerHour = BigDecimal.ZERO;
    private @Nullable BigDecimal fuelPerHour = BigDecimal.ZERO;

    /** Takes re-runs in time order; an interval's latest stands. */
    LossCalculation(
            History history,
            Region region,
            ErrorExtent error,
            ClaimInputs inputs,
            PublishedClaimInputs published,
            List<Recorded<RerunRecorded>> reruns) {
        this.inputs = inputs;
        this.published = published;
        SortedMap<LocalDate, SortedMap<DispatchInterval, Recorded<RerunRecorded>>> days = new TreeMap<>();
        reruns.forEach(
                rerun -> days.computeIfAbsent(rerun.event().interval().start().toLocalDate(), day -> new TreeMap<>())
                        .put(rerun.event().interval(), rerun));
        Set<UnreadNotice> onPrices = new LinkedHashSet<>();
        for (SortedMap<DispatchInterval, Recorded<RerunRecorded>> day : days.values()) {
            IntervalRange range = new IntervalRange(
                    day.firstKey().start(),
                    TradingInterval.holding(day.lastKey()).end());
            Function<DispatchInterval, ErrorExtent.Reach> reach = error.during(range);
            FinalPrices prices = new FinalPrices(history, SpotSeries.fromWholeInterval(range));
            Map<TradingInterval, Map<Region, SpotPrice>> spots =
                    prices.withoutUnreadRevisions(SpotSeries.of(history, range));
            day.keySet()
                    .forEach(interval -> onPrices.addAll(
                            prices.unreadOn(TradingInterval.holding(interval).dispatchIntervals())
                                    .all()));
            day.forEach((interval, rerun) -> add(
                    rerun,
                    reach.apply(interval),
                    spots.getOrDefault(TradingInterval.holding(interval), Map.of())
                            .get(region)));
        }
        this.unread = new UnreadNotices(List.copyOf(onPrices));
    }

    /** The notices that may change a price of the working. */
    UnreadNotices unread() {
        return unread;
    }

    List<IntervalLoss> intervals() {
        return List.copyOf(intervals);
    }

    boolean hasDerivedPrice(IntervalLoss row) {
        return withDerivedPrice.contains(row.interval());
    }

    /** Gains offset losses. It cites the first and last intervals; each of the others cites its own events. */
    ClaimTotals totals(Basis basis) {
        return new ClaimTotals(
                basis,
                Qualified.exact(overAnInterval(revenuePerHour, 2)),
                Qualified.exact(overAnInterval(fuelPerHour, 2)),
                Qualified.exact(overAnInterval(ClaimTotals.difference(revenuePerHour, fuelPerHour), 2)),
                Evidence.merged(Stream.of(intervals.get(0), intervals.get(intervals.size() - 1))
                        .flatMap(row -> row.evidence().stream())));
    }

    private void add(Recorded<RerunRecorded> recorded, ErrorExtent.Reach reach, @Nullable SpotPrice spot) {
        RerunRecorded rerun = recorded.event();
        DispatchInterval interval = rerun.interval();
        List<Evidence> evidence = new ArrayList<>(reach.evidence());
        BigDecimal actualMw = published.actualMw(recorded, evidence);
        BigDecimal shortfallMw = ClaimTotals.difference(rerun.expectedMw(), actualMw);
        BigDecimal price = spot == null ? null : spot.price();
        BigDecimal lossFactor = published.lossFactor(
                interval, inputs.entry(Kind.LOSS_FACTOR, interval).orElse(null), evidence);
        BigDecimal heatRate = inputs.value(Kind.HEAT_RATE, interval);
        BigDecimal gasPrice = inputs.value(Kind.GAS_PRICE, interval);
        BigDecimal revenue = perHour(reach.affected(), shortfallMw, lossFactor, price);
        BigDecimal fuel = perHour(reach.affected(), shortfallMw, heatRate, gasPrice);
        revenuePerHour = sum(revenuePerHour, revenue);
        fuelPerHour = sum(fuelPerHour, fuel);

        List<Recorded<?>> sources = new ArrayList<>(inputs.sources(interval));
        sources.add(recorded);
        if (spot != null) {
            sources.addAll(spot.sources());
            if (spot.derived()) {
                withDerivedPrice.add(interval);
            }
        }
        intervals.add(new IntervalLoss(
                interval,
                reach.affected(),
                rerun.expectedMw(),
                actualMw,
                shown(shortfallMw),
                lossFactor,
                price,
                heatRate,
                gasPrice,
                shown(revenue),
                shown(fuel),
                shown(ClaimTotals.difference(revenue, fuel)),
                Evidence.merged(Stream.concat(sources.stream().map(Evidence::of), evidence.stream()))));
    }

    /** An interval outside the error earns nothing, as does one whose dispatch was unchanged. Neither needs its inputs. */
    private static @Nullable BigDecimal perHour(
            YesNoUnknown affected,
            @Nullable BigDecimal shortfallMw,
            @Nullable BigDecimal factor,
            @Nullable BigDecimal price) {
        if (affected == YesNoUnknown.NO || (shortfallMw != null && shortfallMw.signum() == 0)) {
            return BigDecimal.ZERO;
        }
        return affected == YesNoUnknown.UNKNOWN || shortfallMw == null || factor == null || price == null
                ? null
                : shortfallMw.multiply(factor).multiply(price);
    }

    private static @Nullable BigDecimal sum(@Nullable BigDecimal total, @Nullable BigDecimal more) {
        return total == null || more == null ? null : total.add(more);
    }

    private static @Nullable BigDecimal shown(@Nullable BigDecimal perHour) {
        BigDecimal amount = overAnInterval(perHour, SHOWN_PLACES);
        return amount == null ? null : Decimals.canonical(amount);
    }

    private static @Nullable BigDecimal overAnInterval(@Nullable BigDecimal perHour, int places) {
        return perHour == null ? null : perHour.divide(INTERVALS_IN_AN_HOUR, places, RoundingMode.HALF_UP);
    }
}
