package org.gridledger.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.bench.BenchWorkspace.NamedSide;
import org.gridledger.bench.TimedProcess.Result;
import org.gridledger.events.BlockEvent.BlockPublished;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.market.nem.block.BlockColumn;
import org.gridledger.market.nem.block.BlockTable;

/** The tables that are stored as blocks: importing them, and what holding them costs a question. */
final class UnitRows {
    private static final String HEAP = "-Xmx512m";
    private static final int COLD_STARTS_A_RUN = 5;
    static final Path REAL = BenchWorkspace.ROOT.resolve("../shared/data");
    private static final Set<BlockTable> OFFERS = Set.of(BlockTable.ENERGY_OFFERS_USED, BlockTable.FCAS_OFFERS_USED);

    private UnitRows() {}

    static void offers(BenchWorkspace workspace) throws Exception {
        int days = workspace.months(1).count();
        Path synthetic = workspace.kept(
                "offers-" + days,
                folder -> TimedProcess.java(DuckDbUnits.class, "make", Files.createDirectories(folder), days)
                        .run());
        importOffers(workspace, "synthetic", synthetic);
        Path ledger = workspace.kept(
                "offers.db",
                file -> ImportRows.importing(file, synthetic)
                        .and(registry(workspace), SpikyYears.file(workspace, 1))
                        .run());
        long scheduledInNsw = IntStream.range(0, SyntheticUnits.UNITS)
                .filter(unit -> unit % 5 == 0 && unit % 4 != 2)
                .count();
        coldOffers(workspace, "synthetic", ledger, SpikyYears.endOf(170), scheduledInNsw * DuckDbUnits.OFFERED_MW);

        Path month = REAL.resolve("month-2025-01");
        if (!Files.isDirectory(month)) {
            System.out.println(
                    "  AEMO's files for January 2025 are not beside the checkout, so the real month was left out.");
            return;
        }
        importOffers(workspace, "January 2025's", month);
        Path real = workspace.fresh("real-month.db");
        ImportRows.importing(real, month).run();
        double megabytes = (Files.size(real) + LedgerFiles.cacheBytes(real)) / 1e6;
        BenchResults.atMost("disk for that month's folder", megabytes, "MB", 100, 30);
        ImportRows.importing(real, REAL.resolve("registry")).run();
        coldOffers(workspace, "January 2025's", real, LocalDateTime.of(2025, 1, 15, 14, 0), 10_798);
    }

    private static void importOffers(BenchWorkspace workspace, String whose, Path folder) throws Exception {
        Object[] files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(file -> file.getFileName().toString().startsWith("BIDPEROFFER_D"))
                    .sorted()
                    .toArray();
        }
        String pattern = folder.resolve("BIDPEROFFER_D*").toString();
        String expected = duckDb(workspace, "offers", pattern, "kept").lastLine();
        compare(workspace, whose + " offers from Parquet", "offers", pattern, expected, 2, 1, () -> {
            Path ledger = workspace.fresh("import.db");
            double seconds = TimedProcess.gridledger(ledger, "import")
                    .and(files)
                    .with(HEAP)
                    .run()
                    .seconds();
            BenchResults.requireSame("gridledger", expected, figuresIn(ledger, OFFERS, BlockColumn.AVAILABLE_MW));
            return seconds;
        });
    }

    static void dispatch(BenchWorkspace workspace) throws Exception {
        IntervalDays month = workspace.months(1);
        Path file = workspace.kept(
                "dispatchload-" + month.count() + ".csv", path -> SyntheticUnits.write(path, month, true));
        String expected = SyntheticUnits.expected(month);
        BenchResults.figure("A month of unit dispatch", Files.size(file) / 1e6, "MB");
        compare(workspace, "unit dispatch from CSV", "dispatch", file.toString(), expected, 1.5, 0.7, () -> {
            Path ledger = workspace.fresh("import.db");
            double seconds = ImportRows.importing(ledger, BenchWorkspace.cached(file))
                    .run()
                    .seconds();
            BenchResults.requireSame(
                    "gridledger", expected, figuresIn(ledger, Set.of(BlockTable.UNIT_DISPATCH), BlockColumn.OUTPUT_MW));
            return seconds;
        });
    }

    /** The target is against DuckDB loading just the columns that gridledger keeps, which is the harder comparison. */
    private static void compare(
            BenchWorkspace workspace,
            String what,
            String table,
            String files,
            String expected,
            double must,
            double aim,
            BenchWorkspace.Side own)
            throws Exception {
        double[] seconds = workspace.compare(
                workspace.runs(),
                "s",
                Stream.concat(
                                Stream.of(new NamedSide("Importing " + what, own)),
                                Stream.of("kept", "all")
                                        .map(columns -> new NamedSide(
                                                "DuckDB loading "
                                                        + (columns.equals("all") ? "every column" : "the same columns"),
                                                () -> {
                                                    Result result = duckDb(workspace, table, files, columns);
                                                    BenchResults.requireSame("DuckDB", expected, result.lastLine());
                                                    return Double.parseDouble(result.output()
                                                            .lines()
                                                            .findFirst()
                                                            .orElseThrow());
                                                })))
                        .toArray(NamedSide[]::new));
        BenchResults.figure("Stored", Files.size(workspace.folder().resolve("import.db")) / 1e6, "MB");
        BenchResults.atMost("time, against DuckDB's for the same columns", seconds[0] / seconds[1], must, aim);
        BenchResults.figure("=> time, against DuckDB's for every column", seconds[0] / seconds[2], "x");
    }

    private static Result duckDb(BenchWorkspace workspace, String table, String files, String columns)
            throws Exception {
        return TimedProcess.java(DuckDbUnits.class, table, files, workspace.fresh("import.duckdb"), columns)
                .run();
    }

    private static void coldOffers(
            BenchWorkspace workspace, String whose, Path ledger, LocalDateTime interval, long scheduledMw)
            throws Exception {
        TimedProcess offers = TimedProcess.gridledger(ledger, "offers", interval, "--region=NSW1")
                .with(HEAP);
        BenchResults.requireSame(
                "offers",
                scheduledMw,
                offers.and("--format=json").run().json().get("scheduledMw").asLong());
        double[] millis = workspace.compare(
                workspace.runs() * COLD_STARTS_A_RUN,
                "ms",
                new NamedSide(
                        "gridledger offers from cold, on " + whose + " offers",
                        () -> 1000 * offers.run().seconds()),
                new NamedSide("gridledger interval, on the same ledger", lookUp(ledger, interval)));
        BenchResults.atMost("time for offers, against an interval's", millis[0] / millis[1], 2, 1.3);
    }

    /** A year of prices with every unit's output, against the same with none. */
    static void year(BenchWorkspace workspace) throws Exception {
        IntervalDays year = workspace.years(1);
        Path without = SpikyYears.ledger(workspace, 1, 0);
        Path with = workspace.kept("units-year.db", ledger -> {
            Path output = workspace.fresh("scada-year.csv");
            SyntheticUnits.write(output, year, false);
            Result result = ImportRows.importing(ledger, SpikyYears.file(workspace, 1))
                    .and(registry(workspace), output)
                    .run();
            BenchResults.figure(
                    "Importing the year's prices and " + (long) year.intervals() * SyntheticUnits.UNITS + " readings",
                    result.seconds(),
                    "s");
            Files.delete(output);
        });
        BenchResults.figure("Stored for the year's readings", (Files.size(with) - Files.size(without)) / 1e6, "MB");
        JsonNode trips = TimedProcess.gridledger(with, "episodes", "--kinds=unit-trip", "--format=json")
                .with(HEAP)
                .run()
                .json();
        BenchResults.requireSame(
                "Counting the trips",
                SyntheticUnits.trips(year),
                trips.get("total").asInt());
        double[] millis = workspace.compare(
                workspace.runs() * COLD_STARTS_A_RUN,
                "ms",
                new NamedSide("gridledger episodes, on a year with all units", EpisodeRows.listing(with, year, HEAP)),
                new NamedSide("The same, without", EpisodeRows.listing(without, year, HEAP)),
                new NamedSide(
                        "gridledger interval, on the year with all units",
                        lookUp(with, SpikyYears.endOf(year.intervals() / 2))),
                new NamedSide("The same lookup, without", lookUp(without, SpikyYears.endOf(year.intervals() / 2))));
        BenchResults.atMost("time for episodes, against without", millis[0] / millis[1], 2, 1.2);
        BenchResults.atMost("time for a lookup, against without", millis[2] / millis[3], 1.1, 1);
    }

    static BenchWorkspace.Side lookUp(Path ledger, LocalDateTime interval) {
        return () -> 1000
                * TimedProcess.gridledger(ledger, "interval", interval)
                        .with(HEAP)
                        .run()
                        .seconds();
    }

    private static Path registry(BenchWorkspace workspace) throws Exception {
        return workspace.kept("registry.csv", SyntheticUnits::writeRegistry);
    }

    /** How many rows some tables have, and the sum of a column in kilowatts. */
    private static String figuresIn(Path ledger, Set<BlockTable> tables, BlockColumn column) {
        LongSummaryStatistics kilowatts = new LongSummaryStatistics();
        try (Store store = Ledgers.store(ledger.toString(), OpenMode.READ)) {
            store.scan(1, store.head().size(), row -> {
                if (EventCodec.CURRENT.decode(row.bytes()).event() instanceof BlockPublished block
                        && tables.contains(block.table())) {
                    Arrays.stream(block.decoded().cells(column), 0, block.rows())
                            .forEach(
                                    cell -> kilowatts.accept(cell == BlockColumn.NONE ? 0 : Math.round(cell / 1000.0)));
                }
            });
        }
        return kilowatts.getCount() + " " + kilowatts.getSum();
    }
}
