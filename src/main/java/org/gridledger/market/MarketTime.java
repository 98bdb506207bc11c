package org.gridledger.market;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.gridledger.text.Text;

/**
 * A market's clock. Neither observes daylight saving, so no answer depends on the machine's zone.
 *
 * <p>A time keeps its market's offset wherever it goes. In words, NEM time is bare and WEM time is always marked, so
 * that the two can stand side by side.
 */
public enum MarketTime {
    NEM(10, ""),
    WEM(8, " AWST");

    /** How to read the times in any answer that is put into words. */
    public static final String LEGEND = "Times are NEM time (UTC+10), or WEM time (UTC+8) where marked AWST.";

    /** Times are written by hand, since a formatter is slow to start and they are written by the million. */
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

    private final ZoneOffset offset;
    private final String mark;

    MarketTime(int hoursAheadOfUtc, String mark) {
        this.mark = mark;
        this.offset = ZoneOffset.ofHours(hoursAheadOfUtc);
    }

    /** The market whose clock a recorded time is on. */
    public static MarketTime keeping(OffsetDateTime time) {
        return time.getOffset().equals(WEM.offset) ? WEM : NEM;
    }

    public ZoneOffset offset() {
        return offset;
    }

    /** Reads any accepted spelling. A time with no offset is this market's, and a date alone is its midnight. */
    public OffsetDateTime parse(String text) {
        return TimeParser.parse(text, offset).withOffsetSameInstant(offset);
    }

    /** Reads what {@link #iso} wrote, keeping its offset. */
    public static OffsetDateTime parseIso(String text) {
        return TimeParser.parse(text, ZoneOffset.UTC);
    }

    public OffsetDateTime ofEpochSecond(long second) {
        return LocalDateTime.ofEpochSecond(second, 0, offset).atOffset(offset);
    }

    /** The same instant, on this market's clock. */
    public OffsetDateTime of(OffsetDateTime time) {
        return time.withOffsetSameInstant(offset);
    }

    /** {@code 2014-05-22T09:00:00+10:00}. */
    public static String iso(OffsetDateTime time) {
        StringBuilder text = new StringBuilder(32).append(time.toLocalDate());
        twoDigits(text.append('T'), time.getHour());
        twoDigits(text.append(':'), time.getMinute());
        twoDigits(text.append(':'), time.getSecond());
        return text.append(
                        time.getOffset().getTotalSeconds() == 0
                                ? "+00:00"
                                : time.getOffset().getId())
                .toString();
    }

    private static void twoDigits(StringBuilder text, int number) {
        text.append((char) ('0' + number / 10)).append((char) ('0' + number % 10));
    }

    /** {@code 22 May 2014 09:00}, with seconds only if there are some. */
    public static String plain(OffsetDateTime time) {
        return day(time.toLocalDate()) + " " + clock(time);
    }

    /** For a time whose precision is not at hand. A date alone is held as its midnight, so midnight is left unsaid. */
    public static String dayOrTime(OffsetDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? day(time.toLocalDate()) : plain(time);
    }

    /** Whether a time that {@link #parse} accepts was written as a date alone. */
    public static boolean isDateAlone(String text) {
        return text.indexOf(':') < 0;
    }

    /** {@code 22 May 2014}. */
    public static String day(LocalDate day) {
        return day.getDayOfMonth() + " " + MONTHS.get(day.getMonthValue() - 1) + " " + day.getYear();
    }

    /** {@code 13 February 2024}, for running prose. */
    public static String fullDay(LocalDate day) {
        return day.getDayOfMonth() + " " + month(day);
    }

    /** {@code February 2024}. */
    public static String month(LocalDate day) {
        return Text.capitalised(Text.of(day.getMonth())) + " " + day.getYear();
    }

    /** The first day of a month that is written alone, like {@code 2016-08} or {@code Aug 2016}, as {@link #parse} reads a date. */
    public static Optional<String> firstDayIfMonthAlone(String text) {
        return TimeParser.firstDayIfMonthAlone(text.strip());
    }

    /** {@code 09:00} or {@code 07:00 AWST}, with seconds only if there are some. */
    public static String clock(OffsetDateTime time) {
        return digits(time) + mark(time);
    }

    private static String digits(OffsetDateTime time) {
        return time.toLocalTime().withNano(0).toString();
    }

    private static String mark(OffsetDateTime time) {
        MarketTime market = keeping(time);
        if (market.offset.equals(time.getOffset())) {
            return market.mark;
        }
        return time.getOffset().equals(ZoneOffset.UTC) ? " UTC" : " " + time.getOffset();
    }

    /** {@code 22 May 2014 08:00 to 09:05}; the second date is given if it differs. Both are on the first's clock. */
    public static String span(OffsetDateTime from, OffsetDateTime to) {
        return day(from.toLocalDate()) + " " + digits(from) + " to " + endOfSpan(from, to);
    }

    /** A span's end, without its date if that is the same as its start's. */
    public static String endOfSpan(OffsetDateTime from, OffsetDateTime to) {
        OffsetDateTime end = to.withOffsetSameInstant(from.getOffset());
        return from.toLocalDate().equals(end.toLocalDate()) ? clock(end) : plain(end);
    }

    public static OffsetDateTime earlier(OffsetDateTime a, OffsetDateTime b) {
        return b.isBefore(a) ? b : a;
    }

    public static OffsetDateTime later(OffsetDateTime a, OffsetDateTime b) {
        return b.isAfter(a) ? b : a;
    }
}
