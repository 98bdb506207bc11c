package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.correct;
import static org.gridledger.record.SyntheticLedger.declare;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.retract;
import static org.gridledger.record.SyntheticLedger.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridledger.app.LedgerEngine;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.Served;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A look back names the later mends that it used, and a strict one uses none. */
class HindsightTest {
    private static final String THAT_MORNING = "2025-03-04 09:00";

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    @BeforeEach
    void recordAStoryThatWasLaterMended() {
        ledger.record(
                open("a").replace("2025-03-05", "2025-05-30").replace("Synthetic", "A wrong rating did it"),
                state("a", "08:10", "secure") + ", id: state",
                correct("state", state("a", "08:10", "not-secure"))
                        .replace("reason: Synthetic", "reason: A study in May"),
                declare("a", "08:30", "09:00") + ", id: declared",
                retract("declared"),
                "open-incident, at: 2025-01-01, incident: summer, title: Synthetic, from: 2025-12-01, to: 2025-12-02");
    }

    @Test
    void aLookBackListsOnlyTheLaterMendsThatChangedWhatItRead() {
        JsonNode security = ledger.ask("security", "a", "--as-of", THAT_MORNING);

        assertThat(security.get("minutesNotSecure").asInt()).isEqualTo(50);
        assertThat(security.get("hindsight").findValuesAsText("type")).containsExactly("event-corrected");
        assertThat(ledger.ask("assess", "a", "--as-of", "2025-04-20")
                        .get("hindsight")
                        .findValuesAsText("type"))
                .containsExactly("event-retracted");
        assertThat(ledger.ask("assess", "a", "--as-of", THAT_MORNING).get("hindsight"))
                .isEmpty();
        assertThat(ledger.ask("security", "a", "--as-of", "2025-07-01").get("hindsight"))
                .isEmpty();
        assertThat(ledger.cli().text("security", "a", "--as-of", THAT_MORNING)).contains("hindsight", "A study in May");
    }

    @Test
    void aReplaysLaterStepsDoNotGiveAwayALaterVerdict() {
        ledger.record(declare("a", "08:30", "09:00").replace("aemo", "panel"));

        assertThat(ledger.ask("replay", "a").get("steps").findValuesAsText("verdict"))
                .contains("scheduling-error");
        assertThat(ledger.ask("replay", "a", "--as-of", THAT_MORNING)
                        .get("steps")
                        .findValuesAsText("verdict"))
                .hasSizeGreaterThan(2)
                .containsOnly("undetermined");
    }

    @Test
    void aStrictLookBackGivesTheRecordAsItStood() {
        JsonNode security = ledger.ask("security", "a", "--as-of", THAT_MORNING, "--strict");

        assertThat(security.get("minutesNotSecure").asInt()).isZero();
        assertThat(security.get("hindsight")).isEmpty();
        assertThat(ledger.ask("assess", "a", "--as-of", "2025-04-20", "--strict")
                        .get("verdict")
                        .asText())
                .isEqualTo("scheduling-error");
        assertThat(ledger.ask("incidents", "--as-of", THAT_MORNING, "--strict")
                        .get("incidents")
                        .findValuesAsText("title"))
                .containsExactly("a");
    }

    @Test
    @Tag("slow")
    void reportsPagesAndTheApiShowHindsightOrLeaveItOut() throws IOException {
        Path report = ledger.folder().resolve("a.md");
        ledger.cli().text("report", "a", "--as-of", THAT_MORNING, "--out", report);
        assertThat(Files.readString(report)).contains("uses hindsight", "A study in May");
        ledger.cli().text("report", "a", "--as-of", THAT_MORNING, "--strict", "--out", report);
        assertThat(Files.readString(report)).doesNotContain("hindsight", "A study in May", "wrong rating");

        try (Served served = new Served(
                new LedgerEngine(Ledgers.open(ledger.cli().ledger(), OpenMode.READ)),
                ledger.folder(),
                settings -> settings)) {
            String back = "?asOf=2025-03-04T09:00";
            assertThat(served.get("/incidents/a" + back).body()).contains("uses hindsight", "wrong rating");
            assertThat(served.get("/incidents/a" + back + "&strict=true").body())
                    .contains("exactly as it stood")
                    .doesNotContain("A study in May", "wrong rating");
            assertThat(served.get("/ask/security" + back + "&incident=a").body())
                    .contains("uses hindsight");
            assertThat(served.get("/api/v1/incidents/a/security" + back).json())
                    .isEqualTo(ledger.ask("security", "a", "--as-of", THAT_MORNING));
            assertThat(served.get("/api/v1/incidents/a/security" + back + "&strict=true")
                            .json())
                    .isEqualTo(ledger.ask("security", "a", "--as-of", THAT_MORNING, "--strict"));
        }
    }

    @Test
    void anIncidentThatWasRenamedLaterAnswersToEitherName() {
        ledger.record(correct("open-a", open("b")));

        assertThat(ledger.ask("security", "b", "--as-of", THAT_MORNING, "--strict"))
                .isEqualTo(ledger.ask("security", "a", "--as-of", THAT_MORNING, "--strict"));
        assertThat(ledger.ask("security", "b", "--as-of", THAT_MORNING).get("hindsight"))
                .hasSize(2);
    }
}
