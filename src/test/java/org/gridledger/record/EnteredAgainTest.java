package org.gridledger.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.record.SyntheticLedger.correct;
import static org.gridledger.record.SyntheticLedger.dated;
import static org.gridledger.record.SyntheticLedger.open;
import static org.gridledger.record.SyntheticLedger.retract;
import static org.gridledger.record.SyntheticLedger.state;
import static org.gridledger.record.SyntheticLedger.texts;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gridledger.testing.Cli;
import org.gridledger.testing.Logs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A retracted entry can be entered again, but never by importing an old log. All values are synthetic. */
class EnteredAgainTest {
    private static final String LOST = state("a", "08:10", "not-secure") + ", id: lost";
    private static final String BACK = state("a", "08:30", "secure");

    @RegisterExtension
    final SyntheticLedger ledger = new SyntheticLedger();

    /** The retraction is event 4. */
    @BeforeEach
    void recordAndRetract() {
        ledger.record(open("a"), LOST, BACK);
        ledger.record(retract("lost"));
    }

    private JsonNode type(String clock) {
        return ledger.ask(
                "record",
                "declare-state",
                "--at=2025-03-04 " + clock,
                "--incident=a",
                "--state=not-secure",
                "--id=lost");
    }

    private JsonNode typeRetraction(String target) {
        return ledger.ask("record", "retract", "--at=2025-06-02", "--reason=Synthetic", "--target=" + target);
    }

    private String refusal(String... commands) {
        Cli.Run run = ledger.cli()
                .run(
                        "import",
                        Logs.write(
                                ledger.folder(),
                                Stream.of(commands).map(SyntheticLedger::dated).toArray(String[]::new)));
        assertThat(run.exit()).as(run.out()).isEqualTo(2);
        return run.err();
    }

    @Test
    void typedAgainItStandsOnceAndCanBeRetractedInTheSameWords() {
        assertThat(texts(type("08:10").get("warnings")))
                .singleElement()
                .asString()
                .contains("#2 was retracted by #4");
        assertThat(type("08:10").get("added").asInt(-1)).isZero();
        assertThat(ledger.minutesNotSecure("a")).isEqualTo(20);

        assertThat(typeRetraction("lost").get("added").asInt()).isEqualTo(1);
        assertThat(typeRetraction("lost").get("added").asInt(-1)).isZero();
        assertThat(ledger.minutesNotSecure("a")).isZero();
    }

    @Test
    void itsIdIsFreeForOtherContent() {
        type("08:15");

        assertThat(ledger.minutesNotSecure("a")).isEqualTo(15);
    }

    @Test
    void aNewLogEntersItOnce() {
        assertThat(ledger.record(LOST, LOST)).first().asString().contains("log.yaml:1", "enters it again");

        assertThat(ledger.ask("events").get("events")).hasSize(5);
        assertThat(ledger.minutesNotSecure("a")).isEqualTo(20);
    }

    @Test
    void theOldLogLeavesItRetractedAndSaysSoEvenIfItHasGrown() {
        assertThat(ledger.record(open("a"), LOST, BACK))
                .singleElement()
                .asString()
                .contains("log.yaml:2", "is left that way", "retract #4");
        assertThat(ledger.record(LOST, BACK, state("a", "09:00", "secure"))).hasSize(1);
        assertThat(ledger.record(open("a"), LOST, BACK, retract("lost"))).isEmpty();

        assertThat(ledger.minutesNotSecure("a")).isZero();
    }

    @Test
    void soDoesALogThatHeldNothingElse() {
        String note = "add-note, at: 09:00, incident: a, text: Wrong, id: note";
        ledger.record(note);
        typeRetraction("note");

        assertThat(ledger.record(note)).singleElement().asString().contains("is left that way");
        assertThat(ledger.record(note, "add-note, at: 09:30, incident: a, text: New"))
                .singleElement()
                .asString()
                .contains("is left that way");
    }

    @Test
    void theOldRetractionsFileDoesNotRetractItAgain() {
        type("08:10");
        ledger.record(retract("lost"));

        assertThat(ledger.minutesNotSecure("a")).isEqualTo(20);
    }

    @Test
    void aRowThatIsAddedToALaterExportIsEntered() throws IOException {
        Path sheet = ledger.folder().resolve("a.yaml");
        ledger.cli().text("export-log", "a", "--out", sheet);
        Files.writeString(sheet, Files.readString(sheet) + "- {command: " + dated(LOST) + "}\n");

        assertThat(ledger.ask("import", sheet, "--update", "--reason", "Back")
                        .get("added")
                        .asInt())
                .isEqualTo(1);
        assertThat(ledger.minutesNotSecure("a")).isEqualTo(20);

        typeRetraction("lost");
        ledger.cli().run("import", sheet, "--update", "--reason", "Back");
        assertThat(ledger.minutesNotSecure("a")).isZero();
    }

    @Test
    void restoringItAsWellIsRefused() {
        type("08:15");

        assertThat(refusal(retract("4"))).contains("standing twice, as #2 and #5");
    }

    @Test
    void soIsUndoingTheFirstOfTwoCorrections() {
        ledger.record(correct("open-a", open("a").replace("10:00", "11:00")));
        ledger.record(correct("open-a", open("a").replace("10:00", "12:00")));

        assertThat(refusal(retract("5"))).contains("standing twice, as #1 and #8");
    }

    @Test
    void aRetractedOpeningAndARetractedAmendmentCanBeTypedAgain() {
        Object[] amend = {
            "record", "amend-incident", "--at=2025-04-01", "--incident=a", "--reason=Better", "--title=New"
        };
        ledger.ask(amend);
        typeRetraction("5");

        assertThat(ledger.ask(amend).get("added").asInt()).isEqualTo(2);

        typeRetraction("open-a");
        ledger.record(open("a"));
        assertThat(ledger.ask("timeline", "a").get("title").asText()).isEqualTo("Synthetic");
    }

    @Test
    void aCorrectedEntryIsStillARepeatAndSaysWhy() {
        type("08:10");
        ledger.record(correct("lost", state("a", "08:20", "not-secure")));

        JsonNode again = type("08:10");

        assertThat(again.get("added").asInt(-1)).isZero();
        assertThat(texts(again.get("warnings"))).singleElement().asString().contains("was corrected by #6");
    }

    @Test
    void anAmendmentThatChangesNothingIsRefused() {
        assertThat(refusal("amend-incident, at: 2025-04-01, incident: a, reason: Same, to: 10:00"))
                .contains("changes nothing");
    }
}
