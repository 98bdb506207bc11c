package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Importing an edited log. All values are synthetic. */
class LogUpdateTest {
    private static final String HEADER = "command,at,incident,state,text,id,source,title,from,to";
    private static final String OPEN = "open-incident,2025-03-05,e,,,,,T,2025-03-04 08:00,2025-03-04 10:00";
    private static final String START = "declare-state,2025-03-04 08:00,e,secure";
    private static final String LOST = "declare-state,2025-03-04 08:10,e,not-secure,,lost,Voice log";
    private static final String BACK = "declare-state,2025-03-04 08:30,e,secure";
    private static final String LATER = BACK.replace("08:30", "08:50");
    private static final String NOTE = "add-note,2025-03-06,e,,A storm";

    @TempDir
    private Path folder;

    private Cli cli;

    @BeforeEach
    void importLog() throws IOException {
        cli = Cli.in(folder);
        cli.text("import", log("log.csv", OPEN, START, LOST, BACK));
    }

    @Test
    void anEditedRowGetsAWarningAndAnUpdateThenWithdrawsTheOldOne() throws IOException {
        Path edited = log("v2.csv", OPEN, START, LOST, LATER);

        assertThat(cli.json("import", edited).at("/warnings/0").asText())
                .startsWith("v2.csv:5: this looks like an edit of #4");
        assertThat(minutes()).isEqualTo(20);
        assertThat(update(edited)).isEqualTo("0 corrected, 1 retracted, 1 events");
        assertThat(minutes()).isEqualTo(40);
    }

    @Test
    void aRowWithNoIdIsCorrectedOnceAndCanBeEditedBack() throws IOException {
        Path edited = log("log.csv", OPEN, START, LOST, LATER);
        assertThat(cli.text("import", edited, "--update", "--dry-run")).contains("08:30 → 2025-03-04 08:50");
        assertThat(minutes()).isEqualTo(20);

        assertThat(update(edited)).isEqualTo("1 corrected, 0 retracted, 2 events");
        assertThat(update(edited)).isEqualTo("0 corrected, 0 retracted, 0 events");
        assertThat(minutes()).isEqualTo(40);
        assertThat(update(log("log.csv", OPEN, START, LOST, BACK))).startsWith("1 corrected");
        assertThat(minutes()).isEqualTo(20);
    }

    @Test
    void aCorrectionKeepsItsTargetsIdAndSource() throws IOException {
        update(log("v2.csv", OPEN, START, "declare-state,2025-03-04 08:15,e,not-secure", BACK));
        cli.text(
                "record",
                "correct",
                "--at=2025-04-01",
                "--target=lost",
                "--reason=Again",
                "--replacement={command: declare-state, at: 2025-03-04 08:20, incident: e, state: not-secure}");

        assertThat(export().row("lost")).containsEntry("source", "Voice log").containsEntry("at", "2025-03-04 08:20");
    }

    @Test
    void aDeletedRowIsRetractedAndCanBePutBack() throws IOException {
        assertThat(update(log("log.csv", OPEN, START, LOST))).isEqualTo("0 corrected, 1 retracted, 1 events");
        assertThat(minutes()).isEqualTo(110);
        update(log("log.csv", OPEN, START, LOST, BACK));
        assertThat(minutes()).isEqualTo(20);
    }

    @Test
    void aRowThatWasAddedLaterCanBeEditedOrDeleted() throws IOException {
        cli.text("import", log("log.csv", OPEN, START, LOST, BACK, NOTE));

        assertThat(update(log("log.csv", OPEN, START, LOST, BACK, NOTE + " passed")))
                .isEqualTo("1 corrected, 0 retracted, 2 events");
        assertThat(update(log("log.csv", OPEN, START, LOST, BACK))).isEqualTo("0 corrected, 1 retracted, 1 events");
    }

    @Test
    void anotherLogsRowsAreNeverRetractedWhateverItsName() throws IOException {
        for (String name : List.of("theirs.csv", "log.csv")) {
            cli.text("import", log(name, OPEN, NOTE + name, NOTE.replace("03-06", "03-07") + name));
        }
        cli.text("record", "add-note", "--at=2025-03-08", "--incident=e", "--text=Typed");

        assertThat(update(log("log.csv", OPEN, START, LOST, LATER))).isEqualTo("1 corrected, 0 retracted, 2 events");
        assertThat(update(log("theirs.csv", OPEN, NOTE + "theirs.csv")))
                .isEqualTo("0 corrected, 1 retracted, 1 events");
        assertThat(update(log("new.csv", OPEN, NOTE + " again"))).isEqualTo("0 corrected, 0 retracted, 1 events");
    }

    /** Another incident's log, with the name of this one's and some of its rows. */
    @ParameterizedTest
    @ValueSource(strings = {"", OPEN, START, "no opening"})
    void anotherIncidentsEntriesAreNeverRetractedForSharingANameAndARow(String alsoShared) throws IOException {
        String header = HEADER + ",balance,claim,claimant,unit,region,lostRevenue,avoidedFuel\n";
        String fund = "record-fund-balance,2025-07-01,,,,,,,,,5000\n";
        String claim = """
                lodge-claim,2025-04-01,e,,,,,,,,,k,Synthetic,U1,VIC1
                agree-claim-totals,2025-04-02,,,,,,,,,,k,,,,100,10
                record-fund-balance,2025-04-01,,,,,,,,,4000
                """;
        Cli other = Cli.in(Files.createDirectory(folder.resolve("other")));
        Path file = folder.resolve("log.csv");
        other.text(
                "import", Files.writeString(file, header + fund + claim + String.join("\n", OPEN, START, LOST, BACK)));
        String opening = OPEN.replace(",e,", ",f,").replace(",T,", ",Other,") + "\n";
        other.text("import", Files.writeString(folder.resolve("opening.csv"), header + opening));
        String own = header + fund + (alsoShared.equals("no opening") ? "" : opening + alsoShared + "\n")
                + "add-note,2025-03-06,f,,Theirs\n";
        other.text("import", Files.writeString(file, own + "add-note,2025-03-09,f,,Deleted\n"));

        JsonNode summary = other.json("import", Files.writeString(file, own), "--update", "--reason", "Checked");

        assertThat(summary.findValuesAsText("summary"))
                .singleElement()
                .asString()
                .contains("Deleted");
        assertThat(summary.path("added").asInt()).isEqualTo(1);
    }

    @Test
    void aLogOfTwoIncidentsCanLoseARowOfEither() throws IOException {
        String opening = OPEN.replace(",e,", ",f,");
        String note = NOTE.replace(",e,", ",f,");
        cli.text(
                "import",
                log("log.csv", OPEN, START, LOST, BACK, opening, note, note.replace("03-06", "03-07") + " passed"));

        assertThat(update(log("log.csv", OPEN, START, LOST, opening, note)))
                .isEqualTo("0 corrected, 2 retracted, 2 events");
    }

    @Test
    void anEmptiedSourceInAnExportIsCleared() throws IOException {
        EditedLog log = export();
        log.row("lost").put("source", "");

        assertThat(update(log.savedAs(folder.resolve("e.csv")))).startsWith("1 corrected");
        assertThat(export().row("lost")).containsEntry("source", "");
    }

    @Test
    void whatASpreadsheetDoesToOtherCellsIsNoEdit() throws IOException {
        cli.text("record", "add-note", "--at=2025-03-08", "--incident=e", "--id=n", "--text=132\u00a0kV");
        EditedLog log = export();
        log.row("n").putAll(Map.of("at", "2025-03-08 00:00", "text", "132 kV", "note", "Checked"));
        log.rows.forEach(row -> row.remove("precision"));

        update(log.savedAs(folder.resolve("e.csv")));

        assertThat(export().row("n"))
                .containsAllEntriesOf(Map.of("at", "2025-03-08", "text", "132\u00a0kV", "note", "Checked"));
    }

    @Test
    void rowsThatCannotBeToldApartAreRefusedUntilOneHasAnId() throws IOException {
        String early = START.replace("08:00", "08:02");

        assertThat(refusal(log("log.csv", OPEN, early, LOST, LATER)))
                .contains("log.csv:3: the row cannot be matched surely", "log.csv:5:", "entry-2");
        assertThat(update(log("log.csv", OPEN, early + ",,entry-2", LOST, LATER)))
                .isEqualTo("2 corrected, 0 retracted, 4 events");
    }

    @Test
    void aRowThatCannotBeReadIsNotTakenForADeletedOne() throws IOException {
        assertThat(refusal(log("log.csv", OPEN, START, LOST, BACK.replace("08:30", "8.30"))))
                .contains("log.csv:5: at:");
    }

    @Test
    void anAuthorsOwnLogNeverUndoesATypedMend() throws IOException {
        cli.text("record", "retract", "--at=2025-04-01", "--target=lost", "--reason=Wrong day");

        assertThat(update(log("log.csv", OPEN, START, LOST, BACK))).endsWith(" 0 events");
        assertThat(refusal(log("log.csv", OPEN, START, LOST.replace("08:10", "08:12"), BACK)))
                .contains("was retracted by #5", "Wrong day");
    }

    @Test
    void anExportRetractsOnlyWhatItHeld() throws IOException {
        EditedLog log = export();
        cli.text("record", "add-note", "--at=2025-03-08", "--incident=e", "--text=Added since");
        log.rows.remove(log.row("entry-2"));
        log.row("entry-4").put("at", "2025-03-04 08:50");
        log.rows.add(Map.of("command", "add-note", "at", "2025-03-09", "incident", "e", "text", "New"));
        Path edited = log.savedAs(folder.resolve("edited.csv"));

        assertThat(cli.run("import", edited).err()).contains("import with --update");
        assertThat(update(edited)).isEqualTo("1 corrected, 1 retracted, 4 events");
        assertThat(update(edited)).endsWith(" 0 events");
        assertThat(export().rows).extracting(row -> row.get("text")).contains("Added since", "New");
    }

    @Test
    void twoPeoplesChangesAreBothKeptUnlessTheyAreToOneRow() throws IOException {
        EditedLog mine = export();
        EditedLog theirs = export();
        theirs.row("lost").put("at", "2025-03-04 08:15");
        update(theirs.savedAs(folder.resolve("theirs.csv")));
        String asExported = mine.row("lost").get("at");
        mine.rows.add(new HashMap<>(
                Map.of("command", "add-note", "at", "2025-03-04 08:40", "incident", "e", "text", "Mine")));

        mine.row("lost").put("at", "2025-03-04 08:20");
        assertThat(refusal(mine.savedAs(folder.resolve("e.csv"))))
                .hasLineCount(2)
                .contains("e.csv:4: the row was edited here, and its entry was corrected by #5", "08:15");
        Map<String, String> lost = mine.row("lost");
        mine.rows.remove(lost);
        assertThat(refusal(mine.savedAs(folder.resolve("e.csv")))).contains("was deleted", "corrected by #5");

        lost.put("at", asExported);
        mine.rows.add(lost);
        Cli.Run merged = cli.run("import", mine.savedAs(folder.resolve("e.csv")), "--update", "--reason", "Mine");
        assertThat(merged.err()).contains("corrected by #5", "that change is kept");
        assertThat(export().row("lost")).containsEntry("at", "2025-03-04 08:15");
        assertThat(export().rows).extracting(row -> row.get("text")).contains("Mine");
    }

    @Test
    void aRowThatAColleagueRetractedStaysRetracted() throws IOException {
        EditedLog mine = export();
        cli.text("record", "retract", "--at=2025-04-01", "--target=lost", "--reason=Wrong");

        update(mine.savedAs(folder.resolve("e.csv")));
        mine.row("lost").put("at", "2025-03-04 08:20");

        assertThat(refusal(mine.savedAs(folder.resolve("e.csv")))).contains("was retracted by #5", "Delete the row");
        assertThat(export().rows).extracting(row -> row.get("id")).doesNotContain("lost");
    }

    @Test
    void stepsCanAllBeMovedPastTheOldTimesOfLaterOnes() throws IOException {
        cli.text("import", Files.writeString(folder.resolve("steps.yaml"), """
                - {command: record-outage, at: 2025-03-04 08:02, incident: e, outage: o, equipment: L, status: started}
                - {command: record-outage, at: 2025-03-04 08:54, incident: e, outage: o, equipment: L, status: recalled, id: recall}
                - {command: record-outage, at: 2025-03-04 08:57, incident: e, outage: o, equipment: L, status: returned, id: back}
                - {command: flag-violation, at: 2025-03-04 08:10, incident: e, violation: v, kind: actual, element: L, id: flag}
                - {command: agree-plan, at: 2025-03-04 08:20, incident: e, violation: v, plan: p, id: plan}
                """));
        EditedLog log = export();
        Map.of("recall", "08:58", "back", "09:01", "flag", "08:25", "plan", "08:24")
                .forEach((id, time) -> log.row(id).put("at", "2025-03-04 " + time));
        Collections.reverse(log.rows);

        assertThat(refusal(log.savedAs(folder.resolve("e.csv"))))
                .containsOnlyOnce("cannot")
                .contains("agree a plan");
        log.row("plan").put("at", "2025-03-04 08:25");
        assertThat(update(log.savedAs(folder.resolve("e.csv")))).isEqualTo("4 corrected, 0 retracted, 8 events");
    }

    @Test
    void aCopiedRowNeedsAnIdOfItsOwn() throws IOException {
        EditedLog log = export();
        Map<String, String> copy = new HashMap<>(log.row("entry-4"));
        copy.put("at", "2025-03-04 09:30");
        log.rows.add(copy);

        assertThat(refusal(log.savedAs(folder.resolve("e.csv")))).contains("both stand for #4");
        copy.put("id", "");
        assertThat(update(log.savedAs(folder.resolve("e.csv")))).isEqualTo("0 corrected, 0 retracted, 1 events");
    }

    @Test
    void renamingTheIncidentInEveryRowIsOneCorrection() throws IOException {
        EditedLog log = export();
        log.rows.forEach(row -> row.put("incident", "f"));

        assertThat(update(log.savedAs(folder.resolve("e.csv")))).isEqualTo("1 corrected, 0 retracted, 2 events");
        assertThat(update(folder.resolve("e.csv"))).endsWith(" 0 events");
        assertThat(export().rows).hasSize(4).allMatch(row -> row.get("incident").equals("f"));
    }

    @Test
    void anExportFromAnotherLedgerIsRefused() throws IOException {
        Cli other = Cli.in(Files.createDirectory(folder.resolve("other")));
        other.text("import", log("other.csv", OPEN, START, LOST, NOTE));
        other.text("export-log", "e", "--out", folder.resolve("e.csv"));

        assertThat(refusal(folder.resolve("e.csv"))).contains("exported from another ledger");
    }

    @Test
    void amendingAnIncidentChangesOnlyWhatIsGiven() throws IOException {
        cli.text(
                "record",
                "amend-incident",
                "--at=2025-04-01",
                "--incident=e",
                "--reason=Scope",
                "--name=f",
                "--regions=SA1",
                "--to=2025-03-04 08:25");
        cli.text(
                "record",
                "amend-incident",
                "--at=2025-04-02",
                "--incident=e",
                "--reason=Title",
                "--title=Better",
                "--regions=[]");

        assertThat(export().content().get(0))
                .isEqualTo(Map.of(
                        "command",
                        "open-incident",
                        "at",
                        "2025-03-05",
                        "id",
                        "entry-8",
                        "incident",
                        "f",
                        "title",
                        "Better",
                        "from",
                        "2025-03-04 08:00",
                        "to",
                        "2025-03-04 08:25"));
        assertThat(minutes()).isEqualTo(15);
        assertThat(update(log("log.csv", OPEN, START, LOST, BACK))).endsWith(" 0 events");
    }

    @Test
    void anAmendmentsClockAndNameHoldForTheRestOfItsLog() throws IOException {
        cli.text("import", Files.writeString(folder.resolve("w.yaml"), """
                - {command: add-note, at: 2025-03-04 09:00, incident: w, text: West}
                - {command: amend-incident, at: 2025-04-01, incident: e, reason: WEM, name: w, clock: wem, from: 2025-03-04 07:00}
                """));

        JsonNode timeline = cli.json("timeline", "w");
        assertThat(timeline.path("from").asText()).isEqualTo("2025-03-04T07:00:00+08:00");
        assertThat(timeline.findValuesAsText("at")).contains("2025-03-04T09:00:00+08:00");
    }

    @Test
    void anUnknownColumnIsReportedOnceAndCanBeIgnored() throws IOException {
        String csv =
                "command,at,incident,text,Remarks\nadd-note,2025-03-06,e,One,checked\nadd-note,2025-03-07,e,Two,checked\n";
        Path file = folder.resolve("extra.csv");

        assertThat(cli.run("import", Files.writeString(file, csv)).err())
                .containsOnlyOnce("is not a field")
                .contains("(Remarks)");
        assertThat(cli.json("import", Files.writeString(file, csv.replace("Remarks", "(Remarks)")))
                        .path("added")
                        .asInt())
                .isEqualTo(2);
    }

    private Path log(String name, String... rows) throws IOException {
        return Files.writeString(folder.resolve(name), HEADER + "\n" + String.join("\n", rows) + "\n");
    }

    private EditedLog export() throws IOException {
        return EditedLog.exportedBy(cli, "e", folder.resolve("exported.csv"));
    }

    private String update(Path log) {
        JsonNode summary = cli.json("import", log, "--update", "--reason", "Checked");
        return summary.path("corrected") + " corrected, " + summary.path("retracted") + " retracted, "
                + summary.path("added") + " events";
    }

    private String refusal(Path log) {
        int before = cli.json("events").path("events").size();
        Cli.Run run = cli.run("import", log, "--update", "--reason", "Checked");
        assertThat(run.exit()).as(run.out()).isEqualTo(2);
        assertThat(cli.json("events").path("events")).hasSize(before);
        return run.err();
    }

    private int minutes() {
        return cli.json("security", "e").path("minutesNotSecure").asInt();
    }
}
