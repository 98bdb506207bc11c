package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.cited;
import static org.gridledger.record.SyntheticLedger.correct;
import static org.gridledger.record.SyntheticLedger.dated;
import static org.gridledger.record.SyntheticLedger.declare;
import static org.gridledger.record.SyntheticLedger.retract;
import static org.gridledger.record.SyntheticLedger.state;
import static org.gridledger.record.SyntheticLedger.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.importing.incidentlog.LogText;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An entry keeps the window and regions that it was recorded under. All values are synthetic. */
class WidenedIncidentTest {
    private static final String NARROWER = "entry-narrower-than-incident";
    private static final String HOUR = "from: 08:00, to: 09:00, regions: [VIC1]";
    private static final String DAY = "from: 08:00, to: 18:00";
    private static final String SECURE = state("a", "08:00", "secure") + ", id: secure";
    private static final String CHECK = check("a", "Dispatch", "03-06", "followed") + ", id: check";
    private static final String ATTEST =
            "attest-reviews, at: 2025-03-05, firstInterval: 00:05, lastInterval: 23:00, reviewed: []";
    private static final String WIDEN = amend("to: 18:00, regions: []");

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    private int amendments;

    private static String open(String incident, String scope) {
        return "open-incident, at: 2025-03-05, id: open-" + incident + ", incident: " + incident
                + ", title: Synthetic, " + scope;
    }

    private static String check(String incident, String name, String day, String result) {
        return "record-check, at: 2025-" + day + ", incident: " + incident + ", check: " + name + ", result: " + result;
    }

    private static String amend(String fields) {
        return "amend-incident, at: 2025-04-05, incident: a, reason: Synthetic, " + fields;
    }

    /** Each has an id of its own, so that none repeats another. */
    private List<String> amendTo(String fields) {
        return ledger.record(amend(fields) + ", id: amend-" + ++amendments);
    }

    private void anHourInVictoria() {
        ledger.record(open("a", HOUR), SECURE, CHECK, ATTEST);
    }

    private static List<String> periods(Cli cli, Object... line) {
        return cli.json(Stream.concat(Stream.of("security"), Stream.of(line)).toArray())
                .get("periods")
                .valueStream()
                .map(period -> period.get("from").asText().substring(11, 16) + " "
                        + period.get("state").asText())
                .toList();
    }

    private List<String> periods(Object... line) {
        return periods(ledger.cli(), line);
    }

    private void assertNarrow() {
        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
        assertThat(periods("a")).containsExactly("08:00 unknown");
        assertThat(ledger.findings("a")).containsExactly(NARROWER);
    }

    private void assertWhole() {
        assertThat(ledger.verdict("a")).isEqualTo("no-scheduling-error");
        assertThat(periods("a")).containsExactly("08:00 secure");
        assertThat(ledger.findings("a")).isEmpty();
    }

    @Test
    void theAddedPartIsUnknownAndTheAmendmentWarns() {
        anHourInVictoria();
        ledger.record(open("day", DAY), open("hour", HOUR));

        assertThat(ledger.record(WIDEN))
                .singleElement()
                .asString()
                .contains("#2 (", "#4 (", "08:00 to 09:00 in VIC1", "carryEntries");

        assertNarrow();
        assertThat(cited(ledger.finding("a", NARROWER))).containsExactly(2, 4);
        assertThat(texts(ledger.ask("assess", "a").get("missing")))
                .singleElement()
                .asString()
                .contains("\"Dispatch\" covers only");
        assertThat(ledger.ask("replay", "a").findValuesAsText("verdict")).containsOnly("undetermined");
        assertThat(ledger.verdict("day")).isEqualTo("undetermined");
        assertThat(periods("day")).containsExactly("08:00 unknown");
        assertThat(ledger.verdict("hour")).isEqualTo("no-scheduling-error");
        assertThat(periods("hour")).containsExactly("08:00 secure");
        Path report = ledger.folder().resolve("a.md");
        ledger.cli().text("report", "a", "--out", report);
        assertThat(report).content().contains("nothing of the added part");
    }

    @Test
    void aLongerWindowIsUnknownOnlyWhereItWasAdded() {
        anHourInVictoria();
        amendTo("from: 07:00, to: 10:00");

        assertThat(periods("a")).containsExactly("07:00 unknown", "08:00 secure", "09:00 unknown");
    }

    @Test
    void anInsecurityStopsAtItsWindowUnlessItsEndWasRecordedWithIt() {
        ledger.record(open("a", HOUR), state("a", "08:10", "not-secure"));
        ledger.record(
                open("b", HOUR.replace("VIC1", "TAS1")),
                state("b", "08:10", "not-secure"),
                state("b", "09:20", "secure"));
        ledger.record(amend("to: 12:00"), amend("to: 12:00").replace("incident: a", "incident: b"));
        ledger.record(state("a", "11:00", "secure"));

        assertThat(periods("a")).containsExactly("08:00 unknown", "08:10 not-secure", "09:00 unknown", "11:00 secure");
        assertThat(periods("b")).containsExactly("08:00 unknown", "08:10 not-secure", "09:20 unknown");
    }

    @Test
    void aLaterEntryEndsWhatAnEarlierOneBeganWithoutWideningIt() {
        ledger.record(
                open("a", HOUR),
                open("north", "from: 08:00, to: 09:00, regions: [QLD1]"),
                "flag-violation, at: 08:10, incident: a, violation: v, kind: contingency, element: Line");
        ledger.record(WIDEN);
        ledger.record(
                "agree-plan, at: 08:20, incident: a, violation: v, plan: p",
                "withdraw-plan, at: 08:30, incident: a, plan: p",
                "clear-violation, at: 08:40, incident: a, violation: v");

        assertThat(periods("a"))
                .containsExactly("08:00 unknown", "08:10 at-risk", "08:20 unknown", "08:30 not-secure", "08:40 secure");
        assertThat(periods("north")).containsExactly("08:00 unknown", "08:40 secure");
    }

    @Test
    void aDeclarationKeepsItsRegions() {
        ledger.record(
                open("a", HOUR),
                declare("a", "08:05", "09:00"),
                open("north", "from: 08:00, to: 09:00, regions: [QLD1]"),
                "lodge-claim, at: 2025-04-02, claim: k, incident: north, claimant: Synthetic, unit: U1, region: QLD1",
                "record-rerun, at: 2025-04-02, claim: k, interval: 08:30, actualMw: 0, expectedMw: 120");
        JsonNode claim = ledger.ask("compensation", "k");

        amendTo("regions: []");

        assertThat(ledger.verdict("a")).isEqualTo("scheduling-error");
        assertThat(ledger.findings("a")).containsExactly(NARROWER);
        assertThat(ledger.verdict("north")).isEqualTo("undetermined");
        assertThat(texts(ledger.interval("08:30").at("/schedulingErrors/0/regions")))
                .containsExactly("VIC1");
        assertThat(ledger.ask("compensation", "k").get("intervals")).isNotNull().isEqualTo(claim.get("intervals"));

        amendTo("carryEntries: true");

        assertThat(ledger.verdict("north")).isEqualTo("scheduling-error");
    }

    @Test
    void aDeclarationIsNotNarrowerThanAWindowThatItsIntervalsFill() {
        ledger.record(open("a", HOUR), declare("a", "08:05", "10:00"));

        assertThat(amendTo("to: 10:00")).isEmpty();
        assertThat(amendTo("to: 10:05")).hasSize(1);
    }

    @Test
    void aDeclarationIsNotNarrowedEitherAndTheAmendmentSaysSo() {
        ledger.record(open("a", DAY), declare("a", "08:05", "09:00"), open("north", DAY + ", regions: [QLD1]"));

        assertThat(amendTo("regions: [VIC1]")).singleElement().asString().contains("still counts in all regions");
        assertThat(ledger.verdict("north")).isEqualTo("scheduling-error");
        assertThat(amendTo("carryEntries: true")).isEmpty();
        assertThat(ledger.verdict("north")).isEqualTo("undetermined");
    }

    @Test
    void carryingHoldsForThatAmendmentAloneAndUntilItIsRetracted() {
        anHourInVictoria();
        assertThat(amendTo("to: 18:00, regions: [], carryEntries: true")).isEmpty();
        assertWhole();

        amendTo("to: 20:00");
        assertThat(periods("a")).containsExactly("08:00 secure", "18:00 unknown");

        amendTo("carryEntries: true");
        assertWhole();

        assertThat(ledger.record(retract("amend-3"))).hasSize(1);
        assertThat(periods("a")).containsExactly("08:00 secure", "18:00 unknown");
    }

    @Test
    void retractingTheAmendmentPutsEverythingBack() {
        anHourInVictoria();
        amendTo("to: 18:00, regions: [], name: b");

        assertThat(ledger.record(retract("amend-1"))).isEmpty();
        assertWhole();
    }

    @Test
    void anEntryMadeWhileTheIncidentWasNarrowStaysNarrowWhenThatIsUndone() {
        ledger.record(open("a", DAY), ATTEST);
        amendTo("to: 09:00, regions: [VIC1]");
        ledger.record(SECURE, CHECK);

        assertThat(ledger.record(retract("amend-1"))).hasSize(1);
        assertNarrow();
    }

    @Test
    void narrowingAndWideningAgainLosesNothing() {
        ledger.record(open("a", DAY), SECURE, CHECK, ATTEST);

        assertThat(amendTo("to: 09:00, regions: [VIC1]")).isEmpty();
        assertWhole();
        assertThat(amendTo("to: 18:00, regions: []")).isEmpty();
        assertWhole();
    }

    @Test
    void aShiftedIncidentKeepsOnlyWhatItShares() {
        anHourInVictoria();

        amendTo("from: 08:30, to: 09:30");
        assertThat(periods("a")).containsExactly("08:30 secure", "09:00 unknown");
        assertThat(ledger.verdict("a")).isEqualTo("undetermined");

        amendTo("from: 08:00, to: 09:00, regions: [SA1]");
        assertNarrow();
    }

    @Test
    void moreConstraintsWidenOnlyWhatACheckMustCover() {
        ledger.record(open("a", HOUR + ", constraints: [ONE]"), SECURE, CHECK, ATTEST);
        amendTo("constraints: [ONE, TWO]");

        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
        assertThat(periods("a")).containsExactly("08:00 secure");
        assertThat(cited(ledger.finding("a", NARROWER))).containsExactly(4);
    }

    @Test
    void everyEarlierCheckMustBeMadeAgainAndAFailureInAPartStillCounts() {
        ledger.record(open("a", HOUR), CHECK, check("a", "Ratings", "03-06", "not-followed"), ATTEST);
        ledger.record(WIDEN);
        ledger.record(check("a", "Dispatch", "04-06", "followed"));
        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
        assertThat(ledger.findings("a")).containsExactly("undeclared-failure", NARROWER);

        ledger.record(check("a", "Ratings", "04-06", "followed"));
        assertThat(ledger.verdict("a")).isEqualTo("no-scheduling-error");
        assertThat(ledger.findings("a")).isEmpty();
    }

    @Test
    void aCheckOfTheWholeDoesNotStandInForAnotherOfAPart() {
        anHourInVictoria();
        ledger.record(WIDEN);
        ledger.record(check("a", "Ratings", "04-06", "followed"));

        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
    }

    @Test
    void aCheckOfAPartReplacesAFailureOnlyWithinThatPart() {
        ledger.record(open("a", DAY), check("a", "Ratings", "03-06", "not-followed"), ATTEST);
        amendTo("to: 09:00");
        ledger.record(check("a", "Dispatch", "04-06", "not-followed"));
        ledger.record(check("a", "Dispatch", "04-07", "followed"), check("a", "Ratings", "04-07", "followed"));
        amendTo("to: 18:00");

        assertThat(ledger.ask("assess", "a")
                        .get("checks")
                        .valueStream()
                        .map(check -> check.get("check").asText() + " "
                                + check.get("result").asText()))
                .containsExactly("Ratings not-followed");
        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
    }

    @Test
    void correctingTheOpeningFollowsTheSameRule() {
        anHourInVictoria();

        assertThat(ledger.record(correct("open-a", open("a", DAY)))).hasSize(1);
        assertNarrow();

        ledger.record(correct("open-a", open("a", DAY)) + ", carryEntries: true");
        assertWhole();
    }

    @Test
    void openingARetractedIncidentAgainDoesNotWidenItsEntries() {
        anHourInVictoria();
        ledger.record(retract("open-a"));

        assertThat(ledger.record(open("a", DAY).replace("open-a", "again"))).hasSize(1);
        assertNarrow();
    }

    @Test
    void correctingAnEntryOrRenamingItsIncidentDoesNotWidenIt() {
        anHourInVictoria();
        amendTo("to: 18:00, regions: [], name: b");
        ledger.record(correct("check", CHECK + ", note: Typed again"), correct("secure", SECURE + ", actor: AEMO"));
        amendTo("name: a");

        assertNarrow();
    }

    @Test
    void anEntryThatIsMovedTakesTheScopeOfItsNewIncident() {
        ledger.record(open("a", HOUR), open("b", HOUR), ATTEST, CHECK.replace("incident: a", "incident: b"));
        ledger.record(WIDEN);
        ledger.record(correct("check", CHECK));

        assertThat(ledger.verdict("a")).isEqualTo("no-scheduling-error");
    }

    @Test
    void inOneLogTheEntriesDatedUpToTheAmendmentAreTheEarlierOnes() {
        ledger.record(WIDEN, open("a", HOUR), SECURE, CHECK, ATTEST);
        assertNarrow();

        ledger.record(amend("to: 19:00"), check("a", "Dispatch", "04-06", "followed"));
        assertThat(ledger.verdict("a")).isEqualTo("no-scheduling-error");
    }

    @Test
    void soTheyAreInOneRequest() {
        try (LedgerEngine engine = new LedgerEngine(Ledgers.open(ledger.cli().ledger(), OpenMode.WRITE))) {
            engine.submit(CommandSubmission.of(LogText.entries(Stream.of(open("a", HOUR), SECURE, CHECK, ATTEST, WIDEN)
                    .map(command -> "- {command: " + dated(command) + "}\n")
                    .collect(Collectors.joining()))));
        }

        assertNarrow();
    }

    @Test
    void anUpdateWidensOnlyTheRowsThatItAdds() throws IOException {
        anHourInVictoria();
        Path log = ledger.folder().resolve("log.yaml");
        Files.writeString(
                log,
                Files.readString(log).replace(dated(HOUR), dated(DAY)) + "- {command: "
                        + dated(state("a", "12:00", "secure")) + "}\n");

        assertThat(ledger.ask("import", log, "--update", "--reason", "Wider").get("warnings"))
                .hasSize(1);
        assertThat(periods("a")).containsExactly("08:00 unknown", "12:00 secure");
        assertThat(ledger.verdict("a")).isEqualTo("undetermined");
    }

    @Test
    void lookingBackWidensNothing() {
        anHourInVictoria();
        ledger.record(WIDEN);
        ledger.record(amend("carryEntries: true").replace("04-05", "05-05"));

        assertThat(periods("a", "--position", 4)).containsExactly("08:00 secure");
        assertThat(periods("a", "--position", 6)).containsExactly("08:00 unknown");
        assertThat(periods("a", "--position", 6, "--as-of", "2025-03-20")).containsExactly("08:00 unknown");
        assertThat(periods("a", "--strict", "--as-of", "2025-03-20")).containsExactly("08:00 secure");
        assertThat(periods("a", "--strict", "--as-of", "2025-04-20")).containsExactly("08:00 unknown");
        assertThat(periods("a", "--as-of", "2025-04-20")).containsExactly("08:00 secure");
    }

    @Test
    void aStrictAnswerDoesNotStretchAnEntryOverTheWindowThatCameBeforeIt() {
        ledger.record(open("a", DAY));
        amendTo("to: 09:00");
        ledger.record(SECURE);

        assertThat(periods("a", "--strict", "--as-of", "2025-03-20")).containsExactly("08:00 secure", "09:00 unknown");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "yaml", "xlsx"})
    void anExportedLogTakesEachEntrysScopeToAnotherLedger(String format) throws IOException {
        anHourInVictoria();
        ledger.record(WIDEN);
        ledger.record(state("a", "12:00", "secure"));
        Path file = ledger.folder().resolve("a." + format);
        Cli here = ledger.cli();

        for (String name : List.of("second", "third")) {
            here.text("export-log", "a", "--out", file);
            assertThat(here.json("import", file, "--update", "--reason", "None")
                            .get("added")
                            .asInt(-1))
                    .isZero();
            here = Cli.in(Files.createDirectory(ledger.folder().resolve(name)));
            here.text("import", file);

            assertThat(here.json("import", file, "--update", "--reason", "None")
                            .get("added")
                            .asInt(-1))
                    .isZero();
            assertThat(periods(here, "a")).containsExactly("08:00 unknown", "12:00 secure");
            assertThat(here.json("findings", "a").findValuesAsText("code")).containsExactly(NARROWER);
        }
        here.text("record", "amend-incident", "--at=2025-06-01", "--incident=a", "--reason=All", "--carry-entries");
        assertThat(periods(here, "a")).containsExactly("08:00 secure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"to: 18:00", "to: 18:00, name: b", "title: Another", "to: 18:00, carryEntries: true"})
    void theBundlesOfAnAmendedIncidentAndOfItsNeighboursVerify(String change) {
        anHourInVictoria();
        ledger.record(open("day", DAY + ", regions: [VIC1]"), open("hour", HOUR), declare("a", "08:05", "08:30"));
        amendTo(change);

        for (String incident : List.of(change.contains("name") ? "b" : "a", "day", "hour")) {
            Path bundle = ledger.folder().resolve(incident + ".zip");
            ledger.cli().text("export", incident, "--out", bundle);
            assertThat(ledger.ask("verify", bundle).get("valid").asBoolean()).isTrue();
        }
    }
}
