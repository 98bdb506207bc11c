package org.gridledger.market.nem;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.gridledger.market.MarketTime;

/** A table in AEMO's monthly archive, by which an "unknown" can name the file that would settle it. */
public record AemoFile(String table) {
    public static final AemoFile DISPATCH_PRICES = new AemoFile("DISPATCHPRICE");
    public static final AemoFile FLOWS = new AemoFile("DISPATCHINTERCONNECTORRES");
    public static final AemoFile CONSTRAINT_RESULTS = new AemoFile("DISPATCHCONSTRAINT");
    public static final AemoFile REGION_TOTALS = new AemoFile("DISPATCHREGIONSUM");
    public static final AemoFile SPOT_PRICES = new AemoFile("TRADINGPRICE");

    /** AEMO renamed its archives in this month, and their prices carry {@code MII_STATUS} from then on. */
    private static final YearMonth RENAMED = YearMonth.of(2024, 8);

    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMddHHmm", Locale.ROOT);

    /** The archive that holds an interval. A month's last interval carries the next month's date. */
    public String holding(DispatchInterval interval) {
        return of(YearMonth.from(interval.start()));
    }

    public String of(YearMonth month) {
        String stamp = month.toString().replace("-", "") + "010000.zip";
        return month.isBefore(RENAMED)
                ? "PUBLIC_DVD_" + table + "_" + stamp
                : "PUBLIC_ARCHIVE#" + table + "#FILE01#" + stamp;
    }

    /** What to import or record to learn whether an interval was subject to review. */
    public static String settlingReviewOf(DispatchInterval interval) {
        LocalDate day = interval.start().toLocalDate();
        if (YearMonth.from(day).isBefore(RENAMED)) {
            return "AEMO's market notices of " + MarketTime.day(day) + " (NEMITWEB1_MKTNOTICE_"
                    + day.toString().replace("-", "")
                    + ".R*), and record attest-reviews. The monthly archives carry no MII_STATUS before August 2024, but the dispatch report PUBLIC_DISPATCHIS_"
                    + STAMP.format(interval.end())
                    + "_*.zip may";
        }
        return "AEMO's " + DISPATCH_PRICES.holding(interval);
    }
}
