package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.events.NewEvent;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.RowLines;
import org.gridledger.importing.Imports;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.report.files.FileType;
import org.gridledger.report.files.Opened;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A conclusion about one row of a table cites that row's line. Every file is synthetic. */
class CitedLinesTest {
    /** Queensland's spike is on line 3 and South Australia's on line 7, in events that begin on lines 3 and 4. */
    private static final String SPOT = """
            REGION,SETTLEMENTDATE,TOTALDEMAND,RRP,PERIODTYPE
            QLD1,2025/06/02 18:05:00,7000,70,TRADE
            QLD1,2025/06/02 18:10:00,7000,9000,TRADE
            QLD1,2025/06/02 18:15:00,7000,-45,TRADE
            SA1,2025/06/02 18:05:00,2000,80,TRADE
            SA1,2025/06/02 18:10:00,2000,90,TRADE
            SA1,2025/06/02 18:15:00,2000,14000,TRADE
            """;

    @TempDir
    private Path folder;

    private Cli cli;

    @BeforeEach
    void openTheIncident() throws IOException {
        cli = Cli.in(folder);
        add("a.csv", """
                command,at,incident,title,from,to
                open-incident,2025-06-03,a,Synthetic,2025-06-02 18:00,2025-06-02 18:15
                """);
    }

    private JsonNode add(String name, String text) throws IOException {
        return cli.json("import", Files.writeString(folder.resolve(name), text));
    }

    private static List<String> sources(JsonNode evidence) {
        return evidence.findValuesAsText("source");
    }

    private static JsonNode item(JsonNode list, String field, String value) {
        return list.valueStream()
                .filter(item -> item.path(field).asText().equals(value))
                .findFirst()
                .orElseThrow();
    }

    private String report(Object... more) throws IOException {
        Path out = folder.resolve("out.md");
        cli.text(Stream.concat(Stream.of("report", "a", "--out", out), Stream.of(more))
                .toArray());
        return Opened.text(Files.readAllBytes(out), FileType.MD);
    }

    @Test
    void aSpikeCitesItsOwnLineInEveryAnswer() throws IOException {
        add("spot.csv", SPOT);

        assertThat(sources(cli.json("timeline", "a").path("entries")))
                .contains("spot.csv:3", "spot.csv:7")
                .doesNotContain("spot.csv:4");
        JsonNode spike = item(cli.json("congestion", "a").path("pricingEvents"), "region", "SA1");
        assertThat(sources(spike)).containsExactly("spot.csv:7");
        assertThat(spike.at("/evidence/0/lines").toString()).isEqualTo("{\"SA1\":7}");
        assertThat(sources(cli.json("episodes", "--from", "2025-06-02", "--to", "2025-06-03")))
                .containsOnly("spot.csv:3", "spot.csv:7");
    }

    @Test
    void aWholeEventNamesTheLineOfEachRow() throws IOException {
        add("spot.csv", SPOT);

        assertThat(sources(cli.json("interval", "2025-06-02 18:15").path("spotPriceEvidence")))
                .containsExactly("spot.csv:4 (QLD1), :7 (SA1)");
        assertThat(cli.json("events").findValues("lines").toString()).contains("{\"QLD1\":4,\"SA1\":7}");
    }

    @Test
    void aReportsNotesCiteTheHighestAndLowestPricesApart() throws IOException {
        add("spot.csv", SPOT);

        assertThat(report()).containsPattern("spot\\.csv:7(?! \\()").containsPattern("spot\\.csv:4(?! \\()");
    }

    @Test
    void aNarrativesFigureCitesTheRowThatItChose() throws IOException {
        add("spot.csv", SPOT);
        Path story = Files.writeString(folder.resolve("story.md"), """
                It was {{interval(2025-06-02 18:05).spotPrices.SA1}}.

                Then {{series.spotPrices[name=SA1].points[1].value}}.
                """);

        assertThat(report("--narrative", story))
                .contains("spot.csv:5", "spot.csv:6")
                .doesNotContain("spot.csv:2", "spot.csv:3");
    }

    @Test
    void anEquationCitesItsOwnLineAndAWholeTableSaysWhereItStarts() throws IOException {
        add(
                "results.csv",
                Imports.mms(
                        "DISPATCH,CONSTRAINT,5",
                        "SETTLEMENTDATE,CONSTRAINTID,INTERVENTION,MARGINALVALUE,VIOLATIONDEGREE",
                        "2025/06/02 18:05:00,N>IDLE,0,0,0",
                        "2025/06/02 18:05:00,V>VIOLATED,0,-900,12",
                        "2025/06/02 18:05:00,Q>BOUND,0,-5,0"));

        JsonNode equations = cli.json("congestion", "a").path("constraints");
        assertThat(sources(item(equations, "equation", "Q>BOUND"))).containsExactly("results.csv:5");
        assertThat(sources(item(equations, "equation", "V>VIOLATED"))).containsExactly("results.csv:4");
        assertThat(sources(cli.json("timeline", "a"))).contains("results.csv:4");
        assertThat(sources(cli.json("security", "a").path("indications"))).containsExactly("results.csv:4");
        assertThat(sources(cli.json("events"))).contains("results.csv, rows from line 3");
    }

    @Test
    void aReplacedPriceCitesTheRowThatReplacedIt() throws IOException {
        add("prices.csv", """
                SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,ROP,MII_STATUS,LASTCHANGED
                2025/06/02 18:05:00,QLD1,0,70,70,NOT_MII,2025/06/02 18:20:00
                2025/06/02 18:05:00,SA1,0,400,9000,MII_PRICE_REJECTED,2025/06/02 18:20:00
                """);

        assertThat(sources(item(cli.json("congestion", "a").path("pricingEvents"), "region", "SA1")))
                .containsOnly("prices.csv:3");
    }

    @Test
    void anEventWithOnlyItsFirstLineSaysSoAndIsNotImportedTwice() throws IOException {
        Imports read = new Imports();
        read.add(SPOT);
        try (Ledger ledger = Ledgers.open(cli.ledger(), OpenMode.WRITE)) {
            Facts.publish(
                    ledger,
                    read.facts.stream()
                            .map(fact -> new NewEvent(
                                    fact.event(),
                                    Provenance.published(
                                            Objects.requireNonNull(
                                                    fact.provenance().origin()),
                                            null,
                                            List.of())))
                            .toList(),
                    false);
        }

        assertThat(add("spot.csv", SPOT).path("added").asInt(-1)).isZero();
        assertThat(sources(item(cli.json("congestion", "a").path("pricingEvents"), "region", "SA1")))
                .containsExactly("test.csv, rows from line 4");
    }

    @Test
    void everyTableOfSeveralRowsKeepsEachRowsLine() {
        assertThat(linesIn("""
                SETTLEMENTDATE,INTERCONNECTORID,INTERVENTION,MWFLOW
                2025/06/02 18:05:00,VIC1-NSW1,0,1
                2025/06/02 18:05:00,NSW1-QLD1,0,2
                """)).containsExactly(Map.of("VIC1-NSW1", 2L, "NSW1-QLD1", 3L));
        assertThat(linesIn("""
                SETTLEMENTDATE,INTERCONNECTORID,PERIODID,MWFLOW
                2019/06/02 00:30:00,VIC1-NSW1,1,1
                2019/06/02 00:30:00,NSW1-QLD1,1,2
                """)).containsExactly(Map.of("VIC1-NSW1", 2L, "NSW1-QLD1", 3L));
        assertThat(linesIn("""
                SETTLEMENTDATE,REGIONID,INTERVENTION,TOTALDEMAND
                2025/06/02 18:05:00,VIC1,0,1
                2025/06/02 18:05:00,SA1,0,2
                """)).containsExactly(Map.of("VIC1", 2L, "SA1", 3L));
        assertThat(linesIn("""
                SETTLEMENTDATE,REGIONID,BIDTYPE,RRP_NEW,LASTCHANGED
                2025/06/02 18:05:00,VIC1,RAISEREG,1,2025/06/02 19:00:00
                2025/06/02 18:05:00,VIC1,ENERGY,2,2025/06/02 19:00:00
                2025/06/02 18:05:00,SA1,ENERGY,3,2025/06/02 19:00:00
                """)).containsExactly(Map.of("VIC1 RAISEREG", 2L, "VIC1", 3L, "SA1", 4L));
        assertThat(linesIn("""
                GENCONSETID,EFFECTIVEDATE,VERSIONNO,GENCONID
                N-SET,2025/06/02 00:00:00,1,N>Z
                N-SET,2025/06/02 00:00:00,1,N>A
                """)).containsExactly(Map.of("N>Z", 2L, "N>A", 3L));
    }

    @Test
    void aFacilityCitesItsOwnRowOfTheWemsOutages() throws IOException {
        add("wem.csv", """
        Trading Interval,Facility Code,Outage Type,Ex-Post Outage (MW)
        2016-03-01 08:00:00,GEN_A,Forced,10
        2016-03-01 08:00:00,GEN_B,Forced,20
        """);

        assertThat(sources(cli.json("facility", "GEN_B", "--from", "2016-03-01 08:00", "--to", "2016-03-01 08:30")))
                .containsOnly("wem.csv:3");
    }

    @Test
    void aLaterPublicationCitesTheEarlierLineOfARowThatItDidNotChange() {
        assertThat(linesIn("""
                SETTLEMENTDATE,REGIONID,INTERVENTION,RRP,LASTCHANGED
                2025/06/02 18:05:00,VIC1,0,1,2025/06/02 18:00:05
                2025/06/02 18:05:00,SA1,0,2,2025/06/02 18:00:05
                2025/06/02 18:05:00,VIC1,0,3,2025/06/02 19:00:00
                """)).containsExactly(Map.of("VIC1", 2L, "SA1", 3L), Map.of("VIC1", 4L, "SA1", 3L));
    }

    private static List<Map<String, Long>> linesIn(String table) {
        Imports read = new Imports();
        read.add(table);
        return read.facts.stream()
                .map(fact -> RowLines.of(new Recorded<>(1, fact.event().at(), fact.provenance(), fact.event())))
                .toList();
    }
}
