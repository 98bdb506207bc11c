package org.gridledger.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridledger.bench.BenchWorkspace.NamedSide;
import org.gridledger.bench.TimedProcess.Result;
import org.gridledger.text.Text;

/** Finding episodes, and what the daily summaries cost and save. */
final class EpisodeRows {
    private static final int COLD_STARTS_A_RUN = 3;
    private static final int INCIDENT_MONTHS = 8;
    private static final String NO_SUMMARIES = "-Dgridledger.summaries=off";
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
                new NamedSide(
                        "gridledger episodes, on one year", () -> listed(year, SpikyYears.spikes(workspace.years(1)))),
                new NamedSide("gridledger episodes, on ten years", () -> listed(decade, spikes)),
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
        Path ledger = workspace.kept(
                "spiky-" + years + ".db",
                file -> ImportRows.importing(file, SpikyYears.file(workspace, years))
                        .run());
        BenchResults.figure(
                "Summaries of " + Text.count(years, "year"),
                Files.size(BenchWorkspace.summariesOf(ledger)) / 1e6,
                "MB");
        return ledger;
    }

    private static double listed(Path ledger, int expected) throws Exception {
        Result result =
                TimedProcess.gridledger(ledger, "episodes").with("-Xmx256m").run();
        Matcher found = FOUND.matcher(result.output());
        BenchResults.requireSame(
                "gridledger episodes",
                String.valueOf(expected),
                found.find() ? found.group(1).replace(",", "") : "no count");
        return 1000 * result.seconds();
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
                new NamedSide("The same, keeping no summaries", () -> imported(workspace, file, false)));
        BenchResults.atMost("time with summaries, against without", seconds[0] / seconds[1], 1.15, 1.05);
    }

    private static double imported(BenchWorkspace workspace, Path file, boolean summaries) throws Exception {
        Path ledger = workspace.fresh("import.db");
        TimedProcess importing = ImportRows.importing(ledger, BenchWorkspace.cached(file));
        double seconds = importing
                .with(importing.javaOptions() + (summaries ? "" : " " + NO_SUMMARIES))
                .run()
                .seconds();
        BenchResults.requireSame("Looking for summaries", summaries, Files.exists(BenchWorkspace.summariesOf(ledger)));
        return seconds;
    }

    /** Each side starts a server, and asks for what a browser would: the page, its verdict, and then its findings and analysis. */
    static void incident(BenchWorkspace workspace) throws Exception {
        IntervalDays days = workspace.months(INCIDENT_MONTHS);
        Path ledger = workspace.kept("long-incident.db", file -> {
            ImportRows.importing(file, workspace.kept("steady.csv", csv -> SteadyMonths.write(csv, days)))
                    .run();
            TimedProcess.gridledger(
                            file,
                            "record",
                            "open-incident",
                            "--incident=long",
                            "--title=Synthetic",
                            "--at",
                            IntervalDays.endOf(days.intervals()),
                            "--from",
                            IntervalDays.endOf(-1),
                            "--to",
                            IntervalDays.endOf(days.intervals() - 1))
                    .run();
        });
        Path bare = workspace.kept("long-incident-bare.db", file -> Files.copy(ledger, file));
        Set<String> pages = new HashSet<>();
        double[] seconds = workspace.compare(
                workspace.runs(),
                "s",
                new NamedSide(
                        "An eight-month incident's page, with its findings", () -> page(workspace, ledger, pages)),
                new NamedSide("The same, with no summaries", () -> page(workspace, bare, pages)));
        BenchResults.requireSame("Counting the different pages", 1, pages.size());
        BenchResults.atLeast("speed with summaries, against without", seconds[1] / seconds[0], 5, 20);
    }

    private static double page(BenchWorkspace workspace, Path ledger, Set<String> pages) throws Exception {
        try (BenchServer server = new BenchServer(workspace, ledger, 1, NO_SUMMARIES)) {
            long start = System.nanoTime();
            server.text("/incidents/long");
            server.text("/incidents/long?detail=verdict");
            pages.add(server.text("/incidents/long?detail=all"));
            return (System.nanoTime() - start) / 1e9;
        }
    }
}
