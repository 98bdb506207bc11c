package org.gridledger.bench;

import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.bench.BenchWorkspace.NamedSide;
import org.gridledger.bench.TimedProcess.Result;

/** The command line, on ten years of prices, flows and notices. */
final class YearRows {
    private static final int COLD_STARTS_A_RUN = 7;

    private YearRows() {}

    static void growth(BenchWorkspace workspace) throws Exception {
        Path ledger = workspace.fresh("growing.db");
        List<Double> seconds = MarketYears.fill(workspace, ledger, BenchWorkspace.YEARS);
        BenchResults.figure(
                "Stored for a year of prices, flows and notices",
                Files.size(ledger) / 1e6 / BenchWorkspace.YEARS,
                "MB");
        LedgerFiles.move(ledger, workspace.fresh("years-" + BenchWorkspace.YEARS + ".db"));
        BenchResults.figure("Importing year 1, which makes the ledger", seconds.get(0), "s");
        double early = BenchResults.median("Importing each of years 2 to 4", seconds.subList(1, 4), "s");
        double late = BenchResults.median("Importing each of years 8 to 10", seconds.subList(7, 10), "s");
        BenchResults.atMost("time for a late year, against an early one", late / early, 1.1, 1);
    }

    static void verify(BenchWorkspace workspace) throws Exception {
        Path ledger = MarketYears.ledger(workspace, BenchWorkspace.YEARS);
        Set<String> roots = new HashSet<>();
        double[] seconds = workspace.compare(
                workspace.runs(),
                "s",
                new NamedSide("gridledger verify", () -> verified(BenchWorkspace.cached(ledger), roots)),
                new NamedSide("Reading and hashing with plain JDBC", () -> {
                    Result result = TimedProcess.java(PlainHashing.class, BenchWorkspace.cached(ledger))
                            .run();
                    roots.add(result.lastLine());
                    return result.seconds();
                }),
                new NamedSide(
                        "gridledger verify, with caches off",
                        () -> TimedProcess.gridledger(ledger, "verify")
                                .with("-Dgridledger.caches=off")
                                .run()
                                .seconds()));
        BenchResults.requireSame("Counting the roots " + roots, 1, roots.size());
        BenchResults.atMost("time, against plain JDBC's", seconds[0] / seconds[1], 2, 1.5);
    }

    static double verified(Object ledger, Set<String> roots) throws Exception {
        Result result =
                TimedProcess.gridledger(ledger, "verify", "--format=json").run();
        roots.add(result.json().get("root").asText());
        return result.seconds();
    }

    static void cold(BenchWorkspace workspace) throws Exception {
        Path ledger = MarketYears.ledger(workspace, BenchWorkspace.YEARS);
        PrimitiveIterator.OfInt intervals = new SplittableRandom(1)
                .ints(0, workspace.years(BenchWorkspace.YEARS).intervals())
                .iterator();
        String bare = Stream.of("classes", "lib/picocli.jar", "lib/sqlite-jdbc.jar")
                .map(part -> BenchWorkspace.ROOT
                        .resolve("bench/target")
                        .resolve(part)
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
        double[] millis = workspace.compare(
                workspace.runs() * COLD_STARTS_A_RUN,
                "ms",
                new NamedSide(
                        "gridledger interval",
                        () -> lookUp(TimedProcess.gridledger(ledger, "interval"), intervals.nextInt(), 2)),
                new NamedSide(
                        "gridledger interval --format json",
                        () -> lookUp(
                                TimedProcess.gridledger(ledger, "interval", "--format=json"),
                                intervals.nextInt(),
                                SyntheticTable.DECIMALS)),
                new NamedSide(
                        "A bare picocli and SQLite program",
                        () -> lookUp(
                                TimedProcess.java(bare, BareLookup.class, "--ledger", ledger),
                                intervals.nextInt(),
                                SyntheticTable.DECIMALS)));
        BenchResults.atMost("time, against the bare program's", millis[0] / millis[2], 1.5, 1);
        BenchResults.atMost("time for JSON, against the bare program's", millis[1] / millis[2], 1.5, 1);
    }

    /** Each region's name must be followed by its price, to so many decimals. */
    private static double lookUp(TimedProcess program, int interval, int decimals) throws Exception {
        Result result = program.and(IntervalDays.endOf(interval)).run();
        for (int row = 0; row < SyntheticTable.REGIONS.size(); row++) {
            Matcher price = Pattern.compile(SyntheticTable.REGIONS.get(row) + "[\": ]+(-?\\$?\\d+(\\.\\d+)?)")
                    .matcher(result.output());
            BenchResults.requireSame(
                    result.output(),
                    BigDecimal.valueOf(SyntheticTable.PRICES.figure(interval, row), SyntheticTable.DECIMALS)
                            .setScale(decimals, RoundingMode.HALF_UP),
                    price.find()
                            ? new BigDecimal(price.group(1).replace("$", "")).setScale(decimals, RoundingMode.HALF_UP)
                            : "no price");
        }
        return result.seconds() * 1000;
    }
}
