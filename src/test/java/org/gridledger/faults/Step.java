package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SyntheticFleet;

/**
 * One commit of synthetic events for a child to make.
 *
 * @param marker text that is in each of its events, and in no others
 */
record Step(String ledger, List<String> words, String marker, int events) {
    /** More than a store is handed, or stages, at once. */
    static final int FILE_ROWS = 1100;

    private static final int BLOCK_DAYS = 90;
    private static final AtomicLong MADE = new AtomicLong();

    /** A request that opens an incident and adds a note to it. */
    static Step commands(String ledger) {
        String incident = "drill-" + MADE.incrementAndGet() + "-x";
        String note = "{command: add-note, at: 2025-01-01 00:05, incident: " + incident + ", text: synthetic}";
        return new Step(
                ledger,
                List.of("submit", ledger, "[" + opening(incident, "synthetic") + ", " + note + "]"),
                incident,
                2);
    }

    /** Conflicts with any other that opens the same incident. */
    static Step openIncident(String ledger, String incident) {
        String title = "synthetic-" + MADE.incrementAndGet() + "-x";
        return new Step(ledger, List.of("submit", ledger, "[" + opening(incident, title) + "]"), title, 1);
    }

    /** The same, as a person would type it. */
    static Step record(String ledger) {
        String incident = "drill-" + MADE.incrementAndGet() + "-x";
        String line = "record open-incident --at 2025-01-01T00:00 --from 2025-01-01T00:00 --to 2025-01-01T01:00"
                + " --title synthetic --incident " + incident;
        return new Step(
                ledger,
                Stream.concat(Stream.of("cli", ledger), Stream.of(line.split(" ", -1)))
                        .toList(),
                incident,
                1);
    }

    private static String opening(String incident, String title) {
        return "{command: open-incident, at: 2025-01-01 00:00, incident: " + incident + ", title: " + title
                + ", from: 2025-01-01 00:00, to: 2025-01-01 01:00}";
    }

    /** An import of prices for intervals that no other step has. */
    static Step importing(String ledger, Path folder) {
        long number = MADE.incrementAndGet();
        DispatchInterval start = DispatchInterval.parse("2022-01-01 00:00").plus(number * FILE_ROWS);
        StringBuilder text = new StringBuilder("REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n");
        for (int row = 0; row < FILE_ROWS; row++) {
            text.append("NSW1,").append(MarketTime.iso(start.plus(row).end())).append(",7000,");
            text.append(50 + row % 40).append(",TRADE\n");
        }
        return importOf(ledger, folder.resolve("synthetic-" + number + ".csv"), text, FILE_ROWS);
    }

    /** An import of a unit's output, which no other step has, for as many trading days as it makes blocks. */
    static Step importingBlocks(String ledger, Path folder) {
        long number = MADE.incrementAndGet();
        return importOf(
                ledger,
                folder.resolve("synthetic-" + number + ".csv"),
                SyntheticFleet.OUTPUT
                        + SyntheticFleet.series(
                                "U" + number, "2022-01-01 04:05", "500*" + BLOCK_DAYS * DispatchInterval.PER_DAY),
                BLOCK_DAYS);
    }

    private static Step importOf(String ledger, Path file, CharSequence text, int events) {
        try {
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Step(
                ledger,
                List.of("cli", ledger, "import", file.toString()),
                file.getFileName().toString(),
                events);
    }

    /** Counts in the stored bytes, so that it does not depend on the index. */
    int eventsHeld() {
        int[] held = {0};
        try (Store store = Ledgers.store(ledger, OpenMode.WRITE)) {
            store.scan(1, Long.MAX_VALUE, leaf -> {
                held[0] += new String(leaf.bytes(), StandardCharsets.UTF_8).contains(marker) ? 1 : 0;
            });
        }
        return held[0];
    }

    /** The same step, with the ledger reached another way. */
    Step via(String route) {
        List<String> rerouted = new ArrayList<>(words);
        rerouted.set(1, route);
        return new Step(ledger, rerouted, marker, events);
    }

    /** Makes the step in this process, as someone would who never saw it acknowledged. */
    void repeat() {
        attempt().assertDone();
    }

    WriterProcess.Reply attempt() {
        Cli cli = new Cli(words.get(1), Map.of());
        Cli.Run run = words.get(0).equals("cli")
                ? cli.run(words.subList(2, words.size()).toArray())
                : cli.runWithInput(words.get(2).getBytes(StandardCharsets.UTF_8), "import", "-");
        return new WriterProcess.Reply(run.exit(), run.err());
    }

    /** The judge of every fault: verify passes, on a ledger that holds just the events of these steps. */
    static void assertLedgerHolds(String ledger, List<Step> steps) {
        var verdict = new Cli(ledger, Map.of()).json("verify");
        assertThat(verdict.get("valid").asBoolean()).as(verdict.toString()).isTrue();
        assertThat(verdict.get("size").asInt())
                .isEqualTo(steps.stream().mapToInt(Step::events).sum());
    }
}
