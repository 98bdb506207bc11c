package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.cumulative.CumulativePriceView.RegionSeries;
import org.gridledger.projections.nem.cumulative.CumulativePriceView.Span;
import org.gridledger.text.Decimals;
import org.jspecify.annotations.Nullable;

/** The cumulative price of each of an incident's regions that came near the threshold, for its page and its report. */
public record CumulativePriceQuery(String incident) implements Query<CumulativePriceView> {
    /** A sum is near the threshold from this share of it. */
    private static final BigDecimal NEAR = new BigDecimal("0.75");

    private static final int MAX_POINTS = 600;

    @Override
    public CumulativePriceView answer(History history) {
        IncidentEvent.IncidentOpened opened = history.incident(incident).event();
        IntervalRange window = opened.window();
        CumulativePrices prices = CumulativePrices.of(history);
        List<LocalDate> days = CumulativePrices.tradingDayAt(window.from())
                .datesUntil(CumulativePrices.tradingDayAt(window.to()).plusDays(1))
                .toList();
        long stepMinutes = window.count() <= MAX_POINTS ? 0 : 30 * ((window.count() - 1) / (6L * MAX_POINTS) + 1);
        Map<Region, Tally> tallies = new EnumMap<>(Region.class);
        if (days.stream().anyMatch(day -> history.resultOf(new NearThreshold(day, NEAR)))) {
            days.forEach(day -> prices.on(day)
                    .forEach((region, sums) -> sums.stream()
                            .filter(sum -> opened.scope().touchesRegions(List.of(region))
                                    && window.contains(
                                            new DispatchInterval(sum.interval().endSecond())))
                            .forEach(sum -> tallies.computeIfAbsent(region, any -> new Tally(stepMinutes))
                                    .add(sum))));
        }
        tallies.values().removeIf(tally -> tally.peakShare.compareTo(NEAR) < 0);
        List<Span> thresholds = new ArrayList<>();
        tallies.values().stream()
                .flatMap(tally -> tally.thresholds.stream())
                .sorted(Comparator.comparing(Span::from))
                .forEach(span -> extend(thresholds, span));
        return new CumulativePriceView(
                history.position(),
                window.from(),
                window.to(),
                history.asOf() == null ? window.to() : MarketTime.earlier(window.to(), history.now()),
                stepMinutes,
                tallies.entrySet().stream()
                        .map(each -> each.getValue().result(history, each.getKey()))
                        .toList(),
                thresholds);
    }

    private static void extend(List<Span> spans, Span next) {
        Span last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
        if (last != null && last.dollars().compareTo(next.dollars()) == 0) {
            spans.set(spans.size() - 1, new Span(last.from(), MarketTime.later(last.to(), next.to()), last.dollars()));
        } else {
            spans.add(next);
        }
    }

    /** One region's sums, taken in time order. */
    private static final class Tally {
        private final long stepMinutes;
        private final List<Span> sums = new ArrayList<>();
        private final List<Span> thresholds = new ArrayList<>();
        private @Nullable CumulativePrice peak;
        private @Nullable CumulativePrice firstOver;
        private BigDecimal peakShare = BigDecimal.ZERO;

        Tally(long stepMinutes) {
            this.stepMinutes = stepMinutes;
        }

        void add(CumulativePrice sum) {
            BigDecimal threshold = sum.threshold();
            if (threshold == null || threshold.signum() <= 0) {
                return;
            }
            Span point = new Span(sum.interval().start(), sum.interval().end(), Decimals.cents(sum.sum()));
            Span last = sums.isEmpty() ? null : sums.get(sums.size() - 1);
            if (last != null
                    && last.to().isEqual(point.from())
                    && Duration.between(last.from(), point.to()).toMinutes() <= stepMinutes) {
                sums.set(
                        sums.size() - 1,
                        new Span(last.from(), point.to(), last.dollars().max(point.dollars())));
            } else {
                sums.add(point);
            }
            extend(thresholds, new Span(point.from(), point.to(), threshold));
            BigDecimal share = sum.sum().divide(threshold, MathContext.DECIMAL64);
            if (peak == null || share.compareTo(peakShare) > 0) {
                peak = sum;
                peakShare = share;
            }
            firstOver = firstOver == null && sum.isOver() ? sum : firstOver;
        }

        RegionSeries result(History history, Region region) {
            CumulativePrice highest = Objects.requireNonNull(peak);
            OffsetDateTime peakAt = highest.interval().end();
            boolean mayBeCapped = !highest.exact()
                    && !DerivedPeriods.overlapping(history, new IntervalRange(peakAt.minusDays(7), peakAt))
                            .isEmpty();
            return new RegionSeries(
                    region,
                    new Qualified<>(
                            Decimals.cents(highest.sum()),
                            mayBeCapped
                                    ? List.of(Doubt.atLeast(
                                            "Prices were capped or scaled in that week, and those from before capping are not on record.",
                                            Evidence.of(highest.sources())))
                                    : List.of()),
                    peakAt,
                    Objects.requireNonNull(highest.threshold()),
                    firstOver == null ? null : firstOver.interval().end(),
                    sums,
                    Evidence.of(Stream.concat(Stream.ofNullable(firstOver), Stream.of(highest))
                            .flatMap(sum -> sum.sources().stream())
                            .toList()));
        }
    }
}
