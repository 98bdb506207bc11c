package org.gridledger.bench;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A ledger of prices, flows and notices, imported a year at a time, with a reviewed incident in every week. */
final class MarketYears {
    private static final int WEEK = 7 * IntervalDays.INTERVALS_A_DAY;
    private static final int INCIDENT_INTERVALS = 12;
    private static final String INCIDENT = """
        - {command: open-incident, at: %2$s, incident: %1$s, title: Synthetic, from: %2$s, to: %4$s}
        - {command: trigger-mii-review, at: %2$s, incident: %1$s, interval: %3$s}
        - {command: confirm-price, at: %3$s, incident: %1$s, interval: %3$s}
        - {command: record-check, at: %4$s, incident: %1$s, check: Synthetic, result: followed}
        """;

    private MarketYears() {}

    static Path ledger(BenchWorkspace workspace, int years) throws Exception {
        return workspace.kept("years-" + years + ".db", ledger -> fill(workspace, ledger, years));
    }

    /** Gives the seconds that each year's prices, flows and notices took to import. */
    static List<Double> fill(BenchWorkspace workspace, Object ledger, int years) throws Exception {
        List<Double> seconds = new ArrayList<>();
        IntervalDays all = workspace.years(years);
        SyntheticNotices notices = SyntheticNotices.between(
                all.start(),
                all.end(),
                IntStream.range(0, incidents(workspace, years))
                        .mapToObj(MarketYears::reviewedInterval)
                        .collect(Collectors.toSet()));
        for (int year = 0; year < years; year++) {
            IntervalDays days = workspace.year(year);
            List<Path> files =
                    List.of(workspace.file(SyntheticTable.PRICES, days), workspace.file(SyntheticTable.FLOWS, days));
            seconds.add(ImportRows.importing(ledger, files.get(0))
                    .and(files.get(1), notices.write(workspace.fresh("year-of-notices"), days.start(), days.end()))
                    .run()
                    .seconds());
            if (year > 0) {
                files.forEach(BenchWorkspace::delete);
            }
        }
        String log = IntStream.range(0, incidents(workspace, years))
                .mapToObj(week -> INCIDENT.formatted(
                        incident(week),
                        IntervalDays.endOf(week * WEEK),
                        reviewedInterval(week),
                        IntervalDays.endOf(week * WEEK + INCIDENT_INTERVALS)))
                .collect(Collectors.joining());
        ImportRows.importing(ledger, Files.writeString(workspace.fresh("incidents.yaml"), log))
                .run();
        SyntheticNotices.requireRead(ledger, all.end());
        return seconds;
    }

    private static LocalDateTime reviewedInterval(int week) {
        return IntervalDays.endOf(week * WEEK + 1);
    }

    static int incidents(BenchWorkspace workspace, int years) {
        return workspace.years(years).intervals() / WEEK;
    }

    static String incident(int week) {
        return "synthetic-" + week;
    }

    /** Holds an answer's prices to those that the generator made. */
    static void requirePrices(String who, int interval, Function<String, BigDecimal> priceIn) {
        for (int row = 0; row < SyntheticTable.REGIONS.size(); row++) {
            BenchResults.requireSame(
                    who,
                    SyntheticTable.PRICES.figure(interval, row),
                    priceIn.apply(SyntheticTable.REGIONS.get(row))
                            .movePointRight(SyntheticTable.DECIMALS)
                            .longValueExact());
        }
    }
}
