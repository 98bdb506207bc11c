package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.declare;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.state;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sources that disagree, and entries whose dates cannot be right. */
class DisagreementTest {
    private static final String NO_REVIEWS =
            "attest-reviews, at: 2025-03-05, firstInterval: 08:05, lastInterval: 10:00, reviewed: []";

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    @BeforeEach
    void start() {
        ledger.record(open("a"));
    }

    private static String flag(String clock, String violation) {
        return "flag-violation, at: " + clock + ", incident: a, kind: contingency, element: Line, violation: "
                + violation;
    }

    private static String clear(String clock, String violation) {
        return "clear-violation, at: " + clock + ", incident: a, violation: " + violation;
    }

    private static String check(String day, String actor, String result) {
        return "record-check, at: 2025-03-" + day + ", incident: a, check: Approvals, actor: " + actor + ", result: "
                + result;
    }

    @ParameterizedTest
    @CsvSource({"secure, not-secure", "not-secure, secure"})
    void ofTwoDeclarationsAtOneTimeTheWorseHolds(String first, String second) {
        ledger.record(state("a", "08:00", first), state("a", "08:00", second));

        assertThat(ledger.minutesNotSecure("a")).isEqualTo(120);
        assertThat(ledger.findings("a")).contains("conflicting-evidence");
    }

    @Test
    void clearingAViolationThatWasFlaggedLaterDoesNotEndADeclaration() {
        ledger.record(
                state("a", "08:00", "not-secure"),
                flag("08:05", "v"),
                clear("08:10", "v"),
                state("a", "09:00", "secure"));

        assertThat(ledger.minutesNotSecure("a")).isEqualTo(60);
    }

    @Test
    void aDeclarationEndsWhenTheViolationsOpenAtItAreAllCleared() {
        ledger.record(
                flag("08:00", "v"),
                flag("08:00", "w"),
                state("a", "08:05", "not-secure"),
                flag("08:10", "later"),
                clear("08:15", "v"),
                clear("08:25", "w"));

        assertThat(ledger.minutesNotSecure("a")).isEqualTo(20);
        assertThat(ledger.ask("security", "a").get("periods").findValuesAsText("state"))
                .containsExactly("at-risk", "not-secure", "at-risk");
    }

    @Test
    void aSecureStateFromYearsBeforeSaysNothingOfTheWindow() {
        ledger.record(state("a", "2015-03-04 08:10", "secure"));

        assertThat(ledger.ask("security", "a").get("minutesUnknown").asInt()).isEqualTo(120);
        assertThat(ledger.findings("a")).containsExactly("declaration-outside-window");
    }

    @Test
    void eachActorsLatestCheckCounts() {
        ledger.record(NO_REVIEWS, check("06", "AER", "not-followed"), check("07", "AEMO", "followed"));
        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
        assertThat(ledger.ask("assess", "a").at("/checks/0/conflicting").asBoolean())
                .isTrue();
        assertThat(ledger.findings("a")).contains("conflicting-evidence");

        ledger.record(check("08", "AER", "followed"));
        assertThat(ledger.verdict("a")).isEqualTo("no-scheduling-error");
        assertThat(ledger.findings("a")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"50, 5000", "5000, 50"})
    void twoPricesWithOneTimeGiveNoFinalPrice(int first, int second) {
        String publish = "publish-dispatch, at: 08:00:05, interval: 08:05, prices: {QLD1: 70, NSW1: %d}";
        ledger.record(publish.formatted(first), publish.formatted(second));

        JsonNode interval = ledger.interval("08:05");
        assertThat(interval.get("prices").toString()).isEqualTo("{\"QLD1\":70}");
        assertThat(interval.get("spotPrices").toString()).isEqualTo("{\"QLD1\":70}");
        assertThat(interval.get("conflicts")).hasSize(1);
        assertThat(interval.at("/conflicts/0/message").asText()).contains("$50.00", "$5,000.00");
        assertThat(ledger.findings("a")).contains("conflicting-evidence");
    }

    @Test
    @Tag("slow")
    void aReportNamesEveryRegionThatReachedTheHighestPrice() throws IOException {
        ledger.record(
                "publish-dispatch, at: 08:00, interval: 08:05, prices: {TAS1: 9000, VIC1: 50}",
                "publish-dispatch, at: 08:05, interval: 08:10, prices: {TAS1: 60, VIC1: 9000}");

        ledger.cli().text("report", "a", "--out", ledger.folder().resolve("a.md"));

        assertThat(Files.readString(ledger.folder().resolve("a.md")))
                .contains(
                        "9,000.00/MWh (covers 2 of 24 intervals), in Tasmania, in the interval ending 08:05; and in Victoria, in the interval ending 08:10");
    }

    @Test
    void aHalfHourSpotPriceIsGivenForEachOfItsIntervals() {
        ledger.record("publish-spot-price, at: 2017-02-08 18:00, interval: 2017-02-08 18:00, prices: {SA1: 1234.5}");

        assertThat(ledger.ask("interval", "2017-02-08 17:35")
                        .at("/spotPrices/SA1")
                        .asDouble())
                .isEqualTo(1234.5);
        assertThat(ledger.cli().text("interval", "2017-02-08 17:35"))
                .contains("$1,234.50")
                .doesNotContain("No prices are recorded");
        assertThat(ledger.ask("interval", "2017-02-08 17:30").get("spotPrices")).isEmpty();
    }

    @Test
    void twoConclusionsWithOneTimeAreAWarningAndAFinding() {
        String conclude = "record-conclusion, at: 2025-03-09, incident: a, verdict: ";
        assertThat(ledger.record(conclude + "scheduling-error")).isEmpty();

        assertThat(ledger.record(conclude + "undetermined"))
                .filteredOn(warning -> warning.contains("disagree"))
                .hasSize(1);
        assertThat(ledger.findings("a")).contains("conflicting-evidence");
    }

    @Test
    void aDeclarationThatMissesItsWindowIsNoGround() {
        ledger.record(declare("a", "2024-03-04 08:05", "2024-03-04 09:00"));

        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
        assertThat(ledger.findings("a")).containsExactly("declaration-outside-window");
    }

    @Test
    void affectedIntervalsOutsideTheWindowAreCounted() {
        ledger.record(declare("a", "09:05", "11:00"));

        assertThat(ledger.ask("assess", "a").get("affectedIntervals").asInt()).isEqualTo(24);
        assertThat(ledger.ask("assess", "a").get("affectedOutsideWindow").asInt())
                .isEqualTo(12);
        assertThat(ledger.cli().text("assess", "a")).contains("12 of them outside");
    }

    @Test
    void aDeclarationCountsOnlyForIntervalsThatHadBegun() {
        ledger.record(
                NO_REVIEWS,
                check("06", "AER", "followed"),
                declare("a", "08:05", "12:00").replace("2025-04-01", "2025-02-06"));
        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
        assertThat(ledger.findings("a")).containsExactly("dated-before-its-intervals");

        // At 08:10 the intervals 08:05, 08:10 and 08:15 had begun.
        ledger.record(declare("a", "08:05", "12:00").replace("2025-04-01", "08:10"));
        assertThat(ledger.ask("assess", "a").get("affectedIntervals").asInt()).isEqualTo(3);
    }

    @Test
    void anAttestationCannotCoverTheFutureButADateCoversItsDay() {
        ledger.record("attest-reviews, at: 2025-03-04, firstInterval: 08:05, lastInterval: 2030-03-04 10:00");

        assertThat(ledger.ask("interval", "2025-03-05 00:00")
                        .get("subjectToReview")
                        .asText())
                .isEqualTo("no");
        assertThat(ledger.ask("interval", "2025-03-05 00:05")
                        .get("subjectToReview")
                        .asText())
                .isEqualTo("unknown");
        assertThat(ledger.ask("interval", "2029-01-01 00:00")
                        .get("subjectToReview")
                        .asText())
                .isEqualTo("unknown");

        ledger.record("attest-reviews, at: 09:00, firstInterval: 08:05, lastInterval: 10:00");
        assertThat(ledger.findings("a")).containsExactly("dated-before-its-intervals");
    }
}
