package org.gridledger.market.nem.notice;

import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/**
 * A time as a notice writes it: an instant, whose two ends are equal, or an interval such as {@code TI 1405}.
 *
 * @param dated whether the notice gave its date
 */
record NoticeTime(OffsetDateTime start, OffsetDateTime end, boolean dated) {
    private static final String MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}";
    static final String DATE = "(?<![\\d:])(?:\\d{1,2}/\\d{1,2}/(?:\\d{4}|\\d\\d)|\\d{1,2}(?:st|nd|rd|th)?[- ]" + MONTH
            + ",?[- ]\\d{4})(?!\\d)";
    private static final String DIGITS = "(?:\\d{1,2}:\\d\\d(?::\\d\\d)?|\\d{4})(?![\\d/]|:\\d)";
    private static final String CLOCK =
            DIGITS + "(?: ?(?:hrs?|hours)\\b)?+(?: \\(?(?:AEST|EST|market time|NEM time)\\b\\)?)?+";
    private static final String ON = ",? (?:on )?(?:[a-z]{3,6}day,? )?";
    private static final String INTERVAL = "(?:(?:trading|dispatch) intervals?|intervals?|[TD]Is?)";

    /** What follows a time that is on another clock or day than it seems, or that is no time at all. */
    private static final String NOT_MISREAD = "(?!,? ?(?:on )?(?:\\d{1,2}(?:[/.-]\\d|(?:st|nd|rd|th)?[ -]" + MONTH + ")"
            + "|\\(?(?:[ap]m|A[CE]DT|ACST|local|MW|kV|yesterday|tomorrow|(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day)\\b))";

    /** Any way of writing one. It captures nothing. */
    static final String WRITTEN = "(?>(?:the )?(?:" + INTERVAL
            + " (?:(?:ending|starting|commencing|beginning) )?(?:at )?)?" + "(?:" + DATE + ",? (?:at )?" + CLOCK + "|"
            + CLOCK + "(?: " + INTERVAL + "\\b)?(?:" + ON + DATE + ")?))" + NOT_MISREAD;

    private static final Pattern DATE_PART = NoticeWording.pattern(DATE);
    private static final Pattern CLOCK_PART = NoticeWording.pattern("(\\d{1,2}):?(\\d\\d)");
    private static final Pattern NAMES_INTERVAL = NoticeWording.pattern("\\b" + INTERVAL + "\\b");
    private static final Pattern NAMES_TRADING_INTERVAL = NoticeWording.pattern("\\b(?:trading|TIs?)\\b");
    private static final Pattern BY_ITS_START = NoticeWording.pattern("starting|commencing|beginning");
    static final OffsetDateTime FIVE_MINUTE_SETTLEMENT = MarketTime.NEM.parse("2021-10-01 00:00");

    /** Reads a match of {@link #WRITTEN}. With no date, it is on the day that puts it nearest to another time. */
    static NoticeTime parse(String written, OffsetDateTime near) {
        Optional<LocalDate> date = dateIn(written);
        Matcher clock = NoticePatterns.find(
                        CLOCK_PART, DATE_PART.matcher(written).replaceAll(" "))
                .orElseThrow(() -> new BadInput(Text.quoted(written) + " has no time of day."));
        int minute = Integer.parseInt(clock.group(2));
        int minuteOfDay = Integer.parseInt(clock.group(1)) * 60 + minute;
        BadInput.unless(minute < 60 && minuteOfDay <= 24 * 60, Text.quoted(written) + " is not a time.");
        OffsetDateTime onDay = midnight(date.orElse(near.toLocalDate())).plusMinutes(minuteOfDay);
        OffsetDateTime time = date.isPresent()
                ? onDay
                : Stream.of(onDay, onDay.minusDays(1), onDay.plusDays(1))
                        .min(Comparator.comparing(
                                day -> Duration.between(day, near).abs()))
                        .orElseThrow();
        if (!NAMES_INTERVAL.matcher(written).find()) {
            return new NoticeTime(time, time, date.isPresent());
        }
        BadInput.unless(minute % 5 == 0, Text.quoted(written) + " is not an interval.");
        boolean before = time.isBefore(FIVE_MINUTE_SETTLEMENT);
        int minutes = before && NAMES_TRADING_INTERVAL.matcher(written).find() ? 30 : 5;
        // Since five-minute settlement, "the interval starting 0405" is the one named 04:05. Prices confirm it.
        return before && BY_ITS_START.matcher(written).find()
                ? new NoticeTime(time, time.plusMinutes(minutes), date.isPresent())
                : new NoticeTime(time.minusMinutes(minutes), time, date.isPresent());
    }

    /** From the start of one time to the end of another. Either may take its date from the other. */
    static NoticeTime span(String first, String last, OffsetDateTime near) {
        NoticeTime from = parse(first, near);
        NoticeTime to = parse(last, near);
        if (!to.dated) {
            to = parse(last, from.start.plusHours(12));
        } else if (!from.dated) {
            from = parse(first, to.end.minusHours(12));
        }
        BadInput.unless(!to.end.isBefore(from.start), "the period ends before it starts.");
        return new NoticeTime(from.start, to.end, from.dated || to.dated);
    }

    /** The first date in some words. */
    static Optional<LocalDate> dateIn(String words) {
        return NoticePatterns.find(DATE_PART, words)
                .map(date -> date.group()
                        .replaceAll("(?i)(?<=\\d)(?:st|nd|rd|th)|,", "")
                        .replaceFirst("/(\\d\\d)$", "/20$1"))
                .map(date -> MarketTime.NEM.parse(date).toLocalDate());
    }

    static OffsetDateTime midnight(LocalDate day) {
        return day.atStartOfDay().atOffset(MarketTime.NEM.offset());
    }
}
