package org.gridledger.app.demo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gridledger.app.ImporterFactory;
import org.gridledger.app.LedgerEngine;
import org.gridledger.importing.FileResult;
import org.gridledger.importing.ImportOptions;
import org.gridledger.importing.Importer;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.nem.episodes.EpisodesQuery;

/**
 * An invented week of spot prices and market notices, in which the demo finds episodes. It is dated before the market
 * opened, so that it can never be mixed up with AEMO's data. Changing a figure would add rivals to an existing demo ledger.
 */
public final class SyntheticWeek {
    private static final LocalDate MONDAY = LocalDate.of(1998, 8, 3);
    private static final int HALF_HOURS_IN_A_DAY = 48;
    static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuu/MM/dd HH:mm:ss", Locale.ROOT);
    private static final String NOTICES = "synthetic-week-notices.json";

    /** A day's demand, as a percentage of a region's usual level, for every two hours from midnight. */
    private static final List<Integer> DAILY_SHAPE = List.of(84, 76, 78, 98, 110, 104, 98, 96, 106, 122, 114, 96, 84);

    private static final Map<Region, Integer> USUAL_DEMAND_MW =
            Map.of(Region.NSW1, 7600, Region.QLD1, 5200, Region.SA1, 1500, Region.TAS1, 1100, Region.VIC1, 5400);

    /** Prices that replace the usual ones, for consecutive half hours from the one that starts at an hour of a day. */
    private record UnusualPrices(Region region, DayOfWeek day, int hour, List<Integer> prices) {}

    private static final List<UnusualPrices> UNUSUAL = List.of(
            new UnusualPrices(Region.QLD1, DayOfWeek.MONDAY, 18, List.of(1450, 320)),
            new UnusualPrices(Region.VIC1, DayOfWeek.WEDNESDAY, 17, List.of(3800, 4950, 4950, 4200, 1900, 410)),
            new UnusualPrices(Region.SA1, DayOfWeek.WEDNESDAY, 17, List.of(2100, 4600, 4400, 1300, 350)),
            new UnusualPrices(Region.NSW1, DayOfWeek.THURSDAY, 18, List.of(2600, 3900, 1150)),
            new UnusualPrices(Region.TAS1, DayOfWeek.FRIDAY, 7, List.of(2250, 1200)),
            new UnusualPrices(Region.SA1, DayOfWeek.SUNDAY, 12, List.of(-620, -950, -950, -700)));

    private SyntheticWeek() {}

    /** Imports the week as any other files would be, so doing it again adds nothing. */
    public static List<FileResult> importInto(LedgerEngine engine) throws IOException {
        Importer importer = ImporterFactory.of(engine);
        List<FileResult> results = new ArrayList<>(List.of(importText(importer, "prices", prices())));
        try (InputStream notices =
                Objects.requireNonNull(SyntheticWeek.class.getResourceAsStream("/examples/" + NOTICES))) {
            results.add(importer.importStream(NOTICES, notices, ImportOptions.DEFAULT));
        }
        results.add(importText(importer, "evening", SyntheticEvening.report()));
        return results;
    }

    private static FileResult importText(Importer importer, String name, String csv) throws IOException {
        try (InputStream bytes = new ByteArrayInputStream(csv.getBytes(StandardCharsets.UTF_8))) {
            return importer.importStream("synthetic-week-" + name + ".csv", bytes, ImportOptions.DEFAULT);
        }
    }

    public static EpisodesQuery episodes() {
        return new EpisodesQuery(start(), start().plusWeeks(1), null, null, null);
    }

    /** In the layout of AEMO's price and demand files. */
    private static String prices() {
        StringBuilder csv = new StringBuilder("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n");
        for (int halfHour = 0; halfHour < 7 * HALF_HOURS_IN_A_DAY; halfHour++) {
            for (Region region : Thresholds.REGIONS) {
                csv.append(region + "," + STAMP.format(start().plusMinutes(30L * (halfHour + 1))) + ","
                        + demandMw(region, halfHour) + "," + price(region, halfHour) + ",TRADE\n");
            }
        }
        return csv.toString();
    }

    /** A half hour is counted from the start of the week, from 0. */
    static int demandMw(Region region, int halfHour) {
        return USUAL_DEMAND_MW.getOrDefault(region, 0) * percentOfUsual(halfHour) / 100;
    }

    static int price(Region region, int halfHour) {
        return unusualPrice(region, halfHour).orElse(usualPrice(region, halfHour));
    }

    static int usualPrice(Region region, int halfHour) {
        return percentOfUsual(halfHour) - 60 + demandMw(region, halfHour) % 9;
    }

    private static int percentOfUsual(int halfHour) {
        int ofDay = halfHour % HALF_HOURS_IN_A_DAY;
        return (DAILY_SHAPE.get(ofDay / 4) * (4 - ofDay % 4) + DAILY_SHAPE.get(ofDay / 4 + 1) * (ofDay % 4)) / 4;
    }

    private static Optional<Integer> unusualPrice(Region region, int halfHour) {
        for (UnusualPrices unusual : UNUSUAL) {
            int index = halfHour - (unusual.day.getValue() - 1) * HALF_HOURS_IN_A_DAY - unusual.hour * 2;
            if (unusual.region == region && index >= 0 && index < unusual.prices.size()) {
                return Optional.of(unusual.prices.get(index));
            }
        }
        return Optional.empty();
    }

    static OffsetDateTime start() {
        return MONDAY.atStartOfDay().atOffset(MarketTime.NEM.offset());
    }
}
