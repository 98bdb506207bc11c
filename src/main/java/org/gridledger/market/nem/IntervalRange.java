package org.gridledger.market.nem;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;

/** A span of NEM time. It holds the dispatch intervals that end after {@code from} and no later than {@code to}. */
public record IntervalRange(OffsetDateTime from, OffsetDateTime to) {
    /** Longer than the market has existed. */
    public static final int MAX_YEARS = 50;

    private static final int PART_DAYS = 7;

    public IntervalRange {
        if (to.isBefore(from)) {
            throw new BadInput("the range ends (" + MarketTime.plain(to) + ") before it starts ("
                    + MarketTime.plain(from) + "). Swap the two.");
        }
        if (to.isAfter(from.plusYears(MAX_YEARS))) {
            throw new BadInput("the range is longer than the limit of " + MAX_YEARS + " years. Check its dates.");
        }
    }

    /** With a margin on each side, unless that would pass the limit on a range's length. */
    public IntervalRange widenedBy(Duration margin) {
        return to.plus(margin).isAfter(from.minus(margin).plusYears(MAX_YEARS))
                ? this
                : new IntervalRange(from.minus(margin), to.plus(margin));
    }

    /** From the first interval to the last, both included. */
    public static IntervalRange of(DispatchInterval first, DispatchInterval last) {
        if (last.isBefore(first)) {
            throw new BadInput("the last interval (" + last.plain() + ") is before the first (" + first.plain() + ").");
        }
        return new IntervalRange(first.start(), last.end());
    }

    public static IntervalRange of(DispatchInterval only) {
        return new IntervalRange(only.start(), only.end());
    }

    /** The intervals of some days, both included. */
    public static IntervalRange ofDays(LocalDate first, LocalDate last) {
        return new IntervalRange(startOf(first), startOf(last.plusDays(1)));
    }

    public static IntervalRange ofDay(LocalDate day) {
        return ofDays(day, day);
    }

    public static IntervalRange ofMonth(YearMonth month) {
        return ofDays(month.atDay(1), month.atEndOfMonth());
    }

    public static OffsetDateTime startOf(LocalDate day) {
        return OffsetDateTime.of(day, LocalTime.MIDNIGHT, MarketTime.NEM.offset());
    }

    /** The days on which its intervals start. */
    public List<LocalDate> days() {
        return count() <= 0
                ? List.of()
                : first().day().datesUntil(last().day().plusDays(1)).toList();
    }

    /** The first interval; it comes after {@link #last} if the range holds none. */
    public DispatchInterval first() {
        return DispatchInterval.containing(from);
    }

    public DispatchInterval last() {
        return DispatchInterval.containing(to).plus(-1);
    }

    public long count() {
        return (last().endSecond() - first().endSecond()) / DispatchInterval.SECONDS + 1;
    }

    public boolean contains(DispatchInterval interval) {
        return interval.endSecond() > from.toEpochSecond() && interval.endSecond() <= to.toEpochSecond();
    }

    public List<DispatchInterval> intervals() {
        return LongStream.range(0, count()).mapToObj(first()::plus).toList();
    }

    /** The part that is also in another range; empty of intervals if there is none. */
    public IntervalRange within(IntervalRange other) {
        OffsetDateTime start = MarketTime.later(from, other.from);
        return new IntervalRange(start, MarketTime.later(start, MarketTime.earlier(to, other.to)));
    }

    /** Whether the two have an interval in common. */
    public boolean overlaps(IntervalRange other) {
        return within(other).count() > 0;
    }

    /**
     * The intervals that a statement made at a time can speak for: those that had begun. A date with no time is held as
     * its midnight, and covers that whole day.
     */
    public IntervalRange begunBy(OffsetDateTime time) {
        OffsetDateTime end = time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.plusDays(1)
                : DispatchInterval.containing(time).end();
        return new IntervalRange(from, MarketTime.later(from, MarketTime.earlier(to, end)));
    }

    /** The range a week at a time, so that a long one can be read without holding all its events. */
    public List<IntervalRange> parts() {
        List<IntervalRange> parts = new ArrayList<>();
        for (OffsetDateTime start = from; start.isBefore(to); start = start.plusDays(PART_DAYS)) {
            parts.add(new IntervalRange(start, MarketTime.earlier(to, start.plusDays(PART_DAYS))));
        }
        return parts;
    }

    public String plain() {
        return MarketTime.span(from, to);
    }
}
