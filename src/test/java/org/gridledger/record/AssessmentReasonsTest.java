package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.cited;
import static org.gridledger.record.SyntheticLedger.declare;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an assessment says that it rests on, and what it says is missing. Positions count from the opening, in time order. */
class AssessmentReasonsTest {
    private static final String NO_REVIEWS =
            "attest-reviews, at: 2025-03-05, firstInterval: 08:05, lastInterval: 10:00, reviewed: []";

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    private static String check(String name, String result) {
        return "record-check, at: 2025-03-06, incident: a, check: " + name + ", result: " + result;
    }

    private JsonNode ground(int index) {
        return ledger.ask("assess", "a").get("grounds").get(index);
    }

    private List<String> missing() {
        return texts(ledger.ask("assess", "a").get("missing"));
    }

    @Test
    void aNoNamesItsChecksAndItsAttestation() {
        ledger.record(open("a"), NO_REVIEWS, check("One", "followed"), check("Two", "followed"));

        assertThat(ground(0).get("reason").asText())
                .startsWith("No determination by the panel is recorded, and")
                .contains("2 checks (\"One\" and \"Two\")")
                .doesNotContain("no ground here");
        assertThat(cited(ground(0))).containsExactly(3, 4);
        assertThat(cited(ground(2))).containsExactly(2);
    }

    @Test
    void eachUnsettledCheckIsNamedWithWhy() {
        ledger.record(
                open("a"),
                NO_REVIEWS,
                check("One", "open"),
                check("Two", "not-followed"),
                check("Three", "followed") + ", actor: AEMO",
                check("Three", "not-followed"));

        assertThat(missing())
                .satisfiesExactly(
                        one -> assertThat(one).contains("\"One\" is still open"),
                        two -> assertThat(two).contains("\"Two\" was not followed"),
                        three -> assertThat(three).contains("\"Three\" has results that conflict"));
        assertThat(ground(1).get("reason").asText()).contains("the checks conflict");
        assertThat(ledger.finding("a", "conflicting-evidence").get("message").asText())
                .contains("followed according to AEMO and not followed.");
    }

    @Test
    void reviewsThatAreUnknownPendingOrUnrecordedAreCountedTogether() {
        ledger.record(
                open("a").replace("to: 10:00", "to: 09:00"),
                check("One", "followed"),
                "trigger-mii-review, at: 08:00, interval: 08:05",
                "trigger-mii-review, at: 08:05, interval: 08:10",
                "trigger-mii-review, at: 08:50, interval: 08:55");

        JsonNode assessment = ledger.ask("assess", "a", "--as-of", "2025-03-04 09:00");

        assertThat(assessment.at("/grounds/2/reason").asText()).contains("12 intervals");
        assertThat(cited(assessment.at("/grounds/2"))).containsExactly(2, 3, 4);
        assertThat(texts(assessment.get("missing")))
                .anyMatch(text -> text.contains("pending for 1 interval"))
                .anyMatch(text -> text.contains("review of 2 intervals"))
                .anyMatch(text -> text.contains("review of 9 intervals"));
    }

    @Test
    void aDeclarationIsQuotedAndCitedAndOutranksTheLatestConclusion() {
        String conclude = "record-conclusion, incident: a, at: 2025-05-0";
        ledger.record(
                open("a"),
                check("One", "followed"),
                declare("a", "08:30", "09:00"),
                conclude + "1, verdict: scheduling-error",
                conclude + "2, verdict: no-scheduling-error");

        assertThat(ground(1).get("reason").asText())
                .isEqualTo("AEMO declared a scheduling error for intervals 4 Mar 2025 08:30 to 09:00.");
        assertThat(cited(ground(1))).containsExactly(3);
        assertThat(cited(ledger.finding("a", "conclusion-differs"))).containsExactly(3, 5);
    }

    @Test
    void aRejectionOfOurOwnNamesNoOtherIncident() {
        ledger.record(
                open("a"),
                "trigger-mii-review, at: 08:25, interval: 08:30",
                "reject-price, at: 08:40, incident: a, interval: 08:30, input: A meter");

        assertThat(ground(2).get("reason").asText()).isEqualTo("Prices were rejected for 1 interval.");
        assertThat(ledger.ask("assess", "a").at("/schedulingErrors/0/ground").asText())
                .isEqualTo("manifestly-incorrect-input");
    }

    @Test
    void anotherIncidentsPrematureDeclarationIsAFindingHereAndKeepsTheGroundOpen() {
        ledger.record(
                open("a"),
                open("b"),
                NO_REVIEWS,
                check("One", "followed"),
                declare("b", "08:30", "09:00").replace("2025-04-01", "2025-02-01"));

        assertThat(ground(1).get("met").asText()).isEqualTo("unknown");
        assertThat(missing()).singleElement().asString().contains("recorded in incident b", "dated before");
        assertThat(cited(ledger.finding("a", "dated-before-its-intervals"))).containsExactly(3);
    }

    @Test
    void aDeclarationThatTurnsOnAnEquationIsAGroundWhereItIsWholeAndNoneWhereTheEquationWasSlack() {
        String slack = "publish-dispatch, at: 08:00, interval: 08:05, constraints: [{equation: EQ, marginalValue: 0}]";
        ledger.record(
                open("a").replace("to: 10:00", "to: 08:05"),
                open("b"),
                open("wide").replace("to: 10:00", "to: 12:00"),
                declare("b", "08:05", "08:15") + ", whenBinding: EQ");
        assertThat(ledger.ask("assess", "wide").get("undecidedIntervals").asInt())
                .isEqualTo(3);
        assertThat(missing()).anyMatch(text -> text.contains("Import the window's constraint results"));

        ledger.record(slack, check("One", "followed"));
        assertThat(ground(1).get("met").asText()).isEqualTo("no");
        assertThat(ground(1).get("reason").asText()).contains("for these regions and intervals");
        assertThat(ledger.ask("assess", "wide").get("undecidedIntervals").asInt())
                .isEqualTo(2);
        assertThat(ledger.interval("08:05").get("schedulingErrors")).isEmpty();
    }

    @Test
    void aWindowThatHoldsNoIntervalIsUndetermined() {
        ledger.record(
                open("a").replace("from: 08:00, to: 10:00", "from: 08:11, to: 08:12"),
                NO_REVIEWS,
                check("One", "followed"),
                "record-conclusion, incident: a, at: 2025-05-01, verdict: undetermined");

        assertThat(ground(2).get("met").asText()).isEqualTo("unknown");
        assertThat(ledger.findings("a")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'confirm-price, at: 09:57, interval: 10:00', no-scheduling-error",
        "'attest-reviews, at: 11:00, firstInterval: 10:00, lastInterval: 10:00', no-scheduling-error",
        "'add-note, at: 11:00, incident: a, text: Nothing', undetermined"
    })
    void aReplayEndsOnTheVerdictThatAnAcceptedReviewAllows(String ending, String verdict) {
        ledger.record(
                open("a"),
                NO_REVIEWS.replace("10:00", "09:55"),
                check("One", "followed"),
                "trigger-mii-review, at: 09:55, interval: 10:00",
                ending);

        assertThat(ledger.ask("replay", "a").get("steps").findValuesAsText("verdict"))
                .last()
                .isEqualTo(verdict);
    }

    @Test
    void aLateRejectionSaysWhatItsTimeWasCountedFrom() {
        String reject = "reject-price, at: 09:00, input: A meter, interval: ";
        ledger.record(
                open("a"),
                "trigger-mii-review, at: 08:00, interval: 08:05",
                "trigger-mii-review, at: 08:05, interval: 08:10",
                reject + "08:05",
                reject + "08:10");
        assertThat(ledger.ask("findings", "a").get("findings").findValuesAsText("message"))
                .satisfiesExactly(
                        first -> assertThat(first).endsWith("08:30 (counted from the interval's start)."),
                        second -> assertThat(second).contains("counted from the start of interval 4 Mar 2025 08:05"));

        // A row that is stamped after its interval is a later change, and starts no clock.
        ledger.record(
                "publish-dispatch, at: 08:00:07, interval: 08:05, prices: {NSW1: 50}",
                "publish-dispatch, at: 08:20, interval: 08:10, prices: {NSW1: 50}");
        JsonNode findings = ledger.ask("findings", "a").get("findings");
        assertThat(findings.at("/0/message").asText()).endsWith("ran out at 08:30:07.");
        assertThat(findings.at("/1/message").asText()).contains("counted from the prices of interval");
        assertThat(cited(findings.get(1))).containsExactly(6, 5);
    }

    @Test
    void aReviewThatOneAttestationListsAndAnotherLeavesOutIsAConflict() {
        ledger.record(open("a"), NO_REVIEWS, NO_REVIEWS.replace("[]", "[08:30]"));

        assertThat(cited(ledger.finding("a", "conflicting-evidence"))).containsExactlyInAnyOrder(2, 3);
    }

    @Test
    void onlyARowStampedWithinItsIntervalStartsTheClockAndALapseCitesItsAttestation() {
        ledger.record(
                "trigger-mii-review, at: 08:00, interval: 08:05",
                "publish-dispatch, at: 08:20, interval: 08:05, prices: {NSW1: 50}",
                "attest-reviews, at: 11:00, firstInterval: 08:05, lastInterval: 08:05");

        assertThat(ledger.interval("08:05").get("deadline").asText()).contains("T08:30:00");
        assertThat(cited(ledger.interval("08:05"))).containsExactly(1, 3);
    }

    @Test
    void pricesRepublishedAfterARejectionAreItsReplacement() {
        ledger.record(
                "publish-dispatch, at: 07:55, interval: 08:00, prices: {NSW1: 40, QLD1: 41}",
                "publish-dispatch, at: 08:00:05, interval: 08:05, prices: {NSW1: 9000, QLD1: 9001}",
                "trigger-mii-review, at: 08:00, interval: 08:05",
                "reject-price, at: 08:00:05, interval: 08:05, input: A meter",
                "publish-dispatch, at: 08:12, interval: 08:05, prices: {NSW1: 42}");

        assertThat(ledger.interval("08:05").get("prices").toString()).isEqualTo("{\"NSW1\":42,\"QLD1\":41}");
    }

    @Test
    void anAttestationIsAFindingOnlyWhereItFailsToCount() {
        ledger.record(
                open("a"),
                open("b").replace("to: 10:00", "to: 12:00"),
                "attest-reviews, at: 10:30, firstInterval: 08:05, lastInterval: 12:00");

        assertThat(ledger.findings("a")).isEmpty();
        assertThat(ledger.findings("b")).containsExactly("dated-before-its-intervals");
    }

    @Test
    void replacedPricesCiteTheIntervalThatTheyCameFrom() {
        ledger.record(
                "publish-dispatch, at: 07:55, interval: 08:00, prices: {NSW1: 40}",
                "trigger-mii-review, at: 08:00, interval: 08:05",
                "reject-price, at: 08:10, interval: 08:05, input: A meter");

        assertThat(ledger.interval("08:05").get("priceEvidence").findValuesAsText("position"))
                .containsExactly("1", "3");
    }

    @Test
    void aReplaysVerdictChangesOnceAPendingReviewHasLapsed() {
        ledger.record(
                open("a"),
                NO_REVIEWS.replace("2025-03-05", "10:00").replace(", reviewed: []", ""),
                check("One", "followed").replace("2025-03-06", "10:01"),
                "trigger-mii-review, at: 09:50, interval: 09:55",
                "add-note, at: 11:00, incident: a, text: Later");

        assertThat(ledger.ask("replay", "a").get("steps").findValuesAsText("verdict"))
                .containsExactly(
                        "undetermined", "undetermined", "undetermined", "no-scheduling-error", "no-scheduling-error");
    }
}
