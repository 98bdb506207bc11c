package org.gridledger.doubt;

import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.binding.Json;
import org.gridledger.testing.Cli;

/**
 * A synthetic ledger to add doubts to. Unit G1 was held 60 MW down for the six intervals from 10:05 to 10:30 on 6 May
 * 2025, at $400/MWh with no fuel cost. So each affected interval is worth 60 x 400 / 12 = $2,000.
 */
record DoubtfulLedger(Cli cli, Path folder) {
    static final String DECLARATION =
            "AEMO declares a scheduling error under NER 3.8.24 from trading interval 1005 hrs 06/05/2025 to trading interval 1030 hrs 06/05/2025";

    static DoubtfulLedger empty(Path folder) {
        return new DoubtfulLedger(Cli.in(folder), folder);
    }

    /** With no notice, its verdict is "no scheduling error". */
    static DoubtfulLedger withClaim(Path folder, int rerunIntervals) {
        return empty(folder)
                .log("""
- {command: open-incident, at: 2025-05-07, incident: limit, title: Synthetic, from: 2025-05-06 10:00, to: 2025-05-06 10:30, regions: [SA1]}
- {command: record-check, at: 2025-05-07, incident: limit, check: Limit advice, result: followed}
- {command: attest-reviews, at: 2025-05-07, firstInterval: 2025-05-06 10:05, lastInterval: 2025-05-06 10:30, reviewed: []}
- {command: lodge-claim, at: 2025-06-01, claim: g1, incident: limit, claimant: Synthetic Power, unit: G1, region: SA1}
- {command: set-claim-inputs, at: 2025-06-01, claim: g1, from: 2025-01-01, lossFactor: 1, heatRate: 0, gasPrice: 0}
""")
                .file(
                        "rerun.csv",
                        "claim,interval,expectedMw,actualMw\n"
                                + lines("g1,2025-05-06 10:%02d,100,40\n", rerunIntervals))
                .file(
                        "prices.csv",
                        "REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE\n"
                                + lines("SA1,2025/05/06 10:%02d:00,1500,400,TRADE\n", 6));
    }

    private static String lines(String format, int intervals) {
        return IntStream.rangeClosed(1, intervals)
                .mapToObj(n -> String.format(Locale.ROOT, format, 5 * n))
                .collect(Collectors.joining());
    }

    DoubtfulLedger log(String yaml) {
        return file("log.yaml", yaml);
    }

    DoubtfulLedger notice(int number, String published, String subject, String text) {
        Map<String, Object> notice = Map.of(
                "NOTICEID",
                number,
                "EFFECTIVEDATE",
                published,
                "TYPEID",
                "SYNTHETIC",
                "EXTERNALREFERENCE",
                subject,
                "REASON",
                text);
        return file("notice.json", new String(Json.bytes(Json.ANSWERS, List.of(notice)), StandardCharsets.UTF_8));
    }

    DoubtfulLedger declaring(String text) {
        return notice(1, "2025-05-20 09:00", "Declaration of scheduling error", text);
    }

    DoubtfulLedger file(String name, String text) {
        cli.text("import", written(name, text));
        return this;
    }

    Path written(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    JsonNode json(Object... args) {
        return cli.json(args);
    }

    /** Each qualifier of an answer, as its field and kind. */
    List<String> qualifiers(Object... args) {
        return rows(json(args).path("qualifiers"), "field", "kind");
    }

    /** The verdict and the loss. */
    String outcome() {
        return row(json("compensation", "g1"), "verdict", "loss");
    }

    /** A report as Markdown, without its escapes. */
    String report(String incident, Object... flags) {
        Path file = folder.resolve("report.md");
        cli.text(Stream.concat(Stream.of("report", incident, "--out", file), Stream.of(flags))
                .toArray());
        try {
            return Files.readString(file).replace("\\", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
