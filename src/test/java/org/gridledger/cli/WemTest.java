package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.document.Document;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.QueryRunner;
import org.gridledger.queries.catalog.QueryCatalog;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.gridledger.testing.WemLog;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The WEM, from the command line. */
class WemTest {
    private static final String HEADER = "Trading Date,Interval Number,Trading Interval,Participant Code,Facility Code,"
            + "Outage Type,Ex-Ante Outage (MW),Ex-Post Outage (MW),Extracted At\n";
    private static final String ROW = "2020-01-10,5,2020-01-10 10:00:00,SYNTHETIC,X,";

    @TempDir
    static Path shared;

    private static Cli demo;

    @TempDir
    Path folder;

    @BeforeAll
    static void loadTheDemo() {
        demo = Cli.in(shared);
        demo.text("demo");
    }

    @ParameterizedTest
    @CsvSource({"1998-01-05, 50 60 30", "1998-01-06, 50 60 30", "1998-01-07, 50 60 27.3"})
    void theDemoGivesTheDocumentsThreeExamples(String day, String expected) {
        JsonNode view = demo.json("facility", "generator-x", "--from", day + " 14:00", "--to", day + " 14:30");

        assertThat(view.get("intervals"))
                .map(at -> values(at, "outageMw", "remainingCapacityMw", "capacityAdjustedMw"))
                .containsExactly(expected);
        assertThat(view.at("/intervals/0/interval").asText()).isEqualTo(day + "T14:00:00+08:00");
        assertThat(view.get("proposal").asText()).contains("RC_2014_03", "not the rule in force");
    }

    @ParameterizedTest
    @CsvSource({"1998-01-06 14:59, 0", "1998-01-06 15:00, 50", "1998-01-06T16:59+10:00, 0", "1998-01-06 17:00 AEST, 50"
    })
    void asOfIsWemTimeUnlessItSaysOtherwise(String asOf, int outageMw) {
        JsonNode view = demo.json(
                "facility", "generator-x", "--from", "1998-01-06 14:00", "--to", "1998-01-06 14:30", "--as-of", asOf);

        assertThat(view.at("/intervals/0/outageMw").asInt(-1)).isEqualTo(outageMw);
    }

    @Test
    void wemTimesAreMarkedWhereBothMarketsMeet() {
        assertThat(demo.text("events"))
                .contains("6 Jan 1998 15:00 AWST", "22 May 2014 08:05", MarketTime.LEGEND)
                .doesNotContain("22 May 2014 08:05 AWST");
        assertThat(demo.text("timeline", "generator-x", "--format", "csv")).contains("1998-01-06T15:00:00+08:00");
    }

    @Test
    void anIncidentTakesInOnlyTheFacilitiesThatItNames() {
        assertThat(demo.json("findings", "generator-x").findValuesAsText("code"))
                .containsExactly("no-notification");
        try (LedgerEngine engine = new LedgerEngine(Ledgers.open(demo.ledger(), OpenMode.READ))) {
            QueryRunner asker = engine.pinned(Lookback.LATEST);
            assertThat(QueryCatalog.sections(asker, "generator-x"))
                    .map(Document::title)
                    .containsSequence(
                            "Facility generator-x",
                            "Outage x-line-limit of generator-x",
                            "Dispatch schedule of generator-x");
            assertThat(QueryCatalog.sections(asker, "mt-piper-2014"))
                    .noneMatch(section -> section.title().contains("generator-x"));
        }
    }

    @Test
    void aWemIncidentLeavesOutTheNemsFactsAndFindings() throws IOException {
        String opening = "- {command: open-incident, at: 2020-01-10 10:00, title: t, incident: ";
        Cli cli = imported(opening + "west, Market: WEM, from: 2020-01-10 10:00, to: 2020-01-10 11:00}\n"
                + opening + "east, from: 2020-01-10 12:00, to: 2020-01-10 13:00}\n"
                + "- {command: trigger-mii-review, at: 2020-01-10 12:25, interval: 2020-01-10 12:30}\n"
                + "- {command: reject-price, at: 2020-01-10 13:30, interval: 2020-01-10 12:30, input: synthetic}\n"
                + "- {command: add-note, at: 2020-01-10 12:15, incident: west, text: synthetic}");

        assertThat(cli.json("findings", "east").findValuesAsText("code")).contains("late-rejection");
        assertThat(cli.json("findings", "west").get("findings")).isEmpty();
        assertThat(cli.text("timeline", "west", "--format", "csv").lines().toList())
                .satisfiesExactly(
                        header -> assertThat(header).containsIgnoringCase("WEM"),
                        opened -> assertThat(opened).contains("2020-01-10T12:00:00+10:00,2020-01-10T10:00:00+08:00"),
                        note -> assertThat(note).contains("2020-01-10T12:15:00+10:00,2020-01-10T10:15:00+08:00"));
    }

    @Test
    void aWindowTypedOnTheWrongClockIsAFinding() throws IOException {
        Cli cli = imported(
                "- {command: open-incident, at: 2020-01-10 10:00, incident: i, title: t, from: 2020-01-10 10:00, to: 2020-01-10 11:00}\n"
                        + "- {command: " + WemLog.outage("a", "forced", "10:00", "11:00", "deratingMw: 5, incident: i")
                        + "}");

        assertThat(cli.json("findings", "i").findValuesAsText("code")).containsExactly("outage-outside-window");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            estimate-outage-limits, outage: x-line-limit, cmaxMwh: 1, smaxMwh: 0           | cmaxMwh: 1 is positive
            estimate-outage-limits, outage: x-line-limit, cmaxMwh: 0, smaxMwh: -1          | smaxMwh: -1 is negative
            estimate-outage-limits, outage: x-example-1, cmaxMwh: 0, smaxMwh: 0            | only for a consequential one
            accept-outage-limits, outage: x-line-limit, to: 1998-01-08 10:30               | must lie within the outage
            replace-outage-limits, outage: x-line-limit, smaxMwh: 1                        | reasons is missing
            replace-outage-limits, outage: x-line-limit, reasons: none                     | nothing is replaced
            amend-facility-outage, outage: x-example-1, deratingMw: -5                     | deratingMw: -5 is negative
            amend-facility-outage, outage: x-example-1, to: 1998-01-05 09:00               | is not after the start (5 Jan 1998 10:00 AWST)
            amend-facility-outage, outage: x-example-1, from: 1998-01-05 09:10             | contains it starts at 5 Jan 1998 09:00 AWST
            amend-facility-outage, outage: x-example-1, trigger: line-y-fault              | only a consequential outage has one
            amend-facility-outage, outage: x-example-2, kind: planned                      | only a forced outage
            amend-facility-outage, outage: x-example-1                                     | nothing is amended
            amend-facility-outage, outage: x-example-1, intervals: [{interval: 1998-01-05 16:00, deratingMw: 1}] | is outside the outage
            open-incident, incident: i, title: t, market: wa, from: 1998-01-05, to: 1998-01-06 | is not one of nem, wem
            cancel-facility-outage, outage: nothing                                        | Record report-facility-outage first
            record-temperature, facility: generator-x, day: 1998-01-05, maxCelsius: 106    | Give it in °C
            report-facility-outage, outage: x-example-1, facility: Z, kind: forced, from: 1998-01-05, to: 1998-01-06, deratingMw: 1, cause: c | is of generator-x
            report-facility-outage, outage: n, facility: Z, kind: forced, from: 1998-01-06, to: 1998-01-05, deratingMw: 1, cause: c | is not after the start
            report-facility-outage, outage: n, facility: Z, kind: forced, from: 1998-01-05, to: 1998-01-06, cause: c | deratingMw is missing
            """)
    void badInputIsRefusedWithItsCause(String command, String cause) throws IOException {
        Cli.Run run = demo.run("import", file("- {at: 1998-01-20 09:00, command: " + command + "}"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theRealFileImportsWhole() throws IOException {
        Path file = SharedData.path("wem/outages-2022-09.csv");
        Cli cli = Cli.in(folder);
        cli.text("import", file);

        List<String> lines = Files.readAllLines(file);
        assertThat(cli.json("events").findValues("outageMw"))
                .hasSize(1731)
                .map(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(lines.stream()
                        .skip(1)
                        .map(line -> line.split(",", -1)[6])
                        .toList());
        assertThat(cli.json("import", file).get("added").asInt()).isZero();
        assertThat(cli.json("facility", "MUJA_G7", "--from", "2022-09-14 23:30", "--to", "2022-09-15 00:30")
                        .get("intervals"))
                .map(at -> values(at, "outageMw", "plannedMw", "forcedMw", "remainingCapacityMw", "exPost", "basis"))
                .containsExactly("null null null null null unknown", "211 204.507 6.493 null null ex-ante");
        assertThat(cli.json("facility", "MUJA_G7", "--from", "2022-09-20 00:00", "--to", "2022-09-20 00:30")
                        .get("intervals"))
                .map(at -> values(at, "outageMw", "basis"))
                .containsExactly("0 not-listed");
        assertThat(cli.json("facilities").get("facilities"))
                .hasSize(8)
                .map(facility -> values(facility, "facility", "from", "to"))
                .contains("COLLIE_G1 2022-09-15T08:00:00+08:00 2022-09-21T08:00:00+08:00");
        assertThat(cli.run("facility", "muja_g7").err()).contains("Did you mean MUJA_G7?");
    }

    @Test
    void exAnteExPostAndReportedQuantitiesAreNeverAdded() throws IOException {
        Cli cli = imported(HEADER + ROW + "Planned,20,25,\n" + ROW + "Forced,,7,\n");

        assertThat(values(interval(cli), "outageMw", "exAnte/outageMw", "exPost/outageMw", "basis"))
                .isEqualTo("32 20 32 ex-post");
        assertThat(values(interval(cli, "--as-of", "2020-01-11"), "outageMw", "exPost"))
                .isEqualTo("20 null");

        imported("- {command: " + WemLog.outage("a", "forced", "10:00", "10:30", "deratingMw: 9") + "}");

        assertThat(values(interval(cli), "outageMw", "exPost/outageMw")).isEqualTo("34 32");
        assertThat(values(interval(cli, "--position", "2"), "outageMw")).isEqualTo("32");
        assertThat(cli.json("facility", "X").findValuesAsText("code")).containsExactly("published-outage-differs");
    }

    @Test
    void theLaterExtractionWinsWhicheverIsImportedFirst() throws IOException {
        String other = ROW.replace(",5,", ",6,").replace("10:00", "10:30") + "Forced,1,,";
        imported(HEADER + other + "2020-03-01 09:00\n" + ROW + "Forced,8,,\n");
        Cli cli = imported(HEADER + other + "2020-02-01 09:00\n" + ROW + "Forced,9,,\n");

        assertThat(values(interval(cli), "outageMw")).isEqualTo("8");
        assertThat(cli.json("facility", "X").get("findings")).isEmpty();
    }

    @Test
    void undatedFilesThatDifferAreAFinding() throws IOException {
        imported(HEADER + ROW + "Forced,8,,\n");

        assertThat(imported(HEADER + ROW + "Forced,9,,\n").json("facility", "X").findValuesAsText("code"))
                .containsExactly("conflicting-evidence");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-01-10,5,2020-01-10 10:00,S,X,Forced,-1,,  | -1 is negative
            2020-01-10,5,2020-01-10 10:00,S,X,Forced,2,,   | line 2 gives another quantity
            2020-01-10,5,2020-01-10 10:00,S,X,Planned,NaN,, | neither an ex-ante nor an ex-post
            2020-01-10,5,2020-01-10 10:00,S,X,Broken,1,,   | is not Planned, Forced or Consequential
            2020-01-10,5,2020-01-10 10:05,S,X,Planned,1,,  | is not on the half hour
            2020-01-10,5,2020-01-10 12:00,S,X,Planned,1,,  | starts interval 9 of trading day 10 Jan 2020
            """)
    void aBadRowRefusesItsFile(String row, String cause) throws IOException {
        Cli.Run run = Cli.in(folder).run("import", file(HEADER + ROW + "Forced,1,,\n" + row + "\n"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(":3: column ", cause);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "synthetic", ""), text);
    }

    private Cli imported(String text) throws IOException {
        Cli cli = Cli.in(folder);
        cli.text("import", file(text));
        return cli;
    }

    private static JsonNode interval(Cli cli, String... lookback) {
        Stream<String> question = Stream.of("facility", "X", "--from", "2020-01-10 10:00", "--to", "2020-01-10 10:30");
        return cli.json(Stream.concat(question, Stream.of(lookback)).toArray()).at("/intervals/0");
    }

    private static String values(JsonNode node, String... paths) {
        return Stream.of(paths).map(path -> node.at("/" + path).asText()).collect(Collectors.joining(" "));
    }
}
