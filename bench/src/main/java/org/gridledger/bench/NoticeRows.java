package org.gridledger.bench;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gridledger.bench.BenchWorkspace.NamedSide;
import org.gridledger.bench.TimedProcess.Result;

/** What notices cost: a year of prices with the eleven years of notices that end with it, against the same with none. */
final class NoticeRows {
    private static final int YEARS_OF_NOTICES = 11;
    private static final int EPISODE_STARTS_A_RUN = 2;
    private static final int INTERVAL_STARTS_A_RUN = 5;
    private static final Pattern PRICE = Pattern.compile("(?m)^(?:NSW|QLD|SA|TAS|VIC)1 +-?\\$[\\d,]+\\.\\d\\d");

    private NoticeRows() {}

    static void measure(BenchWorkspace workspace) throws Exception {
        Path with = SpikyYears.ledger(workspace, 1, YEARS_OF_NOTICES);
        Path without = SpikyYears.ledger(workspace, 1, 0);
        episodes(workspace, with, without);
        HomePageLoads.compare(workspace, with, without);
        int intervals = workspace.years(1).intervals();
        int week = 7 * IntervalDays.INTERVALS_A_DAY;
        interval(workspace, with, without, "an early interval", 0, week);
        interval(workspace, with, without, "a late interval", intervals - week, intervals);
    }

    private static void episodes(BenchWorkspace workspace, Path with, Path without) throws Exception {
        double[] millis = workspace.compare(
                workspace.runs() * EPISODE_STARTS_A_RUN,
                "ms",
                new NamedSide(
                        "gridledger episodes, with eleven years of notices",
                        EpisodeRows.listing(with, workspace.years(1), "")),
                new NamedSide("The same, with none", EpisodeRows.listing(without, workspace.years(1), "")));
        BenchResults.atMost("time for episodes, against none", millis[0] / millis[1], 4, 2);
    }

    /** Both ledgers are asked about the same intervals, drawn from a range, and must give the same prices. */
    private static void interval(BenchWorkspace workspace, Path with, Path without, String what, int from, int to)
            throws Exception {
        List<String> pricesWith = new ArrayList<>();
        List<String> pricesWithout = new ArrayList<>();
        double[] millis = workspace.compare(
                workspace.runs() * INTERVAL_STARTS_A_RUN,
                "ms",
                new NamedSide("Looking up " + what + " from cold, with notices", lookups(with, from, to, pricesWith)),
                new NamedSide("The same, with none", lookups(without, from, to, pricesWithout)));
        BenchResults.requireSame("The ledger with notices", pricesWithout, pricesWith);
        BenchResults.atMost("time for " + what + ", against none", millis[0] / millis[1], 1.5, 1.1);
    }

    private static BenchWorkspace.Side lookups(Path ledger, int from, int to, List<String> prices) {
        PrimitiveIterator.OfInt intervals =
                new SplittableRandom(1).ints(from, to).iterator();
        return () -> {
            LocalDateTime interval = SpikyYears.endOf(intervals.nextInt());
            Result result =
                    TimedProcess.gridledger(ledger, "interval", interval).run();
            List<String> found = PRICE.matcher(result.output())
                    .results()
                    .map(MatchResult::group)
                    .toList();
            BenchResults.requireSame(result.output(), SyntheticTable.REGIONS.size(), found.size());
            prices.addAll(found);
            return 1000 * result.seconds();
        };
    }
}
