package org.gridledger.market;

import java.time.OffsetDateTime;

/** How well a time is known. Answers order and count by the time as it was given, and word it by its precision. */
public enum TimePrecision {
    EXACT,
    /** Only the day is known. */
    DAY,
    APPROXIMATE;

    /** {@code 22 May 2014 09:00}, {@code 22 May 2014} or {@code about 22 May 2014 09:00}. */
    public String plain(OffsetDateTime time) {
        return switch (this) {
            case EXACT -> MarketTime.plain(time);
            case DAY -> MarketTime.day(time.toLocalDate());
            case APPROXIMATE -> "about " + MarketTime.dayOrTime(time);
        };
    }

    /** The same after a verb: {@code at 22 May 2014 09:00}, or {@code on 22 May 2014}. */
    public String withPreposition(OffsetDateTime time) {
        return (this == DAY ? "on " : "at ") + plain(time);
    }

    /** {@code 09:00} or {@code about 09:00}, and nothing if only the day is known. */
    public String clock(OffsetDateTime time) {
        return this == DAY ? "" : (this == APPROXIMATE ? "about " : "") + MarketTime.clock(time);
    }
}
