package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.declare;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Supplier;
import org.gridledger.app.LedgerEngine;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.Served;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The market has one record, so a fact counts in every incident that it bears on. */
class OverlappingIncidentsTest {
    private static final String NO_REVIEWS =
            "attest-reviews, at: 2025-03-05, firstInterval: 08:05, lastInterval: 10:00, reviewed: []";
    private static final String FOLLOWED =
            "record-check, at: 2025-03-06, incident: b, check: Approvals, result: followed";

    /** 120 MW lost for five minutes is 10 MWh, at $10,000 and with no fuel saved. */
    private static final String[] OVERLAP = {
        open("a"),
        open("b"),
        declare("a", "08:30", "09:00"),
        NO_REVIEWS,
        FOLLOWED,
        state("a", "08:10", "not-secure"),
        state("a", "09:10", "secure"),
        state("b", "08:00", "secure"),
        "lodge-claim, at: 2025-05-01, claim: k, incident: b, claimant: Synthetic, unit: U1, region: NSW1",
        "record-rerun, at: 2025-05-01, claim: k, interval: 08:45, expectedMw: 120, actualMw: 0",
        "set-claim-inputs, at: 2025-05-01, claim: k, from: 2024-07-01, lossFactor: 1, heatRate: 0, gasPrice: 0",
        "publish-spot-price, at: 08:41, interval: 08:45, prices: {NSW1: 10000}"
    };

    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void aDeclarationAndAStateReachTheOtherIncidentItsClaimAndTheInterval(boolean onMongo) throws IOException {
        if (onMongo) {
            ledger.keepAt(databases.newLedger());
        }
        ledger.record(OVERLAP);

        JsonNode assessment = ledger.ask("assess", "b");
        assertThat(assessment.get("verdict").asText()).isEqualTo("scheduling-error");
        assertThat(assessment.get("affectedIntervals").asInt()).isEqualTo(7);
        assertThat(assessment.at("/schedulingErrors/0/incident").asText()).isEqualTo("a");
        assertThat(ledger.minutesNotSecure("b")).isEqualTo(60);
        assertThat(ledger.findings("b")).containsOnly("insecure-over-30-minutes", "conflicting-evidence");
        assertThat(ledger.ask("compensation", "k").get("loss").decimalValue()).isEqualByComparingTo("100000");
        assertThat(ledger.interval("08:45").at("/spotPrices/NSW1").asInt()).isEqualTo(10_000);
        assertThat(ledger.interval("08:45").at("/schedulingErrors/0/ground").asText())
                .isEqualTo("aemo-declaration");
        assertThat(ledger.interval("09:05").get("schedulingErrors")).isEmpty();

        ledger.cli().text("report", "b", "--out", ledger.folder().resolve("b.md"));
        assertThat(Files.readString(ledger.folder().resolve("b.md")))
                .contains("recorded in incident a", "60 minutes", "100,000.00");
    }

    @Test
    @Tag("slow")
    void aBundleCarriesTheOtherIncidentsFactsAndNotItsNotes() {
        ledger.record(OVERLAP);
        ledger.record("add-note, at: 08:20, incident: a, text: Private to a");
        ledger.cli().text("export", "b", "--out", ledger.folder().resolve("b.zip"));

        assertThat(ledger.ask("verify", ledger.folder().resolve("b.zip"))
                        .get("viewsConfirmed")
                        .asBoolean())
                .isTrue();
        assertThat(ledger.ask("timeline", "b").toString())
                .contains("declared a scheduling error")
                .doesNotContain("Private to a");
    }

    @Test
    @Tag("slow")
    void theServersCacheSeesADeclarationAsSoonAsItIsRecorded() {
        ledger.record(open("a"), open("b"));
        LedgerEngine engine = new LedgerEngine(Ledgers.open(ledger.cli().ledger(), OpenMode.WRITE));
        try (Served served = new Served(engine, ledger.folder(), settings -> settings)) {
            Supplier<String> cached =
                    () -> served.get("/api/v1/intervals/2025-03-04T08:45").body();
            assertThat(cached.get()).contains("\"schedulingErrors\":[]");

            ledger.record(declare("a", "08:30", "09:00"));
            assertThat(cached.get()).contains("aemo-declaration");
            ledger.record(open("c"), declare("c", "08:45", "08:45").replace("aemo", "panel"));
            assertThat(cached.get()).contains("panel-determination");

            assertThat(served.get("/api/v1/intervals/2025-03-04T08:45").json()).isEqualTo(ledger.interval("08:45"));
            assertThat(served.get("/api/v1/incidents/b/assessment")
                            .json()
                            .get("verdict")
                            .asText())
                    .isEqualTo("scheduling-error");
        }
    }

    @Test
    void aDeclarationInOtherRegionsIsMentionedAndIsNoGround() {
        ledger.record(
                open("a") + ", regions: [TAS1]",
                open("b") + ", regions: [VIC1]",
                declare("a", "08:30", "09:00"),
                NO_REVIEWS,
                FOLLOWED);

        assertThat(ledger.verdict("b")).isEqualTo("no-scheduling-error");
        assertThat(ledger.ask("assess", "b").at("/grounds/1/reason").asText())
                .contains(
                        "no ground here",
                        "recorded in incident a",
                        "one check (\"Approvals\")",
                        "only as far as they are recorded");
    }

    @Test
    void aLongDeclarationThatTurnsOnAnEquationSaysNothingOfAWindowWithoutResults() {
        ledger.record(
                open("a").replace("from: 08:00", "from: 2025-03-01"),
                open("b"),
                NO_REVIEWS,
                FOLLOWED,
                declare("a", "2025-03-01 00:05", "10:00") + ", whenBinding: EQ");
        assertThat(ledger.verdict("a")).isEqualTo("scheduling-error");
        assertThat(ledger.verdict("b")).isEqualTo("undetermined");
        assertThat(ledger.interval("08:45").at("/schedulingErrors/0/affected").asText())
                .isEqualTo("unknown");

        ledger.record("publish-dispatch, at: 08:40, interval: 08:45, constraints: [{equation: EQ, marginalValue: -5}]");
        assertThat(ledger.verdict("b")).isEqualTo("scheduling-error");
    }

    @Test
    void secureCarriesOverOnlyFromAnIncidentThatCoversEveryRegion() {
        ledger.record(
                open("wide") + ", regions: [VIC1, SA1]",
                open("narrow") + ", regions: [SA1]",
                open("apart") + ", regions: [QLD1]",
                state("narrow", "08:00", "secure"),
                state("narrow", "09:00", "not-secure"),
                state("narrow", "09:10", "secure"));

        assertThat(ledger.ask("security", "wide").get("periods").findValuesAsText("state"))
                .containsExactly("unknown", "not-secure", "unknown");
        assertThat(ledger.ask("security", "apart").get("minutesUnknown").asInt())
                .isEqualTo(120);
    }

    @Test
    void anotherIncidentsStateCountsOnlyWithinItsWindow() {
        ledger.record(open("a").replace("to: 10:00", "to: 08:30"), open("b"), state("a", "08:10", "not-secure"));

        assertThat(ledger.minutesNotSecure("b")).isEqualTo(20);
    }

    @Test
    void ourSecureDoesNotEndAnInsecurityThatOnlyAnotherIncidentRecords() {
        ledger.record(open("a"), open("b"), state("a", "08:10", "not-secure"), state("b", "08:30", "secure"));

        assertThat(ledger.minutesNotSecure("b")).isEqualTo(110);
        assertThat(ledger.findings("b")).contains("conflicting-evidence");
    }

    @Test
    void anInsecurityThatBothRecordEndsHereWhenThisIncidentSaysIfTheOtherGivesNoEnd() {
        ledger.record(
                open("a"),
                open("b"),
                state("a", "08:00", "not-secure"),
                state("b", "08:00", "not-secure"),
                state("b", "09:00", "secure"));

        assertThat(ledger.minutesNotSecure("b")).isEqualTo(60);
        assertThat(ledger.ask("security", "b").at("/conflicts/0/message").asText())
                .contains("Incident a records no end");
    }

    @Test
    void aRejectionNamesTheIncidentThatItWasRecordedIn() {
        ledger.record(
                open("a"),
                open("b"),
                "trigger-mii-review, at: 08:25, interval: 08:30",
                "reject-price, at: 08:40, incident: a, interval: 08:30, input: A meter");

        assertThat(ledger.ask("assess", "b").at("/grounds/2/reason").asText()).contains("recorded in incident a");
        assertThat(ledger.interval("08:30").at("/schedulingErrors/0/incident").asText())
                .isEqualTo("a");
    }

    @Test
    void aTasmanianSetStaysOffAVictorianTimeline() {
        ledger.record(
                open("v") + ", regions: [VIC1]",
                "invoke-constraint, at: 08:10, set: T-SYNTHETIC, firstInterval: 08:15",
                "invoke-constraint, at: 08:10, set: V-SYNTHETIC, firstInterval: 08:15");

        assertThat(ledger.ask("timeline", "v").toString())
                .contains("V-SYNTHETIC")
                .doesNotContain("T-SYNTHETIC");
    }
}
