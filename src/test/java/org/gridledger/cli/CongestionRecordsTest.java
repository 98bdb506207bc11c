package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collections;
import org.gridledger.testing.Answers;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rebids, ratings, causes and actions, entered by command. Every value is synthetic. */
class CongestionRecordsTest {
    private static final String OPENED =
            "open-incident, at: 2025-03-04 08:00, incident: day, title: Synthetic, from: 2025-03-04 08:00, to: 2025-03-04 12:00";
    private static final String LIMIT = "limit-rating-change, at: 2025-01-01, line: Line 1, mvaPerMinute: 10";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"850, 0", "950, 0", "849.99, 1", "950.01, 1"})
    void aRatingMayMoveAsFastAsItsLimitAndNoFaster(String next, int findings) {
        Cli cli = Logs.recorded(folder, OPENED, LIMIT, rated("07:58", "900"), rated("08:03", next));

        assertThat(cli.json("findings", "day").findValuesAsText("code"))
                .isEqualTo(Collections.nCopies(findings, "rating-too-fast"));
    }

    @Test
    void aRatingIsNotJudgedByALimitThatCameLater() {
        Cli cli = Logs.recorded(
                folder,
                OPENED,
                LIMIT.replace("2025-01-01", "2025-03-04 09:00"),
                rated("08:59", "900"),
                rated("09:00", "500"),
                rated("09:02", "530"));

        assertThat(cli.json("findings", "day").findValuesAsText("message"))
                .singleElement()
                .asString()
                .contains("500 to 530", "15 MVA a minute");
    }

    @Test
    void aPricingEventListsWhatCameJustBeforeItAndOnlyAnAuthorGivesItsCause() {
        Cli cli = Logs.recorded(
                folder,
                OPENED,
                rated("08:00", "900"),
                rated("08:10", "890"),
                rated("08:50", "800"),
                rated("09:06", "900"),
                rebid("08:29", "Early", "QLD1"),
                rebid("08:45", "Local", "QLD1"),
                rebid("08:46", "Elsewhere", "SA1"),
                rebid("09:06", "Late", "QLD1"),
                "record-rebid, at: 2025-03-04 08:47, unit: Unplaced",
                "publish-dispatch, at: 2025-03-04 08:55, interval: 2025-03-04 09:00, constraints: [{equation: A, marginalValue: -5}, {equation: B, marginalValue: 0}]",
                "publish-spot-price, at: 2025-03-04 09:00, interval: 2025-03-04 09:05, prices: {QLD1: 1400}",
                "record-pricing-cause, at: 2025-04-01, region: QLD1, interval: 2025-03-04 09:05, cause: bidding, actor: An author");

        JsonNode event = cli.json("congestion", "day").at("/pricingEvents/0");

        assertThat(event.get("binding").findValuesAsText("equation")).containsExactly("A");
        assertThat(event.get("bindingKnown").asBoolean()).isFalse();
        assertThat(Answers.rows(event.get("ratingChanges"), "fromMva", "toMva")).containsExactly("890 800");
        assertThat(Answers.rows(event.get("rebids"), "unit", "region")).containsExactly("Local QLD1", "Unplaced null");
        assertThat(Answers.rows(event.get("causes"), "cause", "actor")).containsExactly("bidding An author");
        assertThat(cli.json("congestion", "day", "--as-of", "2025-03-05")
                        .at("/pricingEvents/0")
                        .get("causes"))
                .isEmpty();
        assertThat(cli.json("congestion", "day", "--position", "1").get("pricingEvents"))
                .isEmpty();
        assertThat(cli.text("congestion", "day", "--table", "lead-up"))
                .contains("A; others may have bound", "from 890 to 800 MVA", "its region is not known");
    }

    @Test
    void aReviewOfSomeEquationsSaysWhichAndASetStandsForItsOwn() {
        Cli cli = Logs.recorded(
                folder,
                OPENED,
                "invoke-constraint, at: 2025-03-04 08:00, set: S, firstInterval: 2025-03-04 08:05, equations: [A]",
                "publish-dispatch, at: 2025-03-04 08:55, interval: 2025-03-04 09:00, constraints: [{equation: A, marginalValue: -5}, {equation: B, marginalValue: -5}]");

        assertThat(cli.json("congestion", "day", "--constraints", "S")
                        .get("constraints")
                        .findValuesAsText("equation"))
                .containsExactly("A");
        assertThat(cli.text("congestion", "day", "--constraints", "AA"))
                .contains("Only equations:  AA", "no equation with such a name");
    }

    @Test
    void aComparisonShowsUnknownForAPeriodWithoutData() {
        Cli cli = Logs.recorded(
                folder,
                "publish-dispatch, at: 2025-03-04 08:55, interval: 2025-03-04 09:00, prices: {QLD1: 70}, constraints: [{equation: A, marginalValue: -5}]",
                "publish-dispatch, at: 2024-03-04 08:55, interval: 2024-03-04 09:00, prices: {QLD1: 40}");

        String text = cli.text(
                "congestion",
                "--from",
                "2025-03-04",
                "--to",
                "2025-03-05",
                "--compare-from",
                "2024-03-04",
                "--compare-to",
                "2024-03-05");

        assertThat(text.lines().map(line -> line.replaceAll(" +", " ")))
                .contains(
                        "QLD1 mean price $70.00 (covers 1 of 288 intervals) $40.00 (covers 1 of 288 intervals)",
                        "A binding hours 0.08 (whole results for 0 of 288 intervals) unknown");
    }

    @Test
    void aRerunIsSetBesideThePublishedFlowHoweverItsLinkIsCapitalised() {
        Cli cli = Logs.recorded(
                folder,
                OPENED,
                "publish-dispatch, at: 2025-03-04 08:55, interval: 2025-03-04 09:00, flows: {V-SA: 100}",
                "record-dispatch-rerun, at: 2025-04-01, interval: 2025-03-04 09:00, change: a limit, flows: {v-sa: 130}");

        assertThat(Answers.rows(cli.json("reruns", "day").at("/reruns/0/lines"), "published", "difference"))
                .containsExactly("100 30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            record-rating, line: L, ratingMva: -5                                       | cannot be negative
            record-rebid, unit: U, movedMw: -440                                        | with no sign
            limit-rating-change, line: L, mvaPerMinute: 0                               | above zero
            record-residue-action, exporter: QLD1, importer: SA1, action: clamped       | no interconnector runs
            record-dispatch-rerun, interval: 2025-03-04 09:00, change: none             | has no result
            define-equation, equation: E, relation: at-most                             | has no term
            define-equation, equation: E, relation: at-most, units: {A 1: 1, a1: 0.5}   | names two terms
            """)
    void theImpossibleIsRefusedAtItsLine(String command, String cause) {
        Cli.Run run = Cli.in(folder).run("import", Logs.write(folder, OPENED, command + ", at: 2025-03-04 09:00"));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("log.yaml:2", cause);
    }

    private static String rated(String clock, String mva) {
        return "record-rating, at: 2025-03-04 " + clock + ", line: line 1, ratingMva: " + mva;
    }

    private static String rebid(String clock, String unit, String region) {
        return "record-rebid, at: 2025-03-04 " + clock + ", unit: " + unit + ", region: " + region;
    }
}
