package org.gridledger.market.wem;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.LongStream;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.gridledger.text.Text;

/** A span of WEM time. It holds the trading intervals that start at or after {@code from} and before {@code to}. */
@PublicName("WemRange")
public record WemRange(OffsetDateTime from, OffsetDateTime to) {
    /** A little over three years. */
    public static final int MAX_DAYS = 1100;

    public WemRange {
        from = MarketTime.WEM.of(from);
        to = MarketTime.WEM.of(MarketTime.later(from, to));
    }

    /** A range as a user gave it, which must run forwards and keep to the limit. */
    public static WemRange checked(OffsetDateTime from, OffsetDateTime to) {
        BadInput.unless(
                to.isAfter(from),
                "the end (" + MarketTime.plain(to) + ") is not after the start (" + MarketTime.plain(from)
                        + "). Check from and to.");
        BadInput.unless(
                !to.isAfter(from.plusDays(MAX_DAYS)),
                MarketTime.span(from, to) + " is longer than the limit of " + Text.count(MAX_DAYS, "day")
                        + ". Check the dates, or take it in parts.");
        return new WemRange(from, to);
    }

    public static WemRange of(WemInterval only) {
        return new WemRange(only.start(), only.end());
    }

    public static WemRange ofTradingDay(LocalDate day) {
        return new WemRange(
                WemInterval.firstOf(day).start(),
                WemInterval.firstOf(day.plusDays(1)).start());
    }

    public long count() {
        return (WemInterval.firstFrom(to).startSecond()
                        - WemInterval.firstFrom(from).startSecond())
                / WemInterval.SECONDS;
    }

    public List<WemInterval> intervals() {
        return LongStream.range(0, count())
                .mapToObj(WemInterval.firstFrom(from)::plus)
                .toList();
    }

    public boolean contains(WemInterval interval) {
        return interval.startSecond() >= from.toEpochSecond() && interval.startSecond() < to.toEpochSecond();
    }

    /** The part that is also in another range; empty of intervals if there is none. */
    public WemRange within(WemRange other) {
        return new WemRange(MarketTime.later(from, other.from), MarketTime.earlier(to, other.to));
    }

    public boolean overlaps(WemRange other) {
        return within(other).count() > 0;
    }

    /** The shortest range that holds this and another. */
    public WemRange joined(WemRange other) {
        return new WemRange(MarketTime.earlier(from, other.from), MarketTime.later(to, other.to));
    }

    public String plain() {
        return MarketTime.span(from, to);
    }
}
