package org.gridledger.market.wem;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.StringValue;

/** Half an hour of the Wholesale Electricity Market, named by its start: 08:00 runs from 08:00 up to 08:30. */
@StringValue
public record WemInterval(long startSecond) implements Comparable<WemInterval> {
    public static final int SECONDS = 1800;

    private static final LocalTime TRADING_DAY_START = LocalTime.of(8, 0);

    public WemInterval {
        if (startSecond % SECONDS != 0) {
            throw new BadInput(MarketTime.plain(MarketTime.WEM.ofEpochSecond(startSecond))
                    + " is not on the half hour. The trading interval that contains it starts at "
                    + containing(startSecond).plain() + ".");
        }
    }

    public static WemInterval parse(String text) {
        return starting(MarketTime.WEM.parse(text));
    }

    public static WemInterval starting(OffsetDateTime start) {
        return new WemInterval(start.toEpochSecond());
    }

    public static WemInterval containing(OffsetDateTime time) {
        return containing(time.toEpochSecond());
    }

    private static WemInterval containing(long second) {
        return new WemInterval(Math.floorDiv(second, SECONDS) * SECONDS);
    }

    /** The first interval that starts at or after a time. */
    public static WemInterval firstFrom(OffsetDateTime time) {
        return containing(time.toEpochSecond() + SECONDS - 1);
    }

    /** A trading day starts at 08:00, and is named by the date on which it starts. */
    public static WemInterval firstOf(LocalDate tradingDay) {
        return starting(tradingDay.atTime(TRADING_DAY_START).atOffset(MarketTime.WEM.offset()));
    }

    public OffsetDateTime start() {
        return MarketTime.WEM.ofEpochSecond(startSecond);
    }

    public OffsetDateTime end() {
        return MarketTime.WEM.ofEpochSecond(startSecond + SECONDS);
    }

    public LocalDate tradingDay() {
        return start().minusHours(TRADING_DAY_START.getHour()).toLocalDate();
    }

    /** Its place in its trading day, from 1 to 48. */
    public int number() {
        return (int) ((startSecond - firstOf(tradingDay()).startSecond) / SECONDS) + 1;
    }

    /** An outage is due on the record 15 days after its trading day (RC_2010_23; RC_2014_03, issue 17). */
    public OffsetDateTime loggingDeadline() {
        return firstOf(tradingDay().plusDays(1)).start().plusDays(15);
    }

    public WemInterval plus(long intervals) {
        return new WemInterval(startSecond + intervals * SECONDS);
    }

    public String plain() {
        return MarketTime.plain(start());
    }

    @Override
    public int compareTo(WemInterval other) {
        return Long.compare(startSecond, other.startSecond);
    }

    @Override
    public String toString() {
        return MarketTime.iso(start());
    }
}
