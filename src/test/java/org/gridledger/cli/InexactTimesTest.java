package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times that are a day only, or approximate. All values are synthetic. */
class InexactTimesTest {
    private static final String LOG = """
            - {command: open-incident, at: 2025-03-05, incident: i, title: T, from: 2025-03-04 08:00, to: 2025-03-04 10:00}
            - {command: declare-state, at: 2025-03-04 08:00, incident: i, state: secure}
            - {command: declare-state, at: 2025-03-04 08:10, incident: i, state: not-secure}
            - {command: declare-state, at: 2025-03-04 08:50, precision: approximate, incident: i, state: secure}
            - {command: add-note, at: 2025-03-07, incident: i, text: Hearing}
            """;

    private Cli cli;

    @BeforeEach
    void importLog(@TempDir Path folder) {
        cli = Cli.in(folder);
        importing(LOG);
    }

    private JsonNode importing(String log) {
        return cli.runWithInput(log.getBytes(StandardCharsets.UTF_8), "--format", "json", "import", "-")
                .json();
    }

    @Test
    void aDayIsNeverPrintedAsMidnight() {
        assertThat(List.of(
                        cli.text("timeline", "i", "--local-time", "SA1"), cli.text("replay", "i"), cli.text("events")))
                .allSatisfy(text -> assertThat(text).contains("7 Mar 2025").doesNotContain("7 Mar 2025 00:"));
        assertThat(cli.json("timeline", "i").at("/entries/4/at").asText()).isEqualTo("2025-03-07T00:00:00+10:00");
        assertThat(cli.json("timeline", "i").at("/entries/4/precision").asText())
                .isEqualTo("day");
    }

    @Test
    void norIsItInATableOfEvidence() {
        importing("{command: record-check, at: 2025-03-08, incident: i, check: Planning, result: followed}");

        assertThat(cli.text("assess", "i")).contains("8 Mar 2025").doesNotContain("00:00");
    }

    @Test
    void aTrueMidnightIsPrinted() {
        importing("{command: add-note, at: 2025-03-09 00:00, incident: i, text: Midnight}");

        assertThat(cli.text("timeline", "i")).contains("9 Mar 2025 00:00");
    }

    @Test
    void aDateAndItsMidnightAreOneCommand() {
        assertThat(importing(LOG.replace("2025-03-07", "2025-03-07 00:00"))
                        .path("added")
                        .asInt(-1))
                .isZero();
    }

    @Test
    void aDurationThatRestsOnAnApproximateTimeSaysAbout() {
        assertThat(cli.text("security", "i")).contains("Not secure for about 40 minutes, and at risk for 0 minutes");
        assertThat(cli.text("findings", "i").replaceAll("\\s+", " ")).contains("for about 40 minutes");
        assertThat(cli.json("security", "i").path("minutesNotSecure").asInt()).isEqualTo(40);
    }

    @Test
    void aChangeBetweenTwoInsecureStatesLeavesTheirTotalExact() {
        importing("""
                - {command: retract, at: 2025-03-08, target: 4, reason: Misread}
                - {command: declare-state, at: 2025-03-04 08:20, precision: approximate, incident: i, state: not-satisfactory}
                - {command: declare-state, at: 2025-03-04 08:30, incident: i, state: secure}
                """);

        assertThat(cli.text("security", "i")).contains("Not secure for 20 minutes", "about 10");
    }
}
