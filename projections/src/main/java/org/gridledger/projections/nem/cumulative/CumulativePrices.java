package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.tables.MarketResults;
import org.jspecify.annotations.Nullable;

/**
 * Works out cumulative prices a trading day at a time. A day's sums are those that can start or renew a period in it:
 * from the one at 04:00 to the last before the next 04:00.
 */
public final class CumulativePrices {
    static final int WEEK_DAYS = 7;
    private static final int WEEK_INTERVALS = 2016;
    private static final LocalTime TRADING_DAY_START = LocalTime.of(4, 0);

    /** AEMO's sum is one of five-minute prices in its files from this day. In those of 1 July 2024 it is still one of half hours. */
    private static final LocalDate PUBLISHED_SUMS_FROM = LocalDate.of(2024, 8, 1);

    private final History history;

    private final CumulativeThresholds thresholds;
    /** The sums of the day last worked out, which is often asked for again. */
    private Map<Region, List<CumulativePrice>> lastSums = Map.of();

    /** Each region's week up to the end of the day last summed, from which the next day's sums go on. */
    private final Map<Region, Week> weeks = new EnumMap<>(Region.class);

    private @Nullable LocalDate lastSummed;

    private CumulativePrices(History history) {
        this.history = history;

        this.thresholds = new CumulativeThresholds(history);
    }

    public static CumulativePrices of(History history) {
        return history.shared(CumulativePrices.class, () -> new CumulativePrices(history));
    }

    /** The trading day that is running at a time. At 04:00, that is the one just starting. */
    public static LocalDate tradingDayAt(OffsetDateTime time) {
        return time.withOffsetSameInstant(MarketTime.NEM.offset())
                .minusHours(TRADING_DAY_START.getHour())
                .toLocalDate();
    }

    public static OffsetDateTime startOf(LocalDate tradingDay) {
        return tradingDay.atTime(TRADING_DAY_START).atOffset(MarketTime.NEM.offset());
    }

    /** The sum with the trading interval that ends at a time. It is AEMO's own if that is on record; otherwise a gap in its week leaves it unknown. */
    public Optional<CumulativePrice> at(Region region, OffsetDateTime time) {
        return on(tradingDayAt(time)).getOrDefault(region, List.of()).stream()
                .filter(sum -> sum.interval().endSecond() == time.toEpochSecond())
                .findFirst();
    }

    /** Each region's known sums on a day, in time order. */
    Map<Region, List<CumulativePrice>> on(LocalDate tradingDay) {
        if (!tradingDay.equals(lastSummed)) {
            lastSums = sum(tradingDay);
        }
        return lastSums;
    }

    private Map<Region, List<CumulativePrice>> sum(LocalDate tradingDay) {
        LocalDate first = tradingDay;
        if (!tradingDay.minusDays(1).equals(lastSummed)) {
            weeks.clear();
            first = tradingDay.minusDays(WEEK_DAYS);
        }
        lastSummed = null;
        var published = MarketResults.cumulativePrices(history, intervalsOf(tradingDay));
        Map<Region, List<CumulativePrice>> found = new EnumMap<>(Region.class);
        for (LocalDate day = first; !day.isAfter(tradingDay); day = day.plusDays(1)) {
            boolean wanted = day.equals(tradingDay);
            CountedPrice.during(history, intervalsOf(day))
                    .forEach((interval, regions) -> regions.forEach((region, price) -> {
                        Week week = weeks.computeIfAbsent(region, any -> new Week());
                        week.add(interval, price);
                        if (wanted) {
                            DispatchInterval last = new DispatchInterval(interval.endSecond());
                            CumulativeThresholds.Row threshold = thresholds.at(last);
                            Optional.ofNullable(published.get(last))
                                    .filter(any -> !tradingDay.isBefore(PUBLISHED_SUMS_FROM))
                                    .flatMap(rows -> rows.latest(region))
                                    .map(sum -> cumulative(
                                            interval, sum.value(), true, () -> List.of(sum.source()), threshold))
                                    .or(() -> week.sum(interval, threshold))
                                    .ifPresent(sum -> found.computeIfAbsent(region, any -> new ArrayList<>())
                                            .add(sum));
                        }
                    }));
        }
        lastSummed = tradingDay;
        return found;
    }

    private static CumulativePrice cumulative(
            TradingInterval interval,
            BigDecimal sum,
            boolean exact,
            Supplier<List<Recorded<?>>> prices,
            CumulativeThresholds.@Nullable Row threshold) {
        return new CumulativePrice(
                interval,
                sum,
                threshold == null ? null : threshold.dollars(),
                exact,
                () -> Stream.concat(
                                prices.get().stream(),
                                threshold == null ? Stream.empty() : threshold.sources().stream())
                        .toList());
    }

    static IntervalRange intervalsOf(LocalDate tradingDay) {
        OffsetDateTime from = startOf(tradingDay).minusSeconds(DispatchInterval.SECONDS);
        return new IntervalRange(from, from.plusDays(1));
    }

    static int lengthOf(TradingInterval interval) {
        return interval.minutes() * 60 / DispatchInterval.SECONDS;
    }

    /** A region's latest unbroken prices, one for every five minutes, so that a week can span 1 October 2021. */
    private static final class Week {
        private final ArrayDeque<CountedPrice> prices = new ArrayDeque<>();
        private BigDecimal sum = BigDecimal.ZERO;
        private int inexact;
        private long endSecond;

        void add(TradingInterval interval, CountedPrice price) {
            int length = lengthOf(interval);
            if (interval.endSecond() - (long) length * DispatchInterval.SECONDS != endSecond) {
                prices.clear();
                sum = BigDecimal.ZERO;
                inexact = 0;
            }
            endSecond = interval.endSecond();
            for (int part = 0; part < length; part++) {
                prices.add(price);
                sum = sum.add(price.price());
                inexact += price.exact() ? 0 : 1;
                if (prices.size() > WEEK_INTERVALS) {
                    CountedPrice oldest = prices.remove();
                    sum = sum.subtract(oldest.price());
                    inexact -= oldest.exact() ? 0 : 1;
                }
            }
        }

        Optional<CumulativePrice> sum(TradingInterval interval, CumulativeThresholds.@Nullable Row threshold) {
            if (prices.size() < WEEK_INTERVALS) {
                return Optional.empty();
            }
            List<CountedPrice> ends = List.of(prices.getFirst(), prices.getLast());
            return Optional.of(cumulative(
                    interval,
                    sum.divide(BigDecimal.valueOf(lengthOf(interval)), MathContext.DECIMAL128),
                    inexact == 0,
                    () -> ends.stream()
                            .flatMap(end -> end.sources().get().stream())
                            .toList(),
                    threshold));
        }
    }
}
