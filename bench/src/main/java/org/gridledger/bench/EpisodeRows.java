package org.gridledger.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.bench.BenchWorkspace.NamedSide;
import org.gridledger.bench.TimedProcess.Result;
import org.gridledger.text.Text;

/** Finding episodes, and what the stored caches add to an import. */
final class EpisodeRows {
    private static final int COLD_STARTS_A_RUN = 3;
    private static final String HEAP = "-Xmx256m";
    private static final String NO_CACHES = "-Dgridledger.caches=off";
    private static final Pattern FOUND = Pattern.compile("Found: +([\\d,]+) episode");

    private EpisodeRows() {}

    static void episodes(BenchWorkspace workspace) throws Exception {
        Path year = spikyLedger(workspace, 1);
        Path decade = spikyLedger(workspace, BenchWorkspace.YEARS);
        Path table = workspace.kept(
                "spiky.duckdb",
                file -> TimedProcess.java(DuckDbDays.class, file, SpikyYears.file(workspace, BenchWorkspace.YEARS))
                        .run());
        int spikes = SpikyYears.spikes(workspace.years(BenchWorkspace.YEARS));
        List<Double> queryMillis = new ArrayList<>();
        double[] millis = workspace.compare(
                workspace.runs() * COLD_STARTS_A_RUN,
                "ms",
                new NamedSide(
                        "gridledger interval, on one year",
                        () -> 1000
                                * TimedProcess.gridledger(
                                                year,
                                                "interval",
                                                SpikyYears.endOf(
                                                        workspace.years(1).intervals() / 2))
                                        .run()
                                        .seconds()),
                new NamedSide("gridledger episodes, on one year", listing(year, workspace.years(1), HEAP)),
                new NamedSide(
                        "gridledger episodes, on ten years",
                        listing(decade, workspace.years(BenchWorkspace.YEARS), HEAP)),
                new NamedSide("DuckDB grouping ten years, with its JVM's start", () -> {
                    Result result = TimedProcess.java(DuckDbDays.class, table).run();
                    BenchResults.requireSame("DuckDB", String.valueOf(spikes), result.lastLine());
                    queryMillis.add(1000
                            * Double.parseDouble(
                                    result.output().lines().findFirst().orElseThrow()));
                    return 1000 * result.seconds();
                }));
        double query = BenchResults.median("DuckDB grouping ten years, without its JVM's start", queryMillis, "ms");
        BenchResults.atMost("time for a year, against an interval's", millis[1] / millis[0], 3, 1.5);
        BenchResults.atMost("time for ten years, against one", millis[2] / millis[1], 2, 1.2);
        BenchResults.figure("=> time for ten years, against DuckDB's with its start", millis[2] / millis[3], "x");
        BenchResults.figure("=> time for ten years, against DuckDB's without", millis[2] / query, "x");
    }

    private static Path spikyLedger(BenchWorkspace workspace, int years) throws Exception {
        Path ledger = SpikyYears.ledger(workspace, years, years);
        BenchResults.figure(
                "Stored caches of " + Text.count(years, "year"), LedgerFiles.cacheBytes(ledger) / 1e6, "MB");
        return ledger;
    }

    /**
     * Checks that every spike in a ledger of {@link SpikyYears} is found, and gives a way to time the listing of all its
     * episodes, in milliseconds. Notices make further episodes, so the whole list may be longer.
     */
    static BenchWorkspace.Side listing(Path ledger, IntervalDays prices, String javaOptions) throws Exception {
        TimedProcess episodes = TimedProcess.gridledger(ledger, "episodes").with(javaOptions);
        int spikes = SpikyYears.spikes(prices);
        BenchResults.requireSame(
                "Counting the spikes",
                spikes,
                found(episodes.and("--kinds=price-spike").run()));
        return () -> {
            Result result = episodes.run();
            BenchResults.requireSame(result.output(), true, found(result) >= spikes);
            return 1000 * result.seconds();
        };
    }

    private static int found(Result episodes) {
        Matcher found = FOUND.matcher(episodes.output());
        return found.find() ? Integer.parseInt(found.group(1).replace(",", "")) : 0;
    }

    static void summaries(BenchWorkspace workspace) throws Exception {
        importCost(workspace, "DISPATCHPRICE", workspace.file(SyntheticTable.PRICES, workspace.year(0)));
        importCost(workspace, "prices and demand", SpikyYears.file(workspace, 1));
    }

    private static void importCost(BenchWorkspace workspace, String what, Path file) throws Exception {
        double[] seconds = workspace.compare(
                workspace.runs(),
                "s",
                new NamedSide("Importing a year of " + what, () -> imported(workspace, file, true)),
                new NamedSide("The same, with caches off", () -> imported(workspace, file, false)));
        BenchResults.atMost("time with caches, against without", seconds[0] / seconds[1], 1.15, 1.05);
    }

    private static double imported(BenchWorkspace workspace, Path file, boolean caches) throws Exception {
        Path ledger = workspace.fresh("import.db");
        TimedProcess importing = ImportRows.importing(ledger, BenchWorkspace.cached(file));
        double seconds = importing
                .with(importing.javaOptions() + (caches ? "" : " " + NO_CACHES))
                .run()
                .seconds();
        BenchResults.requireSame("Looking for stored caches", caches, LedgerFiles.cacheBytes(ledger) > 0);
        return seconds;
    }
}
