package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Awkward but proper records, through the command line. The logs are synthetic. */
class AuditTrailTest {
    private static final String OPENING =
            "- {command: open-incident, id: opening, at: 2019-03-01, incident: x, title: X, from: 2019-03-01 10:00, to: 2019-03-01 10:30}\n";

    @TempDir
    Path folder;

    private Cli cli() {
        return Cli.in(folder);
    }

    private void record(String log) throws IOException {
        cli().text("import", Files.writeString(folder.resolve("log.yaml"), log));
    }

    private String sets(String interval) {
        return cli().json("interval", interval).path("constraintSets").toString();
    }

    private String answer(String interval) {
        return cli().json("interval", interval).path("subjectToReview").asText();
    }

    @Test
    void whatWasReadFromANoticeFallsAndRisesWithIt() {
        cli().text("import", SharedData.path("notices-relaid/NEMITWEB1_MKTNOTICE_20240829.R117972"));
        assertThat(answer("2024-08-29 19:20")).isEqualTo("yes");

        cli().text("record", "retract", "--at", "2025-01-01", "--target", "1", "--reason", "wrong file");
        assertThat(answer("2024-08-29 19:20")).isEqualTo("unknown");

        cli().text("record", "retract", "--at", "2025-01-02", "--target", "3", "--reason", "right after all");
        assertThat(answer("2024-08-29 19:20")).isEqualTo("yes");
    }

    @Test
    void aDisputeOfRoutineMarketDataInTheWindowIsAFinding() throws IOException {
        record(OPENING + """
                - {command: publish-dispatch, id: before, at: 2019-03-01 09:55, interval: 2019-03-01 10:00, prices: {NSW1: 49}}
                - {command: publish-dispatch, id: run, at: 2019-03-01 10:00, interval: 2019-03-01 10:05, prices: {NSW1: 50}}
                - {command: publish-dispatch, id: typo, at: 2019-03-01 10:05, interval: 2019-03-01 10:10, prices: {NSW1: 15}}
                - {command: publish-dispatch, at: 2019-03-01 10:10, interval: 2019-03-01 10:15, prices: {NSW1: 52}}
                - {command: publish-spot-price, id: spot, at: 2019-03-01 10:26, interval: 2019-03-01 10:30, prices: {NSW1: 53}}
                - {command: dispute, at: 2019-04-01, target: before, reason: outside}
                - {command: dispute, at: 2019-04-02, target: run, reason: first}
                - {command: dispute, at: 2019-04-03, target: spot, reason: second}
                - {command: correct, at: 2019-04-04, target: typo, reason: swapped digits, replacement:
                   {command: publish-dispatch, at: 2019-03-01 10:05, interval: 2019-03-01 10:10, prices: {NSW1: 51}}}
                """);

        JsonNode findings = cli().json("findings", "x").path("findings");

        assertThat(findings.findValuesAsText("code")).containsExactly("disputed", "disputed");
        assertThat(findings.toString()).contains("First.", "Second.");
        assertThat(cli().json("timeline", "x").toString())
                .contains("$50.00", "$15.00", "$51.00", "$53.00")
                .doesNotContain("$49.00", "$52.00");
    }

    @Test
    void revokingTodaysSpellLeavesTomorrows() throws IOException {
        record("""
                - {command: invoke-constraint, at: 2019-03-01 07:00, set: S, firstInterval: 2019-03-01 08:05}
                - {command: invoke-constraint, at: 2019-03-01 07:01, set: S, firstInterval: 2019-03-02 08:05}
                - {command: revoke-constraint, at: 2019-03-01 15:58, set: S}
                - {command: revoke-constraint, at: 2019-03-02 15:58, set: S}
                """);

        assertThat(Stream.of("2019-03-01 16:00", "2019-03-02 08:05", "2019-03-02 16:00")
                        .map(this::sets))
                .containsOnly("[\"S\"]");
        assertThat(Stream.of("2019-03-01 16:05", "2019-03-02 08:00", "2019-03-02 16:05")
                        .map(this::sets))
                .containsOnly("[]");
        assertThat(cli().run("record", "revoke-constraint", "--at", "2019-03-03", "--set", "S")
                        .err())
                .contains("already been revoked");
    }

    @Test
    void aLaterSpellsRevocationDoesNotShowWhenAnEarlierOneEnded() throws IOException {
        record("""
                - {command: invoke-constraint, at: 2019-02-01 08:00, set: S, firstInterval: 2019-02-01 08:05}
                - {command: invoke-constraint, at: 2019-07-01 08:00, set: S, firstInterval: 2019-07-01 08:05}
                - {command: revoke-constraint, at: 2019-07-01 15:58, set: S}
                """);

        assertThat(cli().json("interval", "2019-02-10 12:00").findValuesAsText("invokedAgain"))
                .containsExactly("2019-07-01T08:05:00+10:00");
        assertThat(cli().text("interval", "2019-02-10 12:00")).contains("with no revocation on record");
        assertThat(sets("2019-04-01 12:00")).isEqualTo("[]");
        assertThat(sets("2019-07-01 16:05")).isEqualTo("[]");
    }

    @Test
    void aWindowThatHoldsNoIntervalRulesNothingOut() throws IOException {
        record(OPENING.replace("10:30", "10:03")
                + "- {command: record-check, at: 2019-04-01, incident: x, check: A, result: followed}");

        JsonNode assessment = cli().json("assess", "x");

        assertThat(assessment.path("verdict").asText()).isEqualTo("undetermined");
        assertThat(assessment.path("grounds").findValuesAsText("met")).containsExactly("no", "no", "unknown");
        assertThat(assessment.path("missing").toString()).contains("1 Mar 2019 10:05 or later");
        assertThat(cli().json("replay", "x").findValuesAsText("verdict")).containsOnly("undetermined");
    }

    @Test
    void aReplayDoesNotLeaveAReviewPendingPastItsThirtyMinutes() throws IOException {
        record(OPENING + """
                - {command: trigger-mii-review, at: 2019-03-01 10:00, interval: 2019-03-01 10:05}
                - {command: add-note, at: 2019-03-01 10:30, incident: x, text: in time}
                - {command: add-note, at: 2019-03-01 10:31, incident: x, text: too late}
                """);

        assertThat(cli().json("replay", "x").findValues("changes"))
                .extracting(JsonNode::toString)
                .endsWith("[]", "[\"Review of 1 Mar 2019 10:05: pending -> unrecorded\"]");
    }

    @Test
    void aRetractedIncidentIsNotCalledUnknown() throws IOException {
        record(OPENING + "- {command: retract, at: 2019-04-01, target: opening, reason: a slip}");

        Cli.Run run = cli().run("assess", "x");

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("was retracted by event 2");
    }

    @Test
    void theListOfReviewsSaysWhichSetsHaveNoRevocation() throws IOException {
        record(OPENING + """
                - {command: invoke-constraint, at: 2019-02-20, set: OLD, firstInterval: 2019-02-20 08:05}
                - {command: invoke-constraint, at: 2019-03-01, set: ENDED, firstInterval: 2019-03-01 08:05}
                - {command: revoke-constraint, at: 2019-03-01 12:00, set: ENDED}
                - {command: trigger-mii-review, at: 2019-03-01 10:00, interval: 2019-03-01 10:05}
                """);

        assertThat(cli().text("reviews", "x")).contains("not certainly still in force: OLD.");
        cli().text("timeline", "x", "--out", folder.resolve("lanes.svg"));
        assertThat(folder.resolve("lanes.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("OLD: invoked 20 Feb 2019 08:00", "ENDED: in force")
                .doesNotContain("OLD: in force");
    }
}
