package org.gridledger.market.nem;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;

/** The day that offers are made for. It starts at 04:00 on its date. */
public record TradingDay(LocalDate date) {
    private static final int START_HOUR = 4;
    private static final int INTERVALS_BEFORE_START = START_HOUR * 12;

    public static TradingDay of(DispatchInterval interval) {
        return new TradingDay(LocalDate.ofEpochDay(numberOf(interval.endSecond())));
    }

    /** At 04:00 exactly, the one that then starts. */
    public static TradingDay containing(OffsetDateTime time) {
        return of(DispatchInterval.containing(time));
    }

    /** The epoch day of the trading day in which an interval falls, given the epoch second at which that ends. */
    public static long numberOf(long endSecond) {
        return new DispatchInterval(endSecond).plus(-INTERVALS_BEFORE_START).epochDay();
    }

    /** Those that have an interval of a range. */
    public static List<TradingDay> in(IntervalRange range) {
        return range.count() <= 0
                ? List.of()
                : of(range.first())
                        .date
                        .datesUntil(of(range.last()).date.plusDays(1))
                        .map(TradingDay::new)
                        .toList();
    }

    /** The epoch second at which the trading day with a number starts. */
    public static long startOf(long number) {
        return (number * 24 + START_HOUR) * 3600 - MarketTime.NEM.offset().getTotalSeconds();
    }

    /** An interval's number in this day, from 1. */
    public long periodOf(DispatchInterval interval) {
        return (interval.endSecond() - startOf(date.toEpochDay())) / DispatchInterval.SECONDS;
    }

    public OffsetDateTime start() {
        return MarketTime.NEM.ofEpochSecond(startOf(date.toEpochDay()));
    }

    public IntervalRange range() {
        return new IntervalRange(start(), start().plusDays(1));
    }
}
