package org.gridledger.market;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** The ways that people and AEMO write a time. Numeric dates are year first or day first, never month first. */
final class TimeParser {
    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2999;

    /** The offset's plus sign may be a space, which is what a URL's query turns it into. */
    private static final String TIME =
            "(?:[T ,]+(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d{1,9})?)?"
                    + " ?(?<half>[AP]M)?(?: ?(?<zone>Z|UTC|GMT|AWST|AEST)| ?(?<sign>[-+ ])(?<offset>\\d\\d(?::?\\d\\d)?))?)?";

    private static final List<Pattern> SPELLINGS = Stream.of(
                    "(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})",
                    "(?<day>\\d{1,2})[-/. ](?<month>\\d{1,2}|[A-Z]{3,9})[-/. ](?<year>\\d{4})")
            .map(date -> Pattern.compile(date + TIME, Pattern.CASE_INSENSITIVE))
            .toList();

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private static final Pattern HEDGED = Pattern.compile("(?i)about|around|approx|circa|~");

    private static final Pattern MONTH_IN_FIGURES = Pattern.compile("\\d{4}[-/](?:0?[1-9]|1[0-2])");
    private static final Pattern MONTH_IN_WORDS = Pattern.compile("[A-Za-z]{3,9}[- ]\\d{4}");

    private TimeParser() {}

    static Optional<String> firstDayIfMonthAlone(String text) {
        return MONTH_IN_FIGURES.matcher(text).matches()
                ? Optional.of(text + "-01")
                : Optional.of("1 " + text)
                        .filter(any -> MONTH_IN_WORDS.matcher(text).matches());
    }

    static OffsetDateTime parse(String text, ZoneOffset market) {
        OffsetDateTime usual = inFixedColumns(text, market);
        return usual != null ? usual : inAnySpelling(text, market);
    }

    /** A short cut for the spellings met by the million: AEMO's, the ledger's own, and those of the API's callers. */
    private static @Nullable OffsetDateTime inFixedColumns(String text, ZoneOffset market) {
        boolean zoned = fits(text, "2ddd-dd-ddTdd:dd:dd+dd:00");
        boolean toMinute = fits(text, "2ddd-dd-ddTdd:dd");
        if (!zoned && !toMinute && !fits(text, "2ddd/dd/dd dd:dd:dd") && !fits(text, "2ddd-dd-ddTdd:dd:dd")) {
            return null;
        }
        try {
            return LocalDate.of(digits(text, 0, 4), digits(text, 5, 7), digits(text, 8, 10))
                    .atTime(digits(text, 11, 13), digits(text, 14, 16), toMinute ? 0 : digits(text, 17, 19))
                    .atOffset(zoned ? ZoneOffset.ofHours(digits(text, 20, 22)) : market);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static boolean fits(String text, String shape) {
        boolean fits = text.length() == shape.length();
        for (int i = 0; fits && i < shape.length(); i++) {
            char c = text.charAt(i);
            fits = shape.charAt(i) == 'd' ? c >= '0' && c <= '9' : c == shape.charAt(i);
        }
        return fits;
    }

    private static int digits(String text, int start, int end) {
        int number = 0;
        for (int i = start; i < end; i++) {
            number = 10 * number + text.charAt(i) - '0';
        }
        return number;
    }

    private static OffsetDateTime inAnySpelling(String text, ZoneOffset market) {
        String spaced = SPACES.matcher(
                        text.replace('\u00a0', ' ').replace('\u202f', ' ').strip())
                .replaceAll(" ");
        for (Pattern spelling : SPELLINGS) {
            Matcher parts = spelling.matcher(spaced);
            if (parts.matches()) {
                try {
                    return assemble(parts, market);
                } catch (DateTimeException e) {
                    throw new BadInput(Text.quoted(text) + " is not a real date and time." + monthFirstHint(parts));
                }
            }
        }
        throw new BadInput(Text.quoted(text) + " is not a time. Write it like 2014-05-22 09:00, with a four-digit year."
                + (HEDGED.matcher(spaced).find()
                        ? " If an entry's time is a rough one, give it precision: approximate."
                        : ""));
    }

    private static OffsetDateTime assemble(Matcher parts, ZoneOffset market) {
        int year = number(parts, "year");
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw new DateTimeException("year");
        }
        LocalDate day = LocalDate.of(year, month(parts.group("month")), number(parts, "day"));
        int hour = hour(parts);
        int minute = number(parts, "minute");
        int second = number(parts, "second");
        boolean endOfDay = hour == 24 && minute == 0 && second == 0;
        LocalDateTime local = endOfDay ? day.plusDays(1).atStartOfDay() : day.atTime(hour, minute, second);
        return local.atOffset(offset(parts, market));
    }

    private static int hour(Matcher parts) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half == null) {
            return hour;
        }
        if (hour < 1 || hour > 12) {
            throw new DateTimeException("hour");
        }
        return hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
    }

    private static ZoneOffset offset(Matcher parts, ZoneOffset market) {
        if (parts.group("offset") != null) {
            return ZoneOffset.of((parts.group("sign").equals("-") ? "-" : "+") + parts.group("offset"));
        }
        String zone = parts.group("zone");
        if (zone == null) {
            return market;
        }
        return switch (zone.toUpperCase(Locale.ROOT)) {
            case "AWST" -> MarketTime.WEM.offset();
            case "AEST" -> MarketTime.NEM.offset();
            default -> ZoneOffset.UTC;
        };
    }

    private static Month month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Month.of(Integer.parseInt(text));
        }
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("month"));
    }

    private static String monthFirstHint(Matcher parts) {
        boolean swapped = parts.group("month").matches("1[3-9]|[23]\\d") && number(parts, "day") <= 12;
        return swapped ? " It looks month first, but dates are read day first. Write it like 2014-05-22 09:00." : "";
    }

    private static int number(Matcher parts, String group) {
        String digits = parts.group(group);
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
