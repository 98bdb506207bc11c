package org.gridledger.report.incident;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.regex.Pattern;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Qualified;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Words a report's times. Where the window lies within one day, a time on that day is given without its date. */
final class ReportTimes {
    private static final Pattern DATE = Pattern.compile("\\b\\d{1,2} [A-Z][a-z]{2} \\d{4}\\b");

    private final @Nullable LocalDate onlyDay;

    ReportTimes(IntervalRange window) {
        LocalDate first = window.from().toLocalDate();
        this.onlyDay = window.to().minusSeconds(1).toLocalDate().equals(first) ? first : null;
    }

    /** {@code 08:00 to 09:05 on 22 May 2014}, or {@code 19 May 2009 to 15 January 2010}. */
    static String span(OffsetDateTime from, OffsetDateTime to) {
        if (from.toLocalDate().equals(to.toLocalDate())) {
            return MarketTime.clock(from) + " to " + dated(to, TimePrecision.EXACT);
        }
        return isMidnight(from) && isMidnight(to)
                ? "the start of " + day(from) + " to the end of " + day(to.minusDays(1))
                : dated(from, TimePrecision.EXACT) + " to " + dated(to, TimePrecision.EXACT);
    }

    static String day(OffsetDateTime time) {
        return MarketTime.fullDay(time.toLocalDate());
    }

    /** Older ledgers hold a date alone as its midnight, with nothing to tell the two apart. A report never claims the midnight. */
    static TimePrecision shownPrecision(OffsetDateTime time, TimePrecision recorded) {
        return recorded == TimePrecision.EXACT && isMidnight(time) ? TimePrecision.DAY : recorded;
    }

    /** An entry's time, for a table. */
    static String ofEntry(OffsetDateTime time, TimePrecision recorded) {
        return shownPrecision(time, recorded).plain(time);
    }

    /** {@code 13:08 on 13 February 2024}. */
    static String dated(OffsetDateTime time, TimePrecision precision) {
        return isDateAlone(time, precision) ? precision.date(time) : precision.clock(time) + " on " + day(time);
    }

    private static boolean isDateAlone(OffsetDateTime time, TimePrecision precision) {
        return !precision.hasClock() || (precision == TimePrecision.APPROXIMATE && isMidnight(time));
    }

    /** {@code On 31 March 2025}, {@code About 31 March 2025} or {@code In August 2016}, to open a sentence. */
    static String onDate(OffsetDateTime time, TimePrecision precision) {
        String date = precision.date(time);
        return Text.capitalised(
                date.startsWith("about") ? date : (precision == TimePrecision.MONTH ? "in " : "on ") + date);
    }

    /** {@code 13:08}, with its date unless that goes without saying. */
    String of(OffsetDateTime time, TimePrecision precision) {
        return !isDateAlone(time, precision) && time.toLocalDate().equals(onlyDay)
                ? precision.clock(time)
                : dated(time, precision);
    }

    String of(OffsetDateTime time) {
        return of(time, TimePrecision.EXACT);
    }

    /** A time with its doubts. One that is only roughly known may be a date alone, whose midnight is left unsaid. */
    String of(Qualified<OffsetDateTime> time) {
        return time.text(known -> of(known, precisionOf(time)));
    }

    static String dated(Qualified<OffsetDateTime> time) {
        return time.text(known -> dated(known, precisionOf(time)));
    }

    /** {@code at about 13:08}, given the time in words. */
    static String withPreposition(Qualified<OffsetDateTime> time, String words) {
        return (precisionOf(time) == TimePrecision.DAY ? "on " : "at ") + words;
    }

    /** {@code from 08:10 to 09:00}, or {@code from 08:10, with no end on record}. */
    String period(Qualified<OffsetDateTime> from, Qualified<OffsetDateTime> to) {
        return Qualified.period(from, to, time -> of(time, precisionOf(from)), time -> of(time, precisionOf(to)));
    }

    private static TimePrecision precisionOf(Qualified<OffsetDateTime> time) {
        return time.has(Doubt.Kind.ABOUT) && time.matches(ReportTimes::isMidnight)
                ? TimePrecision.DAY
                : TimePrecision.EXACT;
    }

    /** {@code at 13:08}, or {@code on 2 May 2014}. */
    String at(OffsetDateTime time, TimePrecision precision) {
        TimePrecision shown = shownPrecision(time, precision);
        return shown.preposition() + of(time, shown);
    }

    /** Generated words with the window's date left out before each time, unless they name another day too. */
    String shortened(String words) {
        if (onlyDay == null) {
            return words;
        }
        String day = MarketTime.day(onlyDay);
        return DATE.matcher(words).results().allMatch(date -> date.group().equals(day))
                ? words.replaceAll("\\b" + day + " (?!00:00)(?=\\d\\d:\\d\\d)", "")
                : words;
    }

    /** The same for the cells of a table that hold only a time. */
    Table shortened(Table table) {
        return new Table(
                table.caption(),
                table.columns(),
                table.rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> cell.runs().isEmpty()
                                                && cell.text()
                                                        .matches(
                                                                "(about |after |no later than )?\\d+ \\w+ \\d+ [\\d:]+( AWST)?")
                                        ? Cell.of(shortened(cell.text()))
                                        : cell)
                                .toList())
                        .toList());
    }

    String legend() {
        return onlyDay == null ? "" : " A time with no date is on " + MarketTime.fullDay(onlyDay) + ".";
    }

    private static boolean isMidnight(OffsetDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT);
    }
}
