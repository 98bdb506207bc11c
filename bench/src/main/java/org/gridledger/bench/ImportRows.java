package org.gridledger.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.bench.BenchWorkspace.Named;
import org.gridledger.bench.TimedProcess.Ran;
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

    static void constraints(BenchWorkspace lab) throws Exception {
        SyntheticTable table = SyntheticTable.CONSTRAINTS;
        IntervalDays month = lab.months(1);
        Path file = lab.file(table, month);
        BenchResults.figure("A month of constraint results", Files.size(file) / 1e6, "MB");
        double[] seconds = lab.compare(lab.runs(), "s", gridledger(lab, table, month), duckDb(lab, table, month));
        BenchResults.figure("Stored", Files.size(lab.folder().resolve("import.db")) / 1e6, "MB");
        String sha256 = TimedProcess.gridledger(lab.fresh("import.db"), "import", file, "--dry-run", "--format=json")
                .run()
                .json()
                .findValue("sha256")
                .asText();
        lab.compare(
                lab.runs(),
                "s",
                new Named(
                        "SHA-256 of the file",
                        () -> timed(TimedProcess.java(FileHash.class, BenchWorkspace.cached(file)), sha256)));
        Optional<String> python = pythonWithPandas();
        if (python.isPresent()) {
            lab.compare(
                    lab.runs(),
                    "s",
                    new Named(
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

    static void prices(BenchWorkspace lab) throws Exception {
        SyntheticTable table = SyntheticTable.PRICES;
        BenchResults.figure("A year of five-region prices", Files.size(lab.file(table, lab.year(0))) / 1e6, "MB");
        double[] seconds =
                lab.compare(lab.runs(), "s", gridledger(lab, table, lab.year(0)), duckDb(lab, table, lab.year(0)));
        BenchResults.figure("Stored", Files.size(lab.folder().resolve("import.db")) / 1e6, "MB");
        BenchResults.atMost("time, against DuckDB's", seconds[0] / seconds[1], 3, 1);
    }

    static void memory(BenchWorkspace lab) throws Exception {
        List<Ran> runs = new ArrayList<>();
        for (int months : List.of(1, 10)) {
            Path ledger = lab.fresh("import.db");
            Ran ran = imported(lab, ledger, SyntheticTable.CONSTRAINTS, lab.months(months));
            String what = Text.count(months, "month") + " of constraint results in one file, ";
            BenchResults.figure(what + "time", ran.seconds(), "s");
            BenchResults.figure(what + "peak resident memory", ran.peakMegabytes(), "MB");
            BenchResults.figure(
                    what + "stored for a year",
                    Files.size(ledger) / 1e6 * 365 / lab.months(months).count(),
                    "MB");
            runs.add(ran);
        }
        Files.delete(lab.file(SyntheticTable.CONSTRAINTS, lab.months(10)));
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
    static Ran imported(BenchWorkspace lab, Object ledger, SyntheticTable table, IntervalDays days) throws Exception {
        Ran ran = importing(ledger, lab.file(table, days)).run();
        BenchResults.requireSame("gridledger", table.expected(days), figuresIn(ledger.toString()));
        return ran;
    }

    static TimedProcess importing(Object ledger, Path file) {
        return TimedProcess.gridledger(ledger, "import", file).with(HEAP);
    }

    private static Named gridledger(BenchWorkspace lab, SyntheticTable table, IntervalDays days) {
        return new Named(
                "gridledger import",
                () -> imported(lab, lab.fresh("import.db"), table, days).seconds());
    }

    private static Named duckDb(BenchWorkspace lab, SyntheticTable table, IntervalDays days) {
        return new Named("DuckDB, without its JVM's start", () -> {
            Ran ran = TimedProcess.java(DuckDbLoad.class, table, lab.file(table, days), lab.fresh("import.duckdb"))
                    .run();
            BenchResults.requireSame("DuckDB", table.expected(days), ran.lastLine());
            return Double.parseDouble(ran.output().lines().findFirst().orElseThrow());
        });
    }

    private static double timed(TimedProcess peer, String expected) throws Exception {
        Ran ran = peer.run();
        BenchResults.requireSame(peer.words().toString(), expected, ran.lastLine());
        return ran.seconds();
    }

    private static String figuresIn(String location) {
        LongSummaryStatistics figures = new LongSummaryStatistics();
        try (Store store = Ledgers.store(location, OpenMode.READ)) {
            store.scan(1, store.head().size(), leaf -> {
                DispatchPublished run = (DispatchPublished)
                        EventCodec.CURRENT.decode(leaf.bytes()).event();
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
