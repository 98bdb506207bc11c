package org.gridledger.market.nem;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.Map;
import org.gridledger.market.MarketTime;

/** A table in AEMO's monthly archive, by which an "unknown" can name the file that would settle it. */
public record AemoFile(String table) {
    public static final AemoFile DISPATCH_PRICES = new AemoFile("DISPATCHPRICE");
    public static final AemoFile FLOWS = new AemoFile("DISPATCHINTERCONNECTORRES");
    public static final AemoFile CONSTRAINT_RESULTS = new AemoFile("DISPATCHCONSTRAINT");
    public static final AemoFile REGION_TOTALS = new AemoFile("DISPATCHREGIONSUM");
    public static final AemoFile SPOT_PRICES = new AemoFile("TRADINGPRICE");

    public static final AemoFile UNIT_OUTPUT = new AemoFile("DISPATCH_UNIT_SCADA");
    public static final AemoFile UNIT_DISPATCH = new AemoFile("DISPATCHLOAD");
    public static final AemoFile OFFERS = new AemoFile("BIDPEROFFER_D");
    public static final AemoFile OFFER_PRICES = new AemoFile("BIDDAYOFFER_D");
    public static final AemoFile FIVE_MINUTE_FORECASTS = new AemoFile("P5MIN_REGIONSOLUTION");
    public static final AemoFile HALF_HOUR_FORECASTS = new AemoFile("PREDISPATCHPRICE");
    public static final AemoFile HALF_HOUR_SUPPLY_FORECASTS = new AemoFile("PREDISPATCHREGIONSUM");
    public static final AemoFile ALL_OFFER_PRICES = new AemoFile("BIDDAYOFFER");
    private static final AemoFile ALL_OFFERS = new AemoFile("BIDOFFERPERIOD");

    /** For a table that the dispatch report lacks, the report that has it. */
    private static final Map<AemoFile, String> REPORTS = Map.of(
            UNIT_OUTPUT,
            "DISPATCHSCADA",
            UNIT_DISPATCH,
            "NEXT_DAY_DISPATCH",
            OFFERS,
            "BIDMOVE_COMPLETE",
            OFFER_PRICES,
            "BIDMOVE_COMPLETE",
            FIVE_MINUTE_FORECASTS,
            "P5MIN",
            HALF_HOUR_FORECASTS,
            "PREDISPATCHIS",
            HALF_HOUR_SUPPLY_FORECASTS,
            "PREDISPATCHIS",
            ALL_OFFER_PRICES,
            "NEXT_DAY_OFFER_ENERGY",
            ALL_OFFERS,
            "NEXT_DAY_OFFER_ENERGY");

    /** AEMO renamed its archives in this month, and their prices carry {@code MII_STATUS} from then on. */
    private static final YearMonth RENAMED = YearMonth.of(2024, 8);

    private static final YearMonth FIRST_ARCHIVED = YearMonth.of(2009, 7);
    private static final YearMonth FIRST_BY_TABLE = YearMonth.of(2015, 1);

    /** The latest archive that NEMWEB is known to list, whatever a ledger's own dates say. */
    private static final YearMonth LAST_SEEN_ARCHIVED = YearMonth.of(2026, 3);

    /** The archive that holds an interval. A month's last interval carries the next month's date. */
    public String holding(DispatchInterval interval) {
        return of(YearMonth.from(interval.start()));
    }

    public String of(YearMonth month) {
        if (month.isBefore(FIRST_ARCHIVED)) {
            return (equals(SPOT_PRICES)
                            ? "price and demand files of " + month + ", which are on aemo.com.au"
                            : table + " for " + month + ", from another source")
                    + " (NEMWEB has no archive before July 2009)";
        }
        if (isArchivedWhole(month)) {
            return wholeArchiveOf(month);
        }
        String stamp = month.toString().replace("-", "") + "010000.zip";
        return month.isBefore(RENAMED)
                ? "PUBLIC_DVD_" + table + "_" + stamp
                : "PUBLIC_ARCHIVE#" + table + "#FILE01#" + stamp;
    }

    /** Whether NEMWEB offers a month only as one zip of all its tables. */
    public static boolean isArchivedWhole(YearMonth month) {
        return !month.isBefore(FIRST_ARCHIVED) && month.isBefore(FIRST_BY_TABLE);
    }

    public static String wholeArchiveOf(YearMonth month) {
        return "MMSDM_" + month.toString().replace('-', '_') + ".zip";
    }

    /** The table of every offer that was made, which was renamed for five-minute settlement. */
    public static AemoFile allOffersIn(DispatchInterval interval) {
        return TradingInterval.holding(interval).minutes() == 5 ? ALL_OFFERS : new AemoFile("BIDPEROFFER");
    }

    /** The dispatch engine's file of a trading day's price setters. */
    public static String priceSettersOf(LocalDate day) {
        return "NemPriceSetter_" + DateTimeFormatter.BASIC_ISO_DATE.format(day) + "_xml.zip";
    }

    /** Whether a month's archive had come out by a day. It is published around the 13th of the next month. */
    public static boolean isArchivedBy(YearMonth month, LocalDate today) {
        return !month.isAfter(LAST_SEEN_ARCHIVED)
                || today.isAfter(month.plusMonths(1).atDay(15));
    }

    /** The file that held an interval on a given day: the monthly archive, or else a daily, weekly or live report. */
    public String holding(DispatchInterval interval, LocalDate today) {
        LocalDate day = interval.start().toLocalDate();
        if (isArchivedBy(YearMonth.from(day), today)) {
            return holding(interval);
        }
        if (day.isAfter(today)) {
            return "reports from " + MarketTime.day(today.plusDays(1))
                    + " on, which had not been published when this ledger was last written";
        }
        DateTimeFormatter compact = DateTimeFormatter.BASIC_ISO_DATE;
        if (REPORTS.containsKey(this)) {
            return "PUBLIC_" + REPORTS.get(this) + "_" + compact.format(day) + "*.zip";
        }
        if (table.startsWith("TRADING")) {
            // A week's reports, Sunday to Saturday, are zipped on the second Sunday after it.
            LocalDate sunday = day.with(TemporalAdjusters.previousOrSame(DayOfWeek.SUNDAY));
            return today.isAfter(sunday.plusWeeks(2))
                    ? "PUBLIC_TRADINGIS_" + compact.format(sunday) + "_" + compact.format(sunday.plusDays(6)) + ".zip"
                    : "PUBLIC_TRADINGIS_" + compact.format(day) + "*.zip, the live reports";
        }
        return "PUBLIC_DISPATCHIS_" + compact.format(day)
                + (today.isAfter(day.plusDays(2)) ? ".zip" : "*.zip, the live reports");
    }

    /** As {@link #settlingReviewOf(DispatchInterval)}, but one answer for a whole file's intervals, among the files of a given day. */
    public static String settlingReviewOf(DispatchInterval interval, LocalDate today) {
        YearMonth month = YearMonth.from(interval.start());
        return month.isBefore(RENAMED)
                ? noticesOf(month) + ", and record attest-reviews"
                : "AEMO's " + DISPATCH_PRICES.holding(interval, today);
    }

    private static String noticesOf(YearMonth month) {
        return "AEMO's market notices of " + month
                + (month.isBefore(FIRST_BY_TABLE) ? "" : " (" + new AemoFile("MARKETNOTICEDATA").of(month) + ")");
    }

    /** What to import or record to learn whether an interval was subject to review. */
    public static String settlingReviewOf(DispatchInterval interval) {
        YearMonth month = YearMonth.from(interval.start());
        return month.isBefore(RENAMED)
                ? noticesOf(month)
                        + ", and record attest-reviews. The monthly archives carry no MII_STATUS before August 2024"
                : "AEMO's " + DISPATCH_PRICES.holding(interval);
    }
}
