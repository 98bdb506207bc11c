package org.gridledger.doubt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Answers.row;
import static org.gridledger.testing.Answers.rows;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is not read is never taken as absent. Every notice is synthetic. */
class UnreadNoticeTest {
    private static final String UNKNOWN_WORDING =
            "AEMO concedes that it made a scheduling error on the morning of 6 May 2025.";
    private static final String DECLARED = DoubtfulLedger.DECLARATION + ".";

    @TempDir
    private Path folder;

    private DoubtfulLedger claim() {
        return DoubtfulLedger.withClaim(folder, 6);
    }

    @Test
    void anUnknownWordingLeavesTheVerdictOpenUntilAnAuthorSettlesIt() {
        DoubtfulLedger ledger = claim();
        assertThat(ledger.outcome()).isEqualTo("no-scheduling-error 0");

        ledger.declaring(UNKNOWN_WORDING);

        assertThat(ledger.outcome()).isEqualTo("undetermined null");
        assertThat(rows(ledger.json("findings", "limit").path("findings"), "code"))
                .contains("unread-notice");
        assertThat(rows(ledger.json("notices", "--unread").path("notices"), "notice", "reading"))
                .containsExactly("1 unread");
        assertThat(ledger.report("limit"))
                .contains("| Undetermined |", "could not be read", UNKNOWN_WORDING)
                .doesNotContain("settle-notice");

        ledger.log("""
- {command: declare-scheduling-error, at: 2025-05-20 09:00, incident: limit, by: aemo, firstInterval: 2025-05-06 10:05, lastInterval: 2025-05-06 10:20}
- {command: settle-notice, at: 2025-07-01, notice: 1, reason: Recorded as a declaration}
""");

        assertThat(ledger.outcome()).isEqualTo("scheduling-error 8000");
        assertThat(ledger.json("notices", "--unread").path("notices")).isEmpty();
        assertThat(ledger.json("assess", "limit").path("qualifiers")).isEmpty();
        assertThat(ledger.json("notices", "--unread", "--as-of", "2025-06-30").path("notices"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
2025-05-20 09:00 | A scheduling error arose on 2 April 2025, in Tasmania.           | no-scheduling-error 0
2025-05-20 09:00 | A scheduling error ran from 1 May 2025 until about 9 May 2025.   | undetermined null
2025-05-20 09:00 | A scheduling error of 06.05.2025 was found on 19 May 2025.       | undetermined null
            2025-08-01 09:00 | A scheduling error affected Q2 2025, as found on 30 July 2025.   | undetermined null
            2031-01-01 09:00 | A scheduling error was found in an old limit.                    | undetermined null
2025-05-01 09:00 | A scheduling error was found in an old limit.                    | no-scheduling-error 0
""")
    void itConcernsTheDaysThatItNamesOrElseAnyBeforeIt(String published, String text, String outcome) {
        assertThat(claim().notice(1, published, "General notice", text).outcome())
                .isEqualTo(outcome);
    }

    @Test
    void aDeclarationCountsHoweverLateItComes() {
        assertThat(claim().notice(1, "2029-02-01 09:00", "Declaration of scheduling error", DECLARED)
                        .outcome())
                .isEqualTo("scheduling-error 12000");
    }

    @Test
    void aDeclarationForBindingIntervalsNeedsConstraintResults() {
        assertThat(claim().declaring(DoubtfulLedger.DECLARATION
                                + ", only in the intervals when constraint equation S>>Y was binding.")
                        .outcome())
                .isEqualTo("scheduling-error null");
    }

    @Test
    void aSureCancellationIsApplied() {
        DoubtfulLedger ledger = claim().declaring(DECLARED)
                .notice(2, "2025-05-21 09:00", "Cancellation of scheduling error", "Market Notice 1 is cancelled.");

        assertThat(ledger.outcome()).isEqualTo("no-scheduling-error 0");
        assertThat(ledger.json("assess", "limit", "--as-of", "2025-05-20 12:00")
                        .path("verdict")
                        .asText())
                .isEqualTo("scheduling-error");
    }

    @Test
    void aSureCorrectionIsApplied() {
        DoubtfulLedger ledger = claim().declaring(DECLARED)
                .notice(
                        2,
                        "2025-05-21 09:00",
                        "Correction - Declaration of scheduling error",
                        "Refer to Market Notice 1.\n" + DECLARED.replace("1030", "1010"));

        assertThat(ledger.outcome()).isEqualTo("scheduling-error 4000");
    }

    @Test
    void aLaterNoticeThatIsNotSurelyReadDisputesAllThatRestsOnTheFirst() {
        DoubtfulLedger ledger = claim().declaring(DECLARED)
                .notice(
                        2,
                        "2025-05-21 09:00",
                        "Further to Market Notice 1",
                        "AEMO no longer stands by Market Notice 1.");

        assertThat(ledger.qualifiers("compensation", "g1")).contains("verdict disputed", "loss disputed");
        assertThat(ledger.cli().text("compensation", "g1")).contains("$12,000.00 (disputed by unread notice 2)");
        assertThat(ledger.report("limit")).contains("| Yes (disputed by unread notice 2) |");
        assertThat(ledger.cli()
                        .run("record", "settle-notice", "--at", "2025-07-01", "--notice", "2", "--reason", "Read")
                        .err())
                .contains("read from notice 1", "still counts", "retract-event");
    }

    @Test
    void oneUndisputedGroundIsEnoughForTheVerdict() {
        DoubtfulLedger ledger = claim().declaring(DECLARED)
                .notice(2, "2025-05-21 09:00", "Update", "AEMO no longer stands by Market Notice 1.");
        assertThat(ledger.qualifiers("assess", "limit")).contains("verdict disputed");

        ledger.log(rejecting("10:05"));

        assertThat(row(ledger.json("assess", "limit"), "verdict")).isEqualTo("scheduling-error");
        assertThat(ledger.qualifiers("assess", "limit")).doesNotContain("verdict disputed");
    }

    private static String rejecting(String clock) {
        return """
- {command: trigger-mii-review, at: 2025-05-06 %1$s, interval: 2025-05-06 %1$s}
- {command: reject-price, at: 2025-05-06 10:28, interval: 2025-05-06 %1$s, input: Synthetic flow}
""".formatted(clock);
    }

    @Test
    void rejectedPricesAreADisputedGroundOnlyIfEveryRejectionIsDisputed() {
        DoubtfulLedger ledger = claim().log(rejecting("10:05"))
                .notice(
                        1,
                        "2025-05-06 10:40",
                        "Prices for interval 06-May-2025 10:05 have been revised",
                        "Prices have been revised for trading interval 06-May-2025 10:05. South Australia's is now far lower.");
        assertThat(row(ledger.json("assess", "limit"), "verdict")).isEqualTo("scheduling-error");
        assertThat(ledger.qualifiers("assess", "limit")).contains("verdict disputed");

        ledger.log(rejecting("10:20"));

        assertThat(ledger.qualifiers("assess", "limit")).doesNotContain("verdict disputed");
    }

    @Test
    void minutesAreDisputedWhenTheirPeriodIs() {
        DoubtfulLedger ledger = claim().log("""
- {command: declare-state, at: 2025-05-06 10:00, incident: limit, state: not-secure}
- {command: declare-state, at: 2025-05-06 10:12, incident: limit, state: secure}
""");
        assertThat(row(ledger.json("security", "limit"), "minutesNotSecure")).isEqualTo("12");
        assertThat(ledger.qualifiers("security", "limit")).isEmpty();

        ledger.notice(
                1,
                "2025-05-06 10:20",
                "Power system security - SA region",
                "AEMO doubts that South Australia has regained a secure operating state.");

        assertThat(ledger.qualifiers("security", "limit")).contains("minutesNotSecure disputed");
    }

    @Test
    void aNoticeMayBeCitedByItsNumberAlone() {
        DoubtfulLedger ledger = claim().notice(812345, "2025-05-20 09:00", "Declaration of scheduling error", DECLARED)
                .notice(812346, "2026-05-21 09:00", "Update", "Please set aside 812345.");

        assertThat(ledger.qualifiers("assess", "limit")).contains("verdict disputed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AEMO withdraws its declaration of 20 May 2025.          | true
            The declaration made yesterday no longer stands.        | true
            AEMO withdraws its declaration of a lack of reserve.    | false
            The annual declaration of compliance is due on 30 June. | false
            """)
    void aNoticeMayTakeBackADeclarationWithNeitherItsNumberNorItsTopic(String text, boolean disputes) {
        DoubtfulLedger ledger = claim().declaring(DECLARED).notice(2, "2025-05-21 09:00", "Update", text);

        assertThat(ledger.qualifiers("assess", "limit").contains("verdict disputed"))
                .isEqualTo(disputes);
    }

    @Test
    void aRevisionWhoseAmountsAreNotReadLeavesThePriceUnknown() {
        DoubtfulLedger ledger = claim().declaring(DECLARED)
                .notice(
                        2,
                        "2025-05-06 10:25",
                        "Prices for interval 06-May-2025 10:10 have been revised",
                        "Prices have been revised for trading interval 06-May-2025 10:10. South Australia's is now far lower.");

        assertThat(ledger.outcome()).isEqualTo("scheduling-error null");
        assertThat(ledger.json("interval", "2025-05-06 10:10").path("spotPrices"))
                .isEmpty();
        assertThat(row(ledger.json("interval", "2025-05-06 10:15").path("spotPrices"), "SA1"))
                .isEqualTo("400");
        assertThat(ledger.cli().text("timeline", "limit")).doesNotContain("unchanged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Declaration of electricity market suspension | AEMO declares the spot market suspended in Tasmania following its separation from Victoria, from Trading Interval 1005 hrs on 6 May 2025 until further notice. | TAS1 2025-05-06T10:00:00+10:00 null
Actual Lack Of Reserve Level 1 (LOR1) in the SA region | An Actual LOR1 condition has been declared for the SA region from 0900 hrs to 0945 hrs 06/05/2025. | SA1 2025-05-06T09:00:00+10:00 2025-05-06T09:45:00+10:00
""")
    void aConditionIsReadWhole(String subject, String text, String expected) {
        JsonNode answer = conditions(DoubtfulLedger.empty(folder).notice(1, "2025-05-06 10:10", subject, text));

        assertThat(rows(answer.path("conditions"), "region", "from", "to")).containsExactly(expected);
    }

    @Test
    void aCorrectedRegionReplacesTheFirst() {
        String text =
                "AEMO has directed load shedding commencing at 1000 hrs 06/05/2025 in the %s region to restore power system security.";
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .notice(1, "2025-05-06 10:10", "Load Shedding Direction in the NSW Region", text.formatted("NSW"))
                .notice(
                        2,
                        "2025-05-06 10:20",
                        "Correction - Load Shedding Direction in the QLD Region",
                        "Refer to Market Notice 1.\n" + text.formatted("QLD"));

        assertThat(rows(conditions(ledger).path("conditions"), "kind", "region"))
                .containsExactly("load-shedding QLD1");
    }

    @Test
    void anUpdateMovesAStart() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .notice(
                        1,
                        "2025-05-06 10:10",
                        "Actual Lack Of Reserve Level 2 (LOR2) in the SA region",
                        "An Actual LOR2 condition has been declared for the SA region from 0900 hrs.")
                .notice(
                        2,
                        "2025-05-06 10:20",
                        "Update of the Actual Lack Of Reserve Level 2 (LOR2) in the SA region",
                        "The Actual LOR2 condition in the SA region advised in AEMO Electricity Market Notice No. 1 has been updated.\nThe Actual LOR2 condition has existed from 1000 hrs.");

        assertThat(rows(conditions(ledger).path("conditions"), "from")).containsExactly("2025-05-06T10:00:00+10:00");
    }

    @Test
    void loadAtRiskIsNotLoadLostAndNoIslandIsNoSeparation() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .notice(
                        1,
                        "2025-05-06 10:10",
                        "Non-credible contingency event - SA region",
                        "At 1000 hrs the North - South 275 kV line tripped.\nIdentified islands formed as a result of this contingency event - No islands formed\n250 MW of load could be lost if a second line trips.");

        assertThat(rows(conditions(ledger).path("powerSystemEvents"), "loadLostMw", "islands"))
                .containsExactly("null null");
        assertThat(ledger.cli().text("episodes")).doesNotContain("eparation");
    }

    @Test
    void aReturnToASecureStateEndsThePeriodThoughAnotherFollows() {
        DoubtfulLedger ledger = DoubtfulLedger.empty(folder)
                .log(
                        "- {command: open-incident, at: 2025-05-09, incident: x, title: Synthetic, from: 2025-05-06 10:00, to: 2025-05-07 12:00, regions: [SA1]}")
                .notice(
                        1,
                        "2025-05-06 10:10",
                        "Power system security - SA region",
                        "The power system in South Australia is not in a secure operating state.")
                .notice(
                        2,
                        "2025-05-06 10:40",
                        "Update - Power system security - SA region",
                        "Refer to Market Notice 1.\nThe power system in South Australia returned to a secure operating state at 1032 hrs.")
                .notice(
                        3,
                        "2025-05-07 11:00",
                        "Non-credible contingency event - SA region",
                        "At 1050 hrs the North - South 275 kV line tripped.\nThe power system is in a secure operating state.");

        assertThat(row(ledger.json("security", "x"), "minutesNotSecure")).isEqualTo("22");
    }

    @Test
    void realNoticesLeaveMtPiperAloneAndFewAreUnread() {
        Cli cli = Cli.in(folder);
        cli.text("demo");
        cli.text(
                "import",
                SharedData.path("notices"),
                SharedData.path("notices-more"),
                SharedData.path("notices-relaid"),
                SharedData.path("run-of-reviews"));

        JsonNode assessed = cli.json("assess", "mt-piper-2014");
        assertThat(row(assessed, "verdict")).isEqualTo("no-scheduling-error");
        assertThat(assessed.path("qualifiers")).isEmpty();
        // It reports a fault in published FCAS prices, in words that no reader knows.
        assertThat(rows(cli.json("notices", "--unread").path("notices"), "notice"))
                .containsExactly("99063");
        assertThat(cli.json("interval", "2026-08-03 16:10")
                        .path("minutesConfirmedLate")
                        .asInt())
                .isEqualTo(30);
        assertThat(cli.json("interval", "2026-08-04 08:20")
                        .path("constraintSets")
                        .toString())
                .contains("CA_SYDS_59839EB2");
        assertThat(cli.json("interval", "2026-08-04 08:15")
                        .path("constraintSets")
                        .toString())
                .doesNotContain("CA_SYDS_59839EB2");
    }

    private static JsonNode conditions(DoubtfulLedger ledger) {
        return ledger.json("conditions", "--from", "2025-05-06", "--to", "2025-05-07");
    }
}
