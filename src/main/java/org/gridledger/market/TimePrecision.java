package org.gridledger.market;

import java.time.LocalTime;
import java.time.OffsetDateTime;

/** How well a time is known. Answers order and count by the time as it was given, and word it by its precision. */
public enum TimePrecision {
    EXACT,
    /** Only the day is known. */
    DAY,
    APPROXIMATE,
    /** Only the month is known. */
    MONTH;

    /** Whether a time of day is known, even roughly. */
    public boolean hasClock() {
        return this == EXACT || this == APPROXIMATE;
    }

    /** {@code 22 May 2014 09:00}, {@code 22 May 2014}, {@code May 2014} or {@code about 22 May 2014 09:00}. */
    public String plain(OffsetDateTime time) {
        return switch (this) {
            case EXACT -> MarketTime.plain(time);
            case MONTH -> MarketTime.month(time.toLocalDate());
            case DAY -> MarketTime.day(time.toLocalDate());
            case APPROXIMATE -> "about " + MarketTime.dayOrTime(time);
        };
    }

    /** The same after a verb: {@code at 22 May 2014 09:00}, {@code on 22 May 2014} or {@code in May 2014}. */
    public String withPreposition(OffsetDateTime time) {
        return preposition() + plain(time);
    }

    /** With the space that follows it. */
    public String preposition() {
        return this == MONTH ? "in " : this == DAY ? "on " : "at ";
    }

    /** The date alone, for running prose: {@code 13 February 2024}, {@code about 13 February 2024} or {@code February 2024}. */
    public String date(OffsetDateTime time) {
        return this == MONTH
                ? plain(time)
                : (this == APPROXIMATE && time.toLocalTime().equals(LocalTime.MIDNIGHT) ? "about " : "")
                        + MarketTime.fullDay(time.toLocalDate());
    }

    /** {@code 09:00} or {@code about 09:00}, and nothing if no time of day is known. */
    public String clock(OffsetDateTime time) {
        return !hasClock() ? "" : (this == APPROXIMATE ? "about " : "") + MarketTime.clock(time);
    }
}
