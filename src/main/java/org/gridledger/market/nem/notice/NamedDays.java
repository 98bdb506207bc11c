package org.gridledger.market.nem.notice;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.market.MarketTime;
import org.gridledger.text.BadInput;

/**
 * The first and last of the days that some words name, taken generously: a month with no day is the whole month.
 *
 * @param openStart whether the words may reach back further than {@code first}
 */
public record NamedDays(LocalDate first, LocalDate last, boolean openStart) {
    private static final String MONTH =
            "(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|(?-i:May|MAY)|June?|July?|Aug(?:ust)?"
                    + "|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)\\b";
    private static final int MAX_RANGE_CHARS = 60;
    private static final String ORDINAL = "(?:st|nd|rd|th)?";
    private static final Pattern DATE = NoticeWording.pattern(
            "(?<![\\w:./])(?:(?<iso>\\d{4}[-/]\\d\\d[-/]\\d\\d)|(?<numeric>\\d{1,2}/\\d{1,2}/(?:\\d{4}|\\d\\d))(?!\\w)"
                    + "|(?:(?<day>\\d{1,2})" + ORDINAL + "[-\\s](?:of )?)?(?<month>" + MONTH
                    + ")(?:,?[-\\s](?<year>(?:19|20)\\d\\d)\\b(?! ?hrs))?)");

    /** Stands for a date once it has been read. */
    private static final String READ = "\0";

    /** What is left of a date or a period in a form that is not read, such as {@code 04.03.2025} or {@code Q1 2025}. */
    private static final Pattern BROKEN_DATE =
            NoticeWording.pattern("\\d/|/\\d|\\d-\\d\\d?-\\d\\d|(?<!\\d)(?:19|20)\\d\\d(?!\\d| ?hrs| ?MW)");

    private static final Pattern DAY_WITHOUT_MONTH =
            NoticeWording.pattern("(?<![\\d.:])\\d{1,2}" + ORDINAL + " ?(?:to|until|and|-|,|&) ?" + READ);

    /** With only one day named, these words make it one end of a period. */
    private static final Pattern REACHES_BACK = NoticeWording.pattern(
            "\\b(?:until|ended|before|prior|earlier|preceding|previous|past|last|up to|yesterday|days|weeks?|months?|years?)\\b");

    private static final Pattern REACHES_ON = NoticeWording.pattern(
            "\\b(?:since|onward|beg[aiu]n|start|commenc|continu|ongoing|further notice|after|next|days|week|month|year)");

    /** Those of a notice, apart from its "Issued by" line; empty if it names none. */
    public static Optional<NamedDays> of(OffsetDateTime published, String subject, String text) {
        NoticeWording notice = new NoticeWording(published, subject, text);
        return in(
                NoticeReader.ISSUED_BY
                        .matcher(notice.subject() + "\n" + notice.text())
                        .replaceAll(""),
                notice.issued().toLocalDate());
    }

    private static Optional<NamedDays> in(String words, LocalDate issued) {
        String rest = DATE.matcher(words).replaceAll(READ);
        boolean broken = BROKEN_DATE.matcher(rest).find();
        List<List<LocalDate>> named = new ArrayList<>();
        for (Matcher date = DATE.matcher(words); date.find(); ) {
            try {
                named.add(daysOf(date, endOfNextDate(date.end(), words).orElse(issued)));
            } catch (BadInput | DateTimeException impossible) {
                broken = true;
            }
        }
        if (named.isEmpty()) {
            return Optional.empty();
        }
        NavigableSet<LocalDate> days =
                named.stream().flatMap(List::stream).collect(Collectors.toCollection(TreeSet::new));
        boolean alone = named.size() == 1;
        if (DAY_WITHOUT_MONTH.matcher(rest).find()) {
            days.add(days.first().withDayOfMonth(1));
            alone = false;
        }
        if (broken || (alone && REACHES_ON.matcher(rest).find())) {
            days.add(Collections.max(List.of(issued, days.last())));
        }
        return Optional.of(new NamedDays(
                days.first(),
                days.last(),
                broken || (alone && REACHES_BACK.matcher(rest).find())));
    }

    /** The end of the month of the next date that has a year, as in "28 December to 3 January 2025". */
    private static Optional<LocalDate> endOfNextDate(int place, String words) {
        Matcher next = DATE.matcher(words).region(place, Math.min(words.length(), place + MAX_RANGE_CHARS));
        return next.find() && next.group("year") != null
                ? Optional.of(
                        monthOf(next, Integer.parseInt(next.group("year"))).atEndOfMonth())
                : Optional.empty();
    }

    private static YearMonth monthOf(Matcher date, int year) {
        return YearMonth.from(MarketTime.NEM.parse("1 " + date.group("month").substring(0, 3) + " " + year));
    }

    /** A date with no year takes the last one that does not put it after {@code latest}. */
    private static List<LocalDate> daysOf(Matcher date, LocalDate latest) {
        if (date.group("iso") != null) {
            return List.of(LocalDate.parse(date.group("iso").replace('/', '-')));
        }
        if (date.group("numeric") != null) {
            return NoticeTime.dateIn(date.group()).stream().toList();
        }
        YearMonth month =
                monthOf(date, date.group("year") == null ? latest.getYear() : Integer.parseInt(date.group("year")));
        if (date.group("year") == null && month.isAfter(YearMonth.from(latest))) {
            month = month.minusYears(1);
        }
        return date.group("day") == null
                ? List.of(month.atDay(1), month.atEndOfMonth())
                : List.of(month.atDay(Integer.parseInt(date.group("day"))));
    }
}
