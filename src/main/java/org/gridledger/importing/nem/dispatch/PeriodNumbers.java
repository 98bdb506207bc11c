package org.gridledger.importing.nem.dispatch;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.gridledger.importing.io.format.ImportSink;
import org.gridledger.importing.io.table.TableRow;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.TradingDay;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.text.BadInput;

/** Checks AEMO's numbers for a row's interval against its timestamp, which shows a wrong clock or another table. */
public final class PeriodNumbers {
    private static final String PERIOD = "PERIODID";
    private static final String DISPATCH_INTERVAL = "DISPATCHINTERVAL";

    private static final int INTERVALS_IN_A_HALF_HOUR = 6;

    /** A spreadsheet may round the eleven digits to something like 2.02401E+10, which says nothing of the interval. */
    private static final Pattern WHOLE = Pattern.compile("\\d{11}([.,]0+)?");

    private PeriodNumbers() {}

    /** {@code PERIODID} counts trading intervals from midnight. */
    static void check(TradingInterval interval, List<TableRow> rows) {
        int expected = interval.start().toLocalTime().toSecondOfDay() / 60 / interval.minutes() + 1;
        for (TableRow row : rows) {
            Integer period = row.optionalInteger(PERIOD);
            if (period != null && period != expected) {
                boolean inADay = period >= 1 && period <= 24 * 60 / interval.minutes();
                throw refusal(
                        row,
                        PERIOD,
                        period
                                + (inADay
                                        ? " is the period that ends at "
                                                + LocalTime.MIDNIGHT.plusMinutes((long) period * interval.minutes())
                                        : " is no period of a day"),
                        interval.end());
            }
        }
    }

    /** {@code DISPATCHINTERVAL} is the trading day, which starts at 04:00, and then the interval's number in it. */
    static void check(DispatchInterval interval, List<TableRow> rows, ImportSink sink) {
        long own = numberOf(interval);
        long number = own % 1000;
        String expected = Long.toString(own);
        for (TableRow row : rows) {
            String given = row.optionalText(DISPATCH_INTERVAL);
            if (given != null
                    && !given.startsWith(expected)
                    && WHOLE.matcher(given).matches()) {
                // An I row proves which table this is, and a wrong clock is out by whole half hours.
                boolean clockMayBeWrong =
                        (Integer.parseInt(given.substring(8, 11)) - number) % INTERVALS_IN_A_HALF_HOUR == 0;
                if (clockMayBeWrong || row.columns().version() == 0) {
                    throw refusal(
                            row, DISPATCH_INTERVAL, given + " names another interval than " + expected, interval.end());
                }
                sink.warn("its DISPATCHINTERVAL numbers do not agree with SETTLEMENTDATE, which was used.");
                return;
            }
        }
    }

    /** The same check for a table of units. A number that a spreadsheet has rounded is out by no whole half hours, or names no interval. */
    public static void refuseWrongClock(DispatchInterval interval, long given) {
        long own = numberOf(interval);
        if (given != own
                && given % 1000 >= 1
                && given % 1000 <= DispatchInterval.PER_DAY
                && (given % 1000 - own % 1000) % INTERVALS_IN_A_HALF_HOUR == 0) {
            throw new BadInput("column " + DISPATCH_INTERVAL + ": " + given + " names another interval than " + own
                    + wrongClock(interval.end()));
        }
    }

    private static long numberOf(DispatchInterval interval) {
        TradingDay day = TradingDay.of(interval);
        LocalDate date = day.date();
        return (date.getYear() * 10_000L + date.getMonthValue() * 100L + date.getDayOfMonth()) * 1000
                + day.periodOf(interval);
    }

    private static BadInput refusal(TableRow row, String column, String problem, OffsetDateTime end) {
        return row.refusal(column, problem + wrongClock(end));
    }

    private static String wrongClock(OffsetDateTime end) {
        return ", but SETTLEMENTDATE is " + MarketTime.plain(end)
                + " in NEM time (+10:00). Either its clock or offset is wrong, or this is a settlement table, which dates rows by the day. Import the times as AEMO wrote them.";
    }
}
