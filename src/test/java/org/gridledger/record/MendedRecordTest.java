package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.correct;
import static org.gridledger.record.SyntheticLedger.declare;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.retract;
import static org.gridledger.record.SyntheticLedger.state;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** After a correction or a retraction, the entries that depended on its target follow it or are named as orphans. */
class MendedRecordTest {
    private static final String FLAG =
            "flag-violation, id: flag, at: 08:10, incident: a, violation: nroth, kind: actual, element: Line";
    private static final String CLEAR = "clear-violation, id: clear, at: 08:12, incident: a, violation: nroth";
    private static final String LODGE =
            "lodge-claim, id: lodge, at: 2025-05-01, claim: typo, incident: a, claimant: Synthetic, unit: U1, region: NSW1";
    private static final String REPORT =
            "report-facility-outage, id: report, at: 08:00, incident: w, outage: typo, facility: G1, kind: forced, from: 08:00, to: 09:00, cause: Trip, deratingMw: 5";

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    @BeforeEach
    void start() {
        ledger.record(open("a"));
    }

    private static String renameIncident(String from, String to) {
        return correct("open-" + from, open(to));
    }

    @Test
    void anIncidentKeepsItsEntriesThroughTwoRenamesAndAnswersToEachName() {
        ledger.record(
                state("a", "09:00", "not-secure"),
                declare("a", "08:30", "09:00"),
                LODGE,
                "add-note, at: 08:00, incident: a, text: Kept");

        assertThat(ledger.record(renameIncident("a", "b"))).isEmpty();
        ledger.record(state("a", "09:20", "secure"));
        ledger.record(renameIncident("b", "c"));

        assertThat(ledger.verdict("c")).isEqualTo("scheduling-error");
        assertThat(ledger.minutesNotSecure("c")).isEqualTo(20);
        assertThat(ledger.ask("assess", "a")).isEqualTo(ledger.ask("assess", "c"));
        assertThat(ledger.ask("claims", "c").get("claims")).hasSize(1);
        assertThat(ledger.ask("timeline", "c").toString()).contains("Kept", "event-corrected");
        assertThat(ledger.ask("incidents").get("incidents").findValuesAsText("incident"))
                .containsExactly("c");
        assertThat(ledger.ask("events", "--type", "note-added")
                        .at("/events/0/data/incident")
                        .asText())
                .as("as recorded")
                .isEqualTo("a");
    }

    @Test
    void aNewIncidentMayTakeAnOldNameAndGetsNoneOfItsEntries() {
        ledger.record("add-note, at: 08:00, incident: a, text: First");
        ledger.record(renameIncident("a", "b"));
        ledger.record(open("a").replace("id: open-a", "id: again"), "add-note, at: 08:00, incident: a, text: Second");

        assertThat(ledger.ask("timeline", "a").toString()).contains("Second").doesNotContain("First");
        assertThat(ledger.ask("timeline", "b").toString()).contains("First").doesNotContain("Second");
    }

    @Test
    void retractingARenameTakesLaterEntriesBackToo() {
        ledger.record(state("a", "09:00", "not-secure"), renameIncident("a", "b") + ", id: rename");
        ledger.record(state("b", "09:20", "secure"));

        ledger.record(retract("rename") + ", id: undo");
        assertThat(ledger.ask("security", "a").get("incident").asText()).isEqualTo("a");
        assertThat(ledger.minutesNotSecure("a")).isEqualTo(20);

        ledger.record(retract("undo"));
        assertThat(ledger.ask("security", "a").get("incident").asText()).isEqualTo("b");
        assertThat(ledger.minutesNotSecure("b")).isEqualTo(20);
    }

    @Test
    void aViolationsClearingFollowsItsNewNameAndALaterViolationOfTheOldNameDoesNot() {
        ledger.record(
                FLAG,
                CLEAR,
                FLAG.replace("id: flag, at: 08:10", "at: 09:00"),
                CLEAR.replace("id: clear, at: 08:12", "at: 09:03"));

        assertThat(ledger.record(correct("flag", FLAG.replace("nroth", "north"))))
                .isEmpty();

        assertThat(ledger.minutesNotSecure("a")).isEqualTo(2 + 3);
        assertThat(ledger.ask("security", "a").get("violations").findValuesAsText("violation"))
                .containsExactly("north", "nroth");
        assertThat(ledger.findings("a")).isEmpty();
    }

    @Test
    void aPlansWithdrawalFollowsItsNewName() {
        String agree = "agree-plan, id: agree, at: 08:15, incident: a, violation: nroth, plan: typo";
        ledger.record(
                FLAG.replace("actual", "contingency"), agree, "withdraw-plan, at: 09:50, incident: a, plan: typo");

        assertThat(ledger.record(correct("agree", agree.replace("typo", "shed"))))
                .isEmpty();
        assertThat(ledger.minutesNotSecure("a")).isEqualTo(10);
    }

    @Test
    void aClaimsAwardAndRerunsFollowItsNewName() {
        ledger.record(
                LODGE,
                "record-rerun, at: 2025-05-01, claim: typo, interval: 08:45, expectedMw: 12, actualMw: 0",
                "award-compensation, at: 2025-05-09, claim: typo, amount: 70");

        assertThat(ledger.record(correct("lodge", LODGE.replace("typo", "k")))).isEmpty();

        assertThat(ledger.ask("compensation", "k").get("awarded").asInt()).isEqualTo(70);
        assertThat(ledger.ask("compensation", "k").get("intervals")).hasSize(1);
        assertThat(ledger.cli()
                        .run("record", "award-compensation", "--at", "2025-07-01", "--claim", "k", "--amount", "1")
                        .err())
                .contains("already has an award");
    }

    @Test
    void aSetsRevocationAndAnOutagesStepsFollowTheirNewNames() {
        String invoke = "invoke-constraint, id: invoke, at: 08:00, set: TYPO, firstInterval: 08:05";
        String start = "record-outage, id: start, at: 08:00, outage: typo, equipment: Line, status: started";
        ledger.record(
                invoke,
                "revoke-constraint, at: 08:31, set: TYPO",
                start,
                "record-outage, at: 09:00, outage: typo, equipment: Line, status: returned");

        assertThat(ledger.record(
                        correct("invoke", invoke.replace("TYPO", "RIGHT")),
                        correct("start", start.replace("typo", "line"))))
                .isEmpty();

        assertThat(ledger.interval("08:35").get("constraintSets").toString()).isEqualTo("[\"RIGHT\"]");
        assertThat(ledger.interval("08:40").get("constraintSets")).isEmpty();
        assertThat(ledger.cli()
                        .run(
                                "record",
                                "record-outage",
                                "--at",
                                "2025-03-04 09:30",
                                "--outage",
                                "line",
                                "--equipment",
                                "Line",
                                "--status",
                                "recalled")
                        .err())
                .contains("it was returned");
    }

    @Test
    void aFacilityAndItsOutageKeepTheirEntriesUnderNewNames() {
        String register =
                "register-facility, id: register, at: 2025-01-01, facility: G1, type: scheduled, maxSentOutMw: 100";
        ledger.record(open("w") + ", clock: wem", register, REPORT, "end-facility-outage, at: 08:30, outage: typo");

        assertThat(ledger.record(correct("report", REPORT.replace("typo", "trip"))))
                .isEmpty();
        assertThat(ledger.record(correct("register", register.replace("G1", "G2"))))
                .isEmpty();

        assertThat(ledger.ask("facility-outage", "trip").toString()).contains("Outage trip ended", "of G2");
    }

    static Stream<Arguments> strandings() {
        return Stream.of(
                arguments(List.of(FLAG, CLEAR), retract("flag"), "a"),
                arguments(List.of(FLAG, CLEAR), correct("flag", FLAG.replace("08:10", "08:25")), "a"),
                arguments(
                        List.of(FLAG, CLEAR, open("b")),
                        correct("flag", FLAG.replace("incident: a", "incident: b")),
                        "a"),
                arguments(
                        List.of(FLAG, CLEAR, FLAG.replace("id: flag, at: 08:10", "at: 09:00")), retract("clear"), "a"),
                arguments(
                        List.of(
                                FLAG,
                                "agree-plan, id: p, at: 08:15, incident: a, violation: nroth, plan: p",
                                "withdraw-plan, at: 08:20, incident: a, plan: p"),
                        retract("p"),
                        "a"),
                arguments(
                        List.of(LODGE, "award-compensation, at: 2025-05-09, claim: typo, amount: 70"),
                        retract("lodge"),
                        "a"),
                arguments(
                        List.of(
                                "invoke-constraint, id: i, at: 08:00, set: S, firstInterval: 08:05",
                                "revoke-constraint, at: 08:31, set: S"),
                        retract("i"),
                        "a"),
                arguments(
                        List.of(
                                "trigger-mii-review, id: t, at: 08:25, interval: 08:30",
                                "confirm-price, at: 08:40, interval: 08:30"),
                        retract("t"),
                        "a"),
                arguments(
                        List.of(open("w") + ", clock: wem", REPORT, "end-facility-outage, at: 08:30, outage: typo"),
                        retract("report"),
                        "w"),
                arguments(List.of(open("b"), declare("b", "08:30", "09:00")), retract("open-b"), "a"));
    }

    @ParameterizedTest
    @MethodSource("strandings")
    void aMendThatStrandsAnEntryWarnsAndIsAFindingUntilItIsUndone(List<String> entries, String mend, String incident) {
        assertThat(ledger.record(entries.toArray(String[]::new))).isEmpty();

        assertThat(ledger.record(mend + ", id: mend"))
                .singleElement()
                .asString()
                .contains("is orphaned");
        assertThat(ledger.findings(incident)).containsOnlyOnce("orphaned-entry");

        assertThat(ledger.record(retract("mend").replace("06-02", "06-03"))).isEmpty();
        assertThat(ledger.findings(incident)).doesNotContain("orphaned-entry");
    }

    @Test
    void aStrandedClearingIsAFindingOfItsOwnIncidentOnly() {
        ledger.record(open("b"), FLAG, CLEAR, correct("flag", FLAG.replace("08:10", "08:25")));

        assertThat(ledger.findings("a")).contains("orphaned-entry");
        assertThat(ledger.findings("b")).doesNotContain("orphaned-entry");
    }

    @Test
    void recordWarnsOnStandardErrorAndInItsJson() {
        ledger.record(FLAG, CLEAR);

        Cli.Run run = ledger.cli()
                .run(
                        "record",
                        "retract",
                        "--at",
                        "2025-06-01",
                        "--target",
                        "flag",
                        "--reason",
                        "Synthetic",
                        "--format",
                        "json");

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains("Violation nroth cleared", "is orphaned");
        assertThat(run.json().get("warnings")).hasSize(1);
    }
}
