package org.gridledger.market.nem;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.StringValue;

/** Five minutes of NEM dispatch, named by their end: 09:00 runs from 08:55 up to 09:00. */
@StringValue
public record DispatchInterval(long endSecond) implements Comparable<DispatchInterval> {
    public static final int SECONDS = 300;
    public static final int PER_DAY = 288;

    private static final int SECONDS_IN_A_DAY = 24 * 60 * 60;
    private static final int OFFSET_SECONDS =
            MarketTime.NEM.ofEpochSecond(0).getOffset().getTotalSeconds();

    public DispatchInterval {
        if (endSecond % SECONDS != 0) {
            throw new BadInput(MarketTime.plain(MarketTime.NEM.ofEpochSecond(endSecond))
                    + " is not the end of a five-minute interval. The interval that contains it is "
                    + containing(endSecond).plain() + ".");
        }
    }

    public static DispatchInterval parse(String text) {
        return ending(MarketTime.NEM.parse(text));
    }

    public static DispatchInterval ending(OffsetDateTime end) {
        return new DispatchInterval(end.toEpochSecond());
    }

    /** The interval that is running at a time. On a boundary, that is the one just starting. */
    public static DispatchInterval containing(OffsetDateTime time) {
        return containing(time.toEpochSecond());
    }

    /** The interval that ends at an epoch second, or else next after it. */
    public static DispatchInterval covering(long second) {
        return containing(second - 1);
    }

    private static DispatchInterval containing(long second) {
        return new DispatchInterval((Math.floorDiv(second, SECONDS) + 1) * SECONDS);
    }

    public OffsetDateTime start() {
        return MarketTime.NEM.ofEpochSecond(endSecond - SECONDS);
    }

    public OffsetDateTime end() {
        return MarketTime.NEM.ofEpochSecond(endSecond);
    }

    /** The day on which it starts, counted as {@link java.time.LocalDate#toEpochDay} counts. */
    public long epochDay() {
        return Math.floorDiv(endSecond - SECONDS + OFFSET_SECONDS, SECONDS_IN_A_DAY);
    }

    public LocalDate day() {
        return LocalDate.ofEpochDay(epochDay());
    }

    public DispatchInterval plus(long intervals) {
        return new DispatchInterval(endSecond + intervals * SECONDS);
    }

    public boolean isBefore(DispatchInterval other) {
        return endSecond < other.endSecond;
    }

    public boolean isAfter(DispatchInterval other) {
        return endSecond > other.endSecond;
    }

    /** {@code 22 May 2014 09:00}. */
    public String plain() {
        return MarketTime.plain(end());
    }

    @Override
    public int compareTo(DispatchInterval other) {
        return Long.compare(endSecond, other.endSecond);
    }

    @Override
    public String toString() {
        return MarketTime.iso(end());
    }
}
