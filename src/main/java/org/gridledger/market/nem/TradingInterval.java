package org.gridledger.market.nem;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.StringValue;

/** The period of one spot price, named by its end: half an hour before 1 October 2021, five minutes since. */
@StringValue
public record TradingInterval(long endSecond) implements Comparable<TradingInterval> {
    private static final long FIVE_MINUTE_SETTLEMENT_SECOND =
            OffsetDateTime.of(2021, 10, 1, 0, 0, 0, 0, MarketTime.NEM.offset()).toEpochSecond();
    private static final int HALF_HOUR_SECONDS = 1800;

    public TradingInterval {
        int seconds = secondsOfIntervalEnding(endSecond);
        if (endSecond % seconds != 0) {
            throw new BadInput(MarketTime.plain(MarketTime.NEM.ofEpochSecond(endSecond)) + " is not the end of a "
                    + seconds / 60 + "-minute trading interval. The one that contains it is "
                    + covering(endSecond).plain() + ".");
        }
    }

    public static TradingInterval parse(String text) {
        return ending(MarketTime.NEM.parse(text));
    }

    public static TradingInterval ending(OffsetDateTime end) {
        return new TradingInterval(end.toEpochSecond());
    }

    /** The trading interval whose spot price settles a dispatch interval. */
    public static TradingInterval holding(DispatchInterval interval) {
        return covering(interval.endSecond());
    }

    private static TradingInterval covering(long second) {
        int seconds = secondsOfIntervalEnding(second);
        return new TradingInterval((Math.floorDiv(second - 1, seconds) + 1) * seconds);
    }

    private static int secondsOfIntervalEnding(long second) {
        return second <= FIVE_MINUTE_SETTLEMENT_SECOND ? HALF_HOUR_SECONDS : DispatchInterval.SECONDS;
    }

    /** How many trading intervals there are from this one to a later one, both included. */
    public long countThrough(TradingInterval last) {
        long change = Math.max(endSecond, Math.min(last.endSecond, FIVE_MINUTE_SETTLEMENT_SECOND));
        return 1 + (change - endSecond) / HALF_HOUR_SECONDS + (last.endSecond - change) / DispatchInterval.SECONDS;
    }

    public int minutes() {
        return secondsOfIntervalEnding(endSecond) / 60;
    }

    public OffsetDateTime start() {
        return end().minusMinutes(minutes());
    }

    public OffsetDateTime end() {
        return MarketTime.NEM.ofEpochSecond(endSecond);
    }

    public IntervalRange dispatchIntervals() {
        return new IntervalRange(start(), end());
    }

    /** Its one dispatch interval, or its six. */
    public List<DispatchInterval> parts() {
        DispatchInterval last = new DispatchInterval(endSecond);
        return minutes() == 5 ? List.of(last) : dispatchIntervals().intervals();
    }

    public String plain() {
        return MarketTime.plain(end());
    }

    @Override
    public int compareTo(TradingInterval other) {
        return Long.compare(endSecond, other.endSecond);
    }

    @Override
    public String toString() {
        return MarketTime.iso(end());
    }
}
