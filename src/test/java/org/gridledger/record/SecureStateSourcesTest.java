package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.retract;
import static org.gridledger.record.SyntheticLedger.state;
import static org.gridledger.record.SyntheticLedger.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which sources set an incident's secure state, and how their disagreements are told. */
class SecureStateSourcesTest {

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    private static String violation(String command, String incident, String clock) {
        return command + ", at: " + clock + ", incident: " + incident + ", violation: v";
    }

    private static String flag(String incident, String clock, String kind) {
        return violation("flag-violation", incident, clock) + ", element: Line, kind: " + kind;
    }

    private List<String> conflicts(String incident) {
        return ledger.ask("security", incident).get("conflicts").findValuesAsText("message");
    }

    @Test
    void aClashNamesItsPeriodAndBothIncidentsAndThePeriodNamesOnlyTheWorse() {
        ledger.record(
                open("a"),
                open("b"),
                state("a", "08:10", "not-secure"),
                state("a", "09:10", "secure"),
                flag("b", "08:00", "contingency"),
                violation("agree-plan", "b", "08:00") + ", plan: p");

        JsonNode security = ledger.ask("security", "b");
        assertThat(conflicts("b"))
                .singleElement()
                .asString()
                .contains("4 Mar 2025 08:10 to 09:10: incident a and incident b", "not secure, is used");
        assertThat(texts(security.at("/periods/1/incidents"))).containsExactly("a");
        assertThat(security.get("violations"))
                .singleElement()
                .satisfies(
                        violation -> assertThat(violation.get("plan").isNull()).isTrue());
        assertThat(ledger.finding("b", "insecure-over-30-minutes")
                        .get("message")
                        .asText())
                .contains("60 minutes (disputed) (4 Mar 2025 08:10 to 09:10)");
    }

    @Test
    void twoIncidentsInDifferentRegionsDoNotClash() {
        ledger.record(
                open("all"),
                open("sa") + ", regions: [SA1]",
                open("tas") + ", regions: [TAS1]",
                state("sa", "08:00", "not-secure"),
                state("tas", "08:00", "secure"));

        assertThat(ledger.minutesNotSecure("all")).isEqualTo(120);
        assertThat(conflicts("all")).isEmpty();
    }

    @Test
    void anIncidentOfAnotherTimeOrWithNothingRecordedAddsNothing() {
        ledger.record(
                open("a") + ", regions: [SA1, VIC1]",
                open("silent"),
                open("sa") + ", regions: [SA1]",
                state("sa", "08:00", "secure"),
                state("silent", "11:00", "secure"),
                open("before").replace("from: 08:00, to: 10:00", "from: 06:00, to: 08:00"),
                state("before", "07:00", "not-secure"),
                state("before", "07:00", "secure"));

        assertThat(ledger.ask("security", "a").get("minutesUnknown").asInt()).isEqualTo(120);
        assertThat(ledger.findings("a")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"07:00, 07:30, 0", "07:00, 08:30, 1", "09:00, 09:30, 1", "10:00, 10:30, 0"})
    void twoDeclarationsAtOneTimeAreAConflictWhereTheyBearOnTheWindow(String both, String next, int conflicts) {
        ledger.record(
                open("a"),
                open("b"),
                state("a", both, "secure"),
                state("a", both, "not-secure"),
                state("a", next, "secure"));

        assertThat(conflicts("a"))
                .hasSize(conflicts)
                .allMatch(message -> message.contains("declared both secure and not secure. The worse"));
        assertThat(conflicts("b")).hasSize(conflicts).allMatch(message -> message.contains(", in incident a."));
    }

    @Test
    void anOverloadThatAnotherIncidentNeverClearsIsNotEndedByOurRecovery() {
        ledger.record(
                open("a"),
                open("b"),
                flag("a", "08:00", "actual"),
                state("b", "08:00", "not-secure"),
                state("b", "09:00", "secure"));

        assertThat(ledger.minutesNotSecure("b")).isEqualTo(120);
    }

    @Test
    void aRecoveryAfterTheOtherWindowHasClosedIsNoConflict() {
        ledger.record(
                open("a").replace("to: 10:00", "to: 08:30"),
                open("b"),
                state("a", "08:00", "not-secure"),
                state("b", "08:00", "not-secure"),
                state("b", "08:20", "not-satisfactory"),
                state("b", "09:00", "secure"));

        assertThat(conflicts("b")).isEmpty();
    }

    @Test
    void aTimelineAndAReplayShowTheOtherIncidentsEntriesThatCount() {
        ledger.record(
                open("a"),
                open("b"),
                state("a", "07:00", "not-secure"),
                state("a", "07:30", "secure"),
                flag("a", "09:00", "contingency"),
                violation("clear-violation", "a", "10:30"));

        assertThat(ledger.ask("replay", "b").get("steps").findValuesAsText("secureState"))
                .containsExactly("secure", "at-risk", "unknown");
        assertThat(ledger.ask("replay", "a").get("steps").findValuesAsText("secureState"))
                .containsExactly("not-secure", "secure", "at-risk", "secure", "secure");
        assertThat(ledger.finding("b", "uncovered-violation").get("message").asText())
                .contains("60 minutes");
    }

    @Test
    void aViolatedNetworkConstraintIsAnIndicationAndSetsNoState() {
        String violated = "publish-dispatch, at: %s, interval: %s, constraints: [{equation: '%s', violationMw: %d}]";
        ledger.record(
                open("a") + ", regions: [VIC1]",
                violated.formatted("08:20", "08:05", "V>>X", 5),
                violated.formatted("08:05", "08:10", "V>>X", 5),
                violated.formatted("08:15", "08:20", "V>>X", 5),
                violated.formatted("08:00", "08:05", "F_V_X", 5),
                violated.formatted("08:00", "08:05", "T>>X", 5),
                violated.formatted("08:00", "08:05", "V>>SLACK", 0));

        JsonNode security = ledger.ask("security", "a");
        assertThat(security.get("indications").findValuesAsText("message"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("V>>X in 2 intervals, from 4 Mar 2025 08:00 to 08:10"),
                        second -> assertThat(second).contains("V>>X in 1 interval"));
        assertThat(security.get("minutesUnknown").asInt()).isEqualTo(120);
    }

    @Test
    void aPlanBelongsToItsOwnViolationAndEndsWhenThatIsCleared() {
        ledger.record(
                open("a"),
                flag("a", "08:00", "actual").replace(": v", ": other"),
                flag("a", "08:05", "contingency"),
                violation("agree-plan", "a", "08:10") + ", plan: p",
                violation("clear-violation", "a", "08:20"));

        JsonNode security = ledger.ask("security", "a");
        assertThat(security.at("/plans/0/violation").asText()).isEqualTo("v");
        assertThat(security.at("/plans/0/to").asText()).contains("T08:20");
        assertThat(security.at("/violations/0/to").isNull()).isTrue();
    }

    @Test
    void aViolationThatIsFlaggedAgainWhileOpenKeepsItsPlan() {
        ledger.record(
                open("a"),
                flag("a", "08:00", "contingency"),
                violation("agree-plan", "a", "08:00") + ", plan: p",
                violation("clear-violation", "a", "08:20") + ", id: clear",
                flag("a", "09:00", "contingency"),
                retract("clear"));

        assertThat(ledger.ask("security", "a").get("periods").findValuesAsText("state"))
                .containsExactly("secure-by-plan");
    }

    @Test
    void aClashThatOutlastsTheWindowIsCutAtItsEnd() {
        ledger.record(
                open("a"),
                open("b"),
                state("a", "09:00", "not-secure"),
                state("a", "11:00", "secure"),
                state("b", "08:00", "secure"),
                state("b", "11:00", "secure"));

        assertThat(conflicts("b")).singleElement().asString().contains("09:00 to 10:00");
    }

    @Test
    void onlyTheInexactEndOfAPeriodIsCalledAbout() {
        ledger.record(
                open("a"),
                state("a", "08:00", "not-secure"),
                state("a", "09:00", "secure") + ", precision: approximate");

        assertThat(ledger.finding("a", "insecure-over-30-minutes")
                        .get("message")
                        .asText())
                .contains("about 60 minutes (4 Mar 2025 08:00 to about ");
    }
}
