package org.gridledger.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Invented five-minute prices and demand for five regions, from October 2021 on. Every third day has a spike in one
 * region, so the right episodes are known without the product.
 */
final class SpikyYears {
    private static final LocalDateTime START = LocalDateTime.of(2021, 10, 1, 0, 0);
    private static final DateTimeFormatter AEMO_TIME = DateTimeFormatter.ofPattern("uuuu/MM/dd HH:mm:ss", Locale.ROOT);
    private static final int DAYS_BETWEEN_SPIKES = 3;
    private static final int FIRST_SPIKE_INTERVAL = 210;
    private static final int SPIKE_INTERVALS = 6;

    private SpikyYears() {}

    static Path file(BenchWorkspace workspace, int years) throws Exception {
        return workspace.kept(
                "spiky-" + years + ".csv",
                file -> write(file, 0, workspace.years(years).intervals()));
    }

    /** A ledger of some years of these prices, and some years of notices that end when the prices do. */
    static Path ledger(BenchWorkspace workspace, int years, int yearsOfNotices) throws Exception {
        LocalDateTime end = START.plusDays(workspace.years(years).count());
        return workspace.kept("spiky-" + years + "-notices-" + yearsOfNotices + ".db", ledger -> {
            ImportRows.importing(ledger, file(workspace, years)).run();
            if (yearsOfNotices > 0) {
                LocalDateTime from =
                        end.minusDays(workspace.years(yearsOfNotices).count());
                ImportRows.importing(ledger, SyntheticNotices.folder(workspace, from, end))
                        .run();
                SyntheticNotices.requireRead(ledger, end);
            }
        });
    }

    static LocalDateTime endOf(int interval) {
        return START.plusMinutes(5L * (interval + 1));
    }

    static int spikes(IntervalDays days) {
        return (days.count() + DAYS_BETWEEN_SPIKES - 1) / DAYS_BETWEEN_SPIKES;
    }

    static Path write(Path file, int firstInterval, int intervals) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n");
            for (int interval = firstInterval; interval < firstInterval + intervals; interval++) {
                int day = interval / IntervalDays.INTERVALS_A_DAY;
                int sinceSpike = interval % IntervalDays.INTERVALS_A_DAY - FIRST_SPIKE_INTERVAL;
                String end = AEMO_TIME.format(endOf(interval));
                for (int row = 0; row < SyntheticTable.REGIONS.size(); row++) {
                    boolean spike = day % DAYS_BETWEEN_SPIKES == 0
                            && day % SyntheticTable.REGIONS.size() == row
                            && sinceSpike >= 0
                            && sinceSpike < SPIKE_INTERVALS;
                    long cents = spike ? random.nextLong(100_000, 1_500_000) : random.nextLong(-3_000, 25_000);
                    out.write(SyntheticTable.REGIONS.get(row) + "," + end + ","
                            + BigDecimal.valueOf(random.nextLong(100_000, 900_000), 2) + ","
                            + BigDecimal.valueOf(cents, 2) + ",TRADE\n");
                }
            }
        }
        return file;
    }
}
