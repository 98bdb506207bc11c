package org.gridledger.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * Invented dispatch prices and flows that wander as real ones do, with a price jump every few hours. Those of {@link
 * SyntheticTable} are independent draws, which fire AEMO's automated test in most intervals.
 */
final class SteadyMonths {
    private static final DateTimeFormatter AEMO_TIME =
            DateTimeFormatter.ofPattern("'\"'uuuu/MM/dd HH:mm:ss'\"'", Locale.ROOT);
    private static final List<String> LINKS =
            List.of("N-Q-MNSP1", "NSW1-QLD1", "T-V-MNSP1", "V-S-MNSP1", "V-SA", "VIC1-NSW1");
    private static final int ONE_PRICE_JUMPS_IN = 500;

    private SteadyMonths() {}

    static void write(Path file, IntervalDays days) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(
                    "C,SETP.WORLD,SYNTHETIC,NOT_AEMO\nI,DISPATCH,PRICE,5,SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,RAISEREGRRP,LOWERREGRRP,MII_STATUS\n");
            for (int interval = 0; interval < days.intervals(); interval++) {
                for (String region : SyntheticTable.REGIONS) {
                    long cents = Math.round(9000 + 5000 * wave(interval))
                            + random.nextInt(2000)
                            + (random.nextInt(ONE_PRICE_JUMPS_IN) == 0 ? 60_000 : 0);
                    out.write("D,DISPATCH,PRICE,5," + AEMO_TIME.format(IntervalDays.endOf(interval)) + "," + region
                            + ",0," + BigDecimal.valueOf(cents, 2) + ",12.5,3.5,NOT_MII\n");
                }
            }
            out.write(
                    "I,DISPATCH,INTERCONNECTORRES,3,SETTLEMENTDATE,INTERCONNECTORID,INTERVENTION,METEREDMWFLOW,MWFLOW,MWLOSSES\n");
            for (int interval = 0; interval < days.intervals(); interval++) {
                for (String link : LINKS) {
                    long mw = Math.round(300 * wave(interval)) + random.nextInt(100);
                    out.write("D,DISPATCH,INTERCONNECTORRES,3," + AEMO_TIME.format(IntervalDays.endOf(interval)) + ","
                            + link + ",0," + mw + "," + mw + ",5\n");
                }
            }
            out.write("C,\"END OF REPORT\"," + (days.intervals() * (SyntheticTable.REGIONS.size() + LINKS.size()) + 4)
                    + "\n");
        }
    }

    private static double wave(int interval) {
        return Math.sin(2 * Math.PI * interval / IntervalDays.INTERVALS_A_DAY);
    }
}
