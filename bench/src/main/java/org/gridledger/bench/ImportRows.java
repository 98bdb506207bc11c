package org.gridledger.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.bench.BenchWorkspace.NamedSide;
import org.gridledger.bench.TimedProcess.Result;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.RegionPrice;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.text.Text;

/** Importing one large file into a new ledger. */
final class ImportRows {
    private static final String HEAP = "-Xmx512m";

    private ImportRows() {}

    static void constraints(BenchWorkspace workspace) throws Exception {
        SyntheticTable table = SyntheticTable.CONSTRAINTS;
        IntervalDays month = workspace.months(1);
        Path file = workspace.file(table, month);
        BenchResults.figure("A month of constraint results", Files.size(file) / 1e6, "MB");
        double[] seconds = workspace.compare(
                workspace.runs(), "s", gridledger(workspace, table, month), duckDb(workspace, table, month));
        BenchResults.figure("Stored", Files.size(workspace.folder().resolve("import.db")) / 1e6, "MB");
        String sha256 = TimedProcess.gridledger(
                        workspace.fresh("import.db"), "import", file, "--dry-run", "--format=json")
                .run()
                .json()
                .findValue("sha256")
                .asText();
        workspace.compare(
                workspace.runs(),
                "s",
                new NamedSide(
                        "SHA-256 of the file",
                        () -> timed(TimedProcess.java(FileHash.class, BenchWorkspace.cached(file)), sha256)));
        Optional<String> python = pythonWithPandas();
        if (python.isPresent()) {
            workspace.compare(
                    workspace.runs(),
                    "s",
                    new NamedSide(
                            "pandas",
                            () -> timed(
                                    TimedProcess.of(
                                            python.get(),
                                            BenchWorkspace.resource("binding.py"),
                                            BenchWorkspace.cached(file)),
                                    table.expected(month))));
        } else {
            System.out.println("  pandas is not installed, so it was left out.");
        }
        BenchResults.atMost("time, against DuckDB's", seconds[0] / seconds[1], 1, 0.5);
    }

    static void prices(BenchWorkspace workspace) throws Exception {
        SyntheticTable table = SyntheticTable.PRICES;
        BenchResults.figure(
                "A year of five-region prices", Files.size(workspace.file(table, workspace.year(0))) / 1e6, "MB");
        double[] seconds = workspace.compare(
                workspace.runs(),
                "s",
                gridledger(workspace, table, workspace.year(0)),
                duckDb(workspace, table, workspace.year(0)));
        BenchResults.figure("Stored", Files.size(workspace.folder().resolve("import.db")) / 1e6, "MB");
        BenchResults.atMost("time, against DuckDB's", seconds[0] / seconds[1], 2, 1);
    }

    static void memory(BenchWorkspace workspace) throws Exception {
        List<Result> runs = new ArrayList<>();
        for (int months : List.of(1, 10)) {
            Path ledger = workspace.fresh("import.db");
            Result result = imported(workspace, ledger, SyntheticTable.CONSTRAINTS, workspace.months(months));
            String what = Text.count(months, "month") + " of constraint results in one file, ";
            BenchResults.figure(what + "time", result.seconds(), "s");
            BenchResults.figure(what + "peak resident memory", result.peakMegabytes(), "MB");
            BenchResults.figure(
                    what + "stored for a year",
                    Files.size(ledger) / 1e6 * 365 / workspace.months(months).count(),
                    "MB");
            runs.add(result);
        }
        Files.delete(workspace.file(SyntheticTable.CONSTRAINTS, workspace.months(10)));
        BenchResults.atMost(
                "memory for ten months, against one",
                runs.get(1).peakMegabytes() / runs.get(0).peakMegabytes(),
                1.25,
                1);
        BenchResults.atMost(
                "time for ten months, against one",
                runs.get(1).seconds() / runs.get(0).seconds(),
                10,
                10);
    }

    /** Imports a table into an empty ledger, and checks what the ledger then holds. */
    static Result imported(BenchWorkspace workspace, Object ledger, SyntheticTable table, IntervalDays days)
            throws Exception {
        Result result = importing(ledger, workspace.file(table, days)).run();
        BenchResults.requireSame("gridledger", table.expected(days), figuresIn(ledger.toString()));
        return result;
    }

    static TimedProcess importing(Object ledger, Path file) {
        return TimedProcess.gridledger(ledger, "import", file).with(HEAP);
    }

    private static NamedSide gridledger(BenchWorkspace workspace, SyntheticTable table, IntervalDays days) {
        return new NamedSide(
                "gridledger import",
                () -> imported(workspace, workspace.fresh("import.db"), table, days)
                        .seconds());
    }

    private static NamedSide duckDb(BenchWorkspace workspace, SyntheticTable table, IntervalDays days) {
        return new NamedSide("DuckDB, without its JVM's start", () -> {
            Result result = TimedProcess.java(
                            DuckDbLoad.class, table, workspace.file(table, days), workspace.fresh("import.duckdb"))
                    .run();
            BenchResults.requireSame("DuckDB", table.expected(days), result.lastLine());
            return Double.parseDouble(result.output().lines().findFirst().orElseThrow());
        });
    }

    private static double timed(TimedProcess peer, String expected) throws Exception {
        Result result = peer.run();
        BenchResults.requireSame(peer.words().toString(), expected, result.lastLine());
        return result.seconds();
    }

    private static String figuresIn(String location) {
        LongSummaryStatistics figures = new LongSummaryStatistics();
        try (Store store = Ledgers.store(location, OpenMode.READ)) {
            store.scan(1, store.head().size(), row -> {
                if (!(EventCodec.CURRENT.decode(row.bytes()).event() instanceof DispatchPublished run)) {
                    return;
                }
                Stream.concat(
                                run.prices().values().stream().map(RegionPrice::rrp),
                                run.constraints().stream().map(ConstraintResult::marginalValue))
                        .forEach(figure -> figures.accept(
                                figure.movePointRight(SyntheticTable.DECIMALS).longValueExact()));
            });
        }
        return figures.getCount() + " " + figures.getSum();
    }

    private static Optional<String> pythonWithPandas() throws InterruptedException {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (TimedProcess.of(python, "-c", "import pandas").works()) {
                return Optional.of(python);
            }
        }
        return Optional.empty();
    }
}
