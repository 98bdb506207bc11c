package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conditions from files and commands, through the command line. The tables here are synthetic. */
class ConditionsVerbTest {
    @TempDir
    private Path folder;

    private Cli.Run importing(String name, String text) throws IOException {
        return Cli.in(folder).run("import", Files.writeString(folder.resolve(name), text));
    }

    private JsonNode march() {
        return Cli.in(folder).json("conditions", "--from", "2025-03-01", "--to", "2025-04-01");
    }

    private List<String> conditions() {
        return march().path("conditions")
                .valueStream()
                .map(found -> Stream.of("kind", "region", "from", "to", "basis")
                        .map(field -> found.path(field).asText().replaceAll("^2025-03-|:00\\+10:00$", ""))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void anAdministeredPeriodNeedsBothTablesAndTakesEachRowsLatestVersion() throws IOException {
        importing("events.csv", """
                APEVENTID,EFFECTIVEFROMINTERVAL,EFFECTIVETOINTERVAL,LASTCHANGED
                7,2025/03/03 18:35:00,2025/03/04 04:00:00,2025/03/04 03:55:00
                8,2025/03/04 04:05:00,2025/03/04 14:00:00,2025/03/04 14:00:00
                8,2025/03/04 04:05:00,,2025/03/04 03:55:00
                """);
        assertThat(conditions()).isEmpty();
        assertThat(march().path("remarks").findValuesAsText("reason")).containsOnly("region-not-on-record");

        importing("regions.csv", """
                C,SYNTHETIC
                I,AP,APEVENTREGION,2,APEVENTID,REGIONID,LASTCHANGED,ENERGYAPFLAG,RAISEREGAPFLAG
                D,AP,APEVENTREGION,2,7,SA1,"2025/03/03 18:25:00",1,1
                D,AP,APEVENTREGION,2,8,SA1,"2025/03/04 03:55:00",1,1
                C,"END OF REPORT",5
                """);
        assertThat(conditions()).containsExactly("administered-pricing SA1 03T18:30 04T14:00 table");
    }

    @Test
    void aSuspendedRegionResumesAtItsOwnEndOrElseAtThatOfTheSuspension() throws IOException {
        importing("suspensions.csv", """
                C,SYNTHETIC
                I,FORCE_MAJEURE,MARKET_SUSPEND_REGION_SUM,1,SUSPENSION_ID,REGIONID,INITIAL_INTERVAL,END_REGION_INTERVAL,END_SUSPENSION_INTERVAL,LASTCHANGED
                D,FORCE_MAJEURE,MARKET_SUSPEND_REGION_SUM,1,S1,SA1,2025/03/04 13:55:00,2025/03/04 14:30:00,2025/03/04 15:10:00,2025/03/04 15:00:00
                D,FORCE_MAJEURE,MARKET_SUSPEND_REGION_SUM,1,S1,VIC1,2025/03/04 13:55:00,,2025/03/04 15:10:00,2025/03/04 15:00:00
                D,FORCE_MAJEURE,MARKET_SUSPEND_REGION_SUM,1,S2,TAS1,2025/03/09 10:05:00,2999/12/31 23:59:59,,2025/03/09 10:00:00
                I,FORCE_MAJEURE,MARKET_SUSPEND_REGIME_SUM,1,SUSPENSION_ID,REGIONID,START_INTERVAL,END_INTERVAL,PRICING_REGIME,LASTCHANGED
                D,FORCE_MAJEURE,MARKET_SUSPEND_REGIME_SUM,1,S1,SA1,2025/03/04 13:55:00,2025/03/04 14:30:00,DISPATCH,2025/03/04 15:00:00
                C,"END OF REPORT",8
                """);

        assertThat(conditions())
                .containsExactly(
                        "market-suspension SA1 04T13:50 04T14:30 table",
                        "market-suspension VIC1 04T13:50 04T15:10 table",
                        "market-suspension TAS1 09T10:00 null table");
        assertThat(march().at("/conditions/0/details/0").asText()).contains("DISPATCH");
    }

    @Test
    void anAuthorRecordsAConditionAndLaterItsEnd() throws IOException {
        String start =
                "- {command: record-condition, at: 2025-03-04 15:00, kind: load-shedding, regions: [SA1], from: 2025-03-04 14:20";
        importing("start.yaml", start + "}\n");
        assertThat(conditions()).containsExactly("load-shedding SA1 04T14:20 null command");

        importing("end.yaml", start + ", to: 2025-03-04 14:50}\n");
        assertThat(conditions()).containsExactly("load-shedding SA1 04T14:20 04T14:50 command");
        assertThat(importing("bad.yaml", start.replace("load-shedding", "lack-of-reserve") + "}\n"))
                .satisfies(run -> assertThat(run.out() + run.err()).contains("level: give 1, 2 or 3"));
    }

    @Test
    void twoEndsForOneConditionAreAFinding() throws IOException {
        String start =
                "- {command: record-condition, at: 2025-03-04 15:00, kind: load-shedding, regions: [SA1], from: 2025-03-04 14:20";
        importing(
                "log.yaml",
                "- {command: open-incident, at: 2025-03-05, incident: a, title: A, from: 2025-03-04 14:00, to: 2025-03-04 16:00}\n"
                        + start + ", to: 2025-03-04 14:50}\n" + start + ", to: 2025-03-04 15:00}\n");

        assertThat(Cli.in(folder).json("findings", "a").findValuesAsText("code"))
                .containsOnly("conflicting-evidence");
    }

    @Test
    void noticesAsJsonAreTheSameEventsAsTheirFiles() {
        Cli cli = Cli.in(folder);
        cli.text("import", SharedData.path("notices-more"), SharedData.path("notices-relaid"));

        JsonNode summary = cli.json("import", SharedData.path("analysts/notices.json"));
        assertThat(summary.path("added").asInt()).isZero();
        assertThat(summary.path("duplicates").asInt())
                .as("eight notices, each with one fact")
                .isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [{"NOTICEID": 101, "EFFECTIVEDATE": 1741100000000, "REASON": "x"}] | whose clock
        [{"NOTICEID": 101, "EFFECTIVEDATE": "2025-03-04 10:00", "REASON": "x"} | cut short
        [{"NOTICEID": 101, "EFFECTIVEDATE": "2025-03-04 10:00", "REASON": "x"}, {"REASON": "y"}] | has no NOTICEID
        {"NOTICEID": {"0": 101}, "REASON": {"0": "x"}} | records
        """)
    void doubtfulJsonIsRefusedWithItsCause(String json, String cause) throws IOException {
        Cli.Run run = importing("notices.json", json);

        assertThat(run.exit()).isNotZero();
        assertThat(run.out() + run.err()).contains("notices.json:1", cause);
    }

    @Test
    void theReportOnThe13thOfFebruaryTellsOfTheTrip() throws IOException {
        Cli cli = Cli.in(folder);
        cli.text("import", SharedData.path("notices-more"), SharedData.path("notices-relaid"));
        importing(
                "open.yaml",
                "- {command: open-incident, at: 2024-02-14, incident: feb, title: Storm, from: 2024-02-13 12:00, to: 2024-02-13 20:00, regions: [VIC1]}\n");
        cli.text("report", "feb", "--out", folder.resolve("feb.md"));

        String report = Files.readString(folder.resolve("feb.md"));
        assertThat(report.substring(0, report.indexOf("## 2")))
                .contains("Moorabool", "13:08", "2,300 MW", "LOR3", "Load shedding took place", "by direction")
                .doesNotContain("ndetermined");
        assertThat(report).contains("Indications, which do not set the state");
        assertThat(report.substring(report.lastIndexOf(". Market notices")))
                .contains("reports of towers on the ground");
    }
}
