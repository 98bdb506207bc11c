package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.cited;
import static org.gridledger.record.SyntheticLedger.declare;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.texts;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a claim's working says that it rests on and lacks. A shortfall of 120 MW for five minutes is 10 MWh. */
class ClaimWorkingTest {
    private static final String LODGE =
            "lodge-claim, at: 2025-05-01, claim: k, incident: a, claimant: Synthetic, unit: U1, region: NSW1";
    private static final String INPUTS =
            "set-claim-inputs, at: 2025-05-01, claim: k, from: 2024-07-01, lossFactor: 1, heatRate: 0, gasPrice: 0";
    private static final String[] NO_ERROR = {
        "attest-reviews, at: 2025-03-05, firstInterval: 08:05, lastInterval: 10:00, reviewed: []",
        "record-check, at: 2025-03-06, incident: a, check: One, result: followed"
    };

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    private static String rerun(String clock) {
        return "record-rerun, at: 2025-05-02, claim: k, interval: " + clock + ", expectedMw: 120, actualMw: 0";
    }

    private static String spot(String clock, int price) {
        return "publish-spot-price, at: " + clock + ", interval: " + clock + ", prices: {NSW1: " + price + "}";
    }

    private JsonNode claim() {
        return ledger.ask("compensation", "k");
    }

    @Test
    void anErrorInAnotherIncidentIsNamedAndCitedAndOurOwnIsNot() {
        ledger.record(
                open("a"),
                open("b"),
                LODGE,
                INPUTS,
                spot("08:45", 100),
                declare("b", "08:45", "08:45"),
                declare("a", "08:45", "08:45").replace("aemo", "panel"),
                rerun("08:45"));

        assertThat(texts(claim().get("notes")))
                .containsExactly("The scheduling error is recorded in incident b, and counts here too.");
        assertThat(claim().get("evidence").findValuesAsText("type"))
                .containsOnlyOnce("spot-price-published")
                .filteredOn("scheduling-error-declared"::equals)
                .hasSize(2);
        assertThat(claim().at("/inputs/0/lossFactor").asInt()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"NSW1, 1000", "TAS1, 0"})
    void anErrorOutsideTheWindowCountsIfItIsInTheClaimsRegion(String region, int loss) {
        ledger.record(
                open("a"),
                open("b").replace("to: 10:00", "to: 12:00") + ", regions: [" + region + "]",
                LODGE,
                INPUTS,
                spot("11:00", 100),
                declare("a", "08:45", "08:45"),
                declare("b", "11:00", "11:00"),
                rerun("11:00"));

        assertThat(claim().at("/intervals/0/loss").asInt()).isEqualTo(loss);
    }

    @Test
    void aClaimCitesOnlyTheGroundsThatAreMet() {
        ledger.record(open("a"), LODGE, declare("a", "08:45", "08:45"));
        ledger.record(NO_ERROR);

        assertThat(claim().get("evidence").findValuesAsText("type"))
                .containsExactly("scheduling-error-declared", "claim-lodged");
    }

    @Test
    void anUndecidedIntervalIsNamedOnlyWhereADeclarationTurnsOnAnEquation() {
        ledger.record(open("a"), LODGE, INPUTS, rerun("08:45"));
        assertThat(texts(claim().get("missing"))).noneMatch(text -> text.startsWith("Whether"));

        ledger.record(declare("a", "08:45", "08:45"), declare("a", "08:50", "08:50") + ", whenBinding: EQ");
        assertThat(texts(claim().get("missing")))
                .contains("Whether EQ bound in 1 declared interval. Import AEMO's constraint results.");
    }

    @Test
    void theClaimsOwnIncidentsErrorCountsWhateverItsRegions() {
        ledger.record(
                open("a") + ", regions: [QLD1]",
                LODGE,
                INPUTS,
                spot("08:45", 100),
                declare("a", "08:45", "08:45"),
                rerun("08:45"));

        assertThat(claim().get("loss").asInt()).isEqualTo(1000);
    }

    @Test
    void aVerdictOfNoErrorSpeaksOnlyForItsWindow() {
        ledger.record(open("a"), LODGE, INPUTS, rerun("08:45"), rerun("11:00"));
        ledger.record(NO_ERROR);

        assertThat(claim().get("intervals").findValuesAsText("affected")).containsExactly("no", "unknown");
        assertThat(claim().at("/findings/0/evidence").findValuesAsText("type"))
                .containsExactly("reviews-attested", "check-recorded", "claim-lodged");
        assertThat(ledger.findings("a")).containsExactly("claim-outside-error");
    }

    @Test
    void undecidedIntervalsAreNamedUntilTheirConstraintResultsAreKnown() {
        String bound = "publish-dispatch, at: 08:40, constraints: [{equation: EQ, marginalValue: -1}], interval: ";
        ledger.record(open("a"), LODGE, declare("a", "08:45", "08:50") + ", whenBinding: EQ");
        assertThat(texts(claim().get("missing")))
                .containsExactly(
                        "Whether EQ bound in 2 declared intervals. Import AEMO's constraint results.",
                        "Re-run quantities: none are recorded. Import a table of them, or use record-rerun.",
                        "The loss factor: none is recorded. Use set-claim-inputs.",
                        "The heat rate: none is recorded. Use set-claim-inputs.",
                        "The gas price: none is recorded. Use set-claim-inputs.");

        ledger.record(INPUTS);
        assertThat(claim().get("missing")).hasSize(2);

        ledger.record(rerun("08:45"), rerun("08:50"), spot("08:45", 100), bound + "08:45");
        assertThat(texts(claim().get("missing")))
                .first()
                .asString()
                .contains("1 declared interval, of which the claim has 1 interval (4 Mar 2025 08:50)");
        assertThat(claim().get("basis").asText()).isEqualTo("intervals");

        ledger.record(spot("08:50", 100), bound + "08:50");
        assertThat(claim().get("missing")).isEmpty();
        assertThat(claim().get("loss").asInt()).isEqualTo(2000);
    }

    @Test
    void aPriceThatSourcesDisagreeOnIsAFindingOnlyWhereTheLossRestsOnIt() {
        ledger.record(
                open("a"),
                LODGE,
                INPUTS,
                declare("a", "08:45", "08:45"),
                rerun("08:45"),
                rerun("09:30"),
                spot("08:45", 100),
                spot("08:45", 200),
                spot("09:30", 100),
                spot("09:30", 200));

        assertThat(claim().get("findings").findValuesAsText("code"))
                .containsExactly("claim-outside-error", "conflicting-evidence");
        assertThat(claim().at("/findings/0/message").asText()).startsWith("The claim k has 1 interval");
        assertThat(claim().at("/findings/0/evidence").findValuesAsText("type"))
                .contains("rerun-recorded", "scheduling-error-declared");
        assertThat(claim().at("/findings/1/message").asText()).contains("08:45");
    }

    @Test
    void doubtsAreNotedOnlyForTheIntervalsThatCount() {
        String dispatch = "publish-dispatch, at: 08:00, prices: {NSW1: 100}, interval: ";
        ledger.record(
                open("a"),
                LODGE,
                INPUTS,
                declare("a", "08:45", "08:55"),
                rerun("08:45"),
                rerun("08:50") + ", id: middle",
                rerun("08:55"),
                rerun("09:30"),
                dispatch + "08:45",
                spot("08:50", 100),
                spot("08:55", 100),
                dispatch + "09:30");
        ledger.record(
                rerun("08:45").replace("05-02", "05-01"), "dispute, at: 2025-06-01, target: middle, reason: Too high");

        assertThat(texts(claim().get("notes")))
                .satisfiesExactly(
                        derived -> assertThat(derived)
                                .endsWith("dispatch prices give it, in 1 interval (4 Mar 2025 08:45)."),
                        several -> assertThat(several).contains("several re-runs"),
                        outranked -> assertThat(outranked).contains("entered last is not used"),
                        disputed -> assertThat(disputed).contains("disputes it"));
    }

    @ParameterizedTest
    @CsvSource({
        "08:45, 900, The intervals give, $100.00 above",
        "08:50, 1100, The re-run intervals alone give, $100.00 below"
    })
    void aLossThatDiffersFromTheClaimSaysByHowMuch(String lastDeclared, int claimed, String basis, String difference) {
        ledger.record(
                open("a"),
                LODGE + ", amount: " + claimed,
                INPUTS,
                spot("08:45", 100),
                declare("a", "08:45", lastDeclared),
                rerun("08:45"));

        assertThat(claim().at("/findings/0/message").asText()).startsWith(basis).contains(difference);
    }

    @Test
    void aRevisionKeepsTheTotalThatItDoesNotGive() {
        String revise = "revise-claim-totals, claim: k, reason: Synthetic, at: 2025-05-0";
        ledger.record(
                open("a"),
                LODGE,
                "agree-claim-totals, at: 2025-05-02, claim: k, lostRevenue: 100, avoidedFuel: 30",
                revise + "3, lostRevenue: 90",
                revise + "4, avoidedFuel: 25");

        assertThat(claim().get("totals")
                        .valueStream()
                        .map(totals -> totals.get("loss").asInt()))
                .containsExactly(70, 60, 65);
        assertThat(claim().get("loss").asInt()).isEqualTo(65);
    }

    @Test
    void claimsAreListedByIncidentAndAnUnknownOneIsRefused() {
        ledger.record(
                open("a"),
                open("b"),
                LODGE,
                LODGE.replace("claim: k, incident: a", "claim: other, incident: b"),
                "award-compensation, at: 2025-05-09, claim: k, amount: 70");

        assertThat(ledger.ask("claims").get("claims")).hasSize(2);
        assertThat(ledger.ask("claims", "a").get("claims")).singleElement().satisfies(summary -> {
            assertThat(summary.get("awarded").asInt()).isEqualTo(70);
            assertThat(cited(summary)).containsExactly(3, 5);
        });
        assertThat(ledger.cli().run("compensation", "othre").err())
                .contains("there is no claim", "Did you mean other?");
    }

    @ParameterizedTest
    @CsvSource({
        "'claimant: A, amount: 70', 1",
        "'claimant: a, amount: 70', 1",
        "'amount: 70', 1",
        "'claimant: B, amount: 70', 0",
        "'claimant: A, amount: 71', 0"
    })
    void twoAwardsOfOneAmountMayBeOneUnlessTheirClaimantsDiffer(String second, int conflicts) {
        String award = "record-award, incident: a, at: 2025-05-0";
        ledger.record(open("a"), award + "8, claimant: A, amount: 70", award + "9, " + second);

        assertThat(ledger.findings("a")).hasSize(conflicts).allMatch("conflicting-evidence"::equals);
    }

    @Test
    void anAwardWithNoClaimIsListedBesideThoseOnClaimsAndMayRepeatOne() {
        ledger.record(
                open("a"),
                open("b"),
                LODGE,
                "award-compensation, at: 2025-05-08, claim: k, amount: 70",
                "record-award, at: 2025-05-09, incident: a, amount: 70",
                "record-award, at: 2025-05-09, incident: b, amount: 5");

        assertThat(ledger.ask("claims", "a").get("totalAwarded").asInt()).isEqualTo(140);
        assertThat(ledger.ask("claims").get("totalAwarded").asInt()).isEqualTo(145);
        assertThat(ledger.findings("a")).contains("conflicting-evidence");
    }
}
