package org.gridledger.app.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.app.Answer;
import org.gridledger.binding.Json;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.EventCodec;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.KeyFile;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.log.ListedEvents;
import org.gridledger.projections.RulesVersion;
import org.gridledger.testing.Cli;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleTest {
    private static final String INCIDENT = "mt-piper-2014";

    @TempDir
    private static Path folder;

    private static Cli keeper;
    private static Cli reader;
    private static String key;
    private static Path bundle;

    @BeforeAll
    static void exportMtPiperFromAmongOthersSecrets() throws IOException {
        keeper = Cli.in(folder);
        reader = Cli.in(Files.createDirectory(folder.resolve("reader")));
        keeper.text("demo");
        keeper.text("import", Files.writeString(folder.resolve("synthetic.yaml"), """
                - {command: open-incident, at: 2014-05-22 08:00, incident: other, title: SECRET, from: 2014-05-22 08:00, to: 2014-05-22 10:00}
                - {command: add-note, at: 2014-05-22 08:10, incident: other, id: n, text: SECRET note}
                - {command: retract, at: 2014-05-22 08:20, target: n, reason: SECRET reason}
                - {command: add-note, at: 2014-05-22 08:30, incident: other, text: SECRET and last}
                """));
        bundle = folder.resolve("bundle.zip");
        key = keeper.json("export", INCIDENT, "--out", bundle)
                .path("verifierKey")
                .asText();
    }

    private static SortedMap<String, byte[]> files() {
        return BundleFiles.unzip(bundle, "bundle", violation -> {
            throw new AssertionError(violation);
        });
    }

    private static Cli.Run verify(SortedMap<String, byte[]> files) {
        Path changed = folder.resolve("changed.zip");
        AtomicFile.write(changed, out -> BundleFiles.zip(files, out));
        return reader.run("verify", changed, "--key", key, "--format", "json");
    }

    private static BundleVerification verifyUnder(
            int currentRules, SortedMap<String, byte[]> files, @Nullable StoredLedger ledger) {
        Path changed = folder.resolve("changed.zip");
        AtomicFile.write(changed, out -> BundleFiles.zip(files, out));
        return BundleCheck.verify(changed, checkpoint -> VerifierKey.parse(key), null, ledger, currentRules);
    }

    private static SortedMap<String, byte[]> edited(String name, String pattern, String replacement) {
        SortedMap<String, byte[]> files = files();
        String before = new String(files.get(name), UTF_8);
        assertThat(before).containsPattern(pattern);
        files.put(name, before.replaceFirst(pattern, replacement).getBytes(UTF_8));
        return files;
    }

    /** As a dishonest keeper could. */
    private static SortedMap<String, byte[]> signedAgain(SortedMap<String, byte[]> files) {
        files.remove(BundleManifest.CONTENTS);
        CheckpointSigner signer = new CheckpointSigner(KeyFile.locate(null, keeper.environment()));
        files.put(BundleManifest.CONTENTS, signer.signFileList(files).toString().getBytes(UTF_8));
        return files;
    }

    private static void assertFails(SortedMap<String, byte[]> files, String words) {
        Cli.Run run = verify(files);
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.json().path("problems").toString()).contains(words);
    }

    @Test
    void verifiesWithNoLedgerAndHoldsTheLedgersOwnAnswers() throws IOException {
        JsonNode found = reader.json("verify", bundle, "--key", key);

        assertThat(found.path("root")).isEqualTo(keeper.json("verify").path("root"));
        assertThat(found.path("checked").toString()).contains("follow from those events");
        assertThat(found.path("viewsConfirmed").asBoolean()).isTrue();
        assertThat(found.path("rulesVersion").asInt()).isEqualTo(RulesVersion.CURRENT);
        assertThat(found.path("notChecked").toString()).contains("cannot prove that nothing was left out");
        assertThat(Json.ANSWERS.readTree(files().get("views/assessment.json")))
                .isEqualTo(keeper.json("assess", INCIDENT));
        assertThat(folder.resolve("reader")).isEmptyDirectory();
    }

    @Test
    void carriesNothingOfOtherIncidents() {
        assertThat(files().values())
                .allSatisfy(
                        file -> assertThat(new String(file, UTF_8)).doesNotContain("SECRET", "synthetic-rejection"));
    }

    @Test
    void warnsOnlyOfEventsThatAnotherIncidentRecorded() {
        Path out = folder.resolve("warned.zip");

        assertThat(keeper.json("export", INCIDENT, "--out", out).path("warnings"))
                .isEmpty();
        assertThat(keeper.json("export", "other", "--out", out).path("warnings").toString())
                .contains("other incidents");
    }

    @Test
    void theSameLedgerGivesTheSameBytes() {
        keeper.text("export", INCIDENT, "--out", folder.resolve("again.zip"));

        assertThat(folder.resolve("again.zip")).hasSameBinaryContentAs(bundle);
    }

    @Test
    void isNeverTrustedOnItsOwnKey() {
        String other =
                keeper.text("key", "--signing-key", folder.resolve("other.key")).strip();

        assertThat(reader.run("verify", bundle))
                .returns(2, Cli.Run::exit)
                .extracting(Cli.Run::err)
                .asString()
                .contains("--key");
        assertThat(reader.run("verify", bundle, "--key", other).exit()).isEqualTo(1);
        assertThat(keeper.run("verify", bundle).exit()).isZero();
    }

    @Test
    void anyFileChangedRemovedOrAddedIsCaught() {
        for (String name : files().keySet()) {
            assertThat(verify(edited(name, "[1-7]", "8")).exit())
                    .as(name)
                    .isIn(name.equals(BundleManifest.FILE) ? 2 : 1);
            SortedMap<String, byte[]> fewer = files();
            fewer.remove(name);
            assertFails(fewer, name);
        }
        SortedMap<String, byte[]> more = files();
        more.put("views/verdict.json", new byte[1]);
        assertFails(more, "views/verdict.json");
    }

    @Test
    void evenTheKeeperCannotChangeAnEventOrAView() {
        assertFails(
                signedAgain(edited(BundleManifest.EVENTS, "08:51:00", "08:41:00")),
                "not proved to be in the signed ledger");
        assertFails(
                signedAgain(edited("views/assessment.json", "\"no-scheduling-error\"", "\"scheduling-error\"")),
                "views/assessment.json");
        assertFails(signedAgain(edited(BundleManifest.EVENTS, ".*plan-withdrawn.*\n", "")), "views/security.json");
        assertFails(signedAgain(edited(BundleManifest.EVENTS, ".*\n", "$0$0")), "repeated");
        assertFails(signedAgain(edited(BundleManifest.PROOFS, ".*\n", "null\n")), "proofs.jsonl");
    }

    @Test
    void aViewThatLacksAConclusionIsNotConfirmedAndTheFieldIsNamed() {
        Cli.Run older = verify(signedAgain(edited("views/security.json", "\"type\" : \"state-declared\",", "")));

        assertThat(older.exit()).as(older.out()).isZero();
        assertThat(older.json().path("viewsConfirmed").asBoolean(true)).isFalse();
        assertThat(older.json().path("warnings"))
                .singleElement()
                .asString()
                .contains("views/security.json lacks .periods[].evidence[].type");
        assertThat(verify(files()).json().path("warnings")).isEmpty();
    }

    @Test
    void aViewCannotStateMoreThanIsDerivedOrDropAnItem() {
        String view = "views/assessment.json";

        assertFails(signedAgain(edited(view, "\\{", "{\"blame\": null,")), view);
        assertFails(signedAgain(edited(view, "\\{", "{\"verdict\": \"scheduling-error\",")), view);
        assertFails(signedAgain(edited(view, "\\z", "{\"verdict\": \"scheduling-error\"}")), view);
        assertFails(signedAgain(edited(view, "(?s)\\{\\s+\"ground\".*?(\\{\\s+\"ground\")", "$1")), view);
    }

    @Test
    void rewordedProseAndReorderedEvidenceAreNoDifference() throws IOException {
        SortedMap<String, byte[]> files = edited("views/assessment.json", "\"reason\" : \"", "$0Reworded. ");
        JsonNode security = Json.ANSWERS.readTree(files.get("views/security.json"));
        ArrayNode evidence = (ArrayNode) security.at("/violations/0/evidence");
        assertThat(evidence).hasSize(2);
        evidence.add(evidence.remove(0));
        files.put("views/security.json", Json.bytes(Json.ANSWERS, security));

        JsonNode found = verify(signedAgain(files)).json();

        assertThat(found.path("viewsConfirmed").asBoolean()).isTrue();
        assertThat(found.path("warnings"))
                .singleElement()
                .asString()
                .contains("views/assessment.json", "keeper's word");
    }

    @Test
    void emptiedViewsAreNeverConfirmedWhateverVersionIsClaimed() {
        SortedMap<String, byte[]> emptied = files();
        emptied.replaceAll((name, bytes) -> name.startsWith("views/") ? "{}".getBytes(UTF_8) : bytes);
        signedAgain(emptied);

        for (int currentRules : List.of(RulesVersion.CURRENT, RulesVersion.CURRENT + 1)) {
            BundleVerification found = verifyUnder(currentRules, emptied, null);
            assertThat(found.viewsConfirmed()).isFalse();
            assertThat(found.checked()).noneMatch(line -> line.contains("follow from"));
        }
        assertThat(reader.text("verify", folder.resolve("changed.zip"), "--key", key))
                .contains("views are NOT confirmed");
    }

    @Test
    void aFieldAddedLaterMayBeLackingOnlyUnderEarlierRules() {
        SortedMap<String, byte[]> files = edited(BundleManifest.FILE, "(\"rulesVersion\" : )\\d+", "$12");
        String reviews = new String(files.get("views/reviews.json"), UTF_8);
        assertThat(reviews).contains("invokedAgain");
        files.put(
                "views/reviews.json",
                reviews.replace("\"invokedAgain\" : null,", "").getBytes(UTF_8));
        signedAgain(files);

        assertThat(verifyUnder(2, files, null).viewsConfirmed()).isFalse();
        assertThat(verifyUnder(3, files, null).viewsConfirmed()).isTrue();
        assertThat(verifyUnder(3, files, null).notChecked()).anyMatch(line -> line.contains("invokedAgain"));
    }

    @Test
    void aLedgerWhoseIndexHidesAnEventCannotVouchForABundle() throws SQLException {
        Path copy = folder.resolve("hiding.db");
        keeper.text("backup", "--out", copy);
        try (Connection sqlite = DriverManager.getConnection("jdbc:sqlite:" + copy);
                Statement statement = sqlite.createStatement()) {
            statement.execute(
                    "DELETE FROM tags WHERE position IN (SELECT position FROM events WHERE json ->> 'type' = 'plan-withdrawn')");
        }

        try (StoredLedger ledger = Ledgers.open(copy.toString(), OpenMode.READ)) {
            assertThat(verifyUnder(RulesVersion.CURRENT, files(), ledger).problems())
                    .singleElement()
                    .asString()
                    .contains("missing from the index");
        }
    }

    @Test
    void aPriceDroppedFromAViewIsADifferenceAndNotAnAbsentField() {
        assertFails(signedAgain(edited("views/reviews.json", "\"NSW1\" : [0-9.]+,", "")), "views/reviews.json");
    }

    @Test
    void underLaterRulesABundleStaysValidAndItsDifferencesAreListed() {
        BundleVerification same = verifyUnder(RulesVersion.CURRENT + 1, files(), null);
        BundleVerification other = verifyUnder(
                RulesVersion.CURRENT + 1,
                signedAgain(edited("views/security.json", "(\"minutesNotSecure\" : )7", "$19")),
                null);

        assertThat(same.viewsConfirmed()).isTrue();
        assertThat(other.valid()).isTrue();
        assertThat(other.viewsConfirmed()).isFalse();
        assertThat(other.differences())
                .containsExactly("views/security.json .minutesNotSecure: the bundle has 9, and its events give 7");
        assertThat(other.warnings()).singleElement().asString().contains("only its keeper's word");
    }

    @Test
    void aViewThatCannotBeDerivedFailsOnlyUnderTheRulesThatItClaims() {
        SortedMap<String, byte[]> unopened = signedAgain(edited(BundleManifest.EVENTS, ".*incident-opened.*\n", ""));
        BundleVerification later = verifyUnder(RulesVersion.CURRENT + 1, unopened, null);

        assertThat(later.valid()).isTrue();
        assertThat(later.viewsConfirmed()).isFalse();
        assertThat(later.differences()).hasSize(5).allMatch(line -> line.contains("cannot be derived"));
        assertFails(unopened, "views/timeline.json");
    }

    @Test
    void aFalseVersionNeverGetsAFalseViewConfirmed() {
        SortedMap<String, byte[]> files =
                edited("views/assessment.json", "\"no-scheduling-error\"", "\"scheduling-error\"");
        files.put(
                BundleManifest.FILE,
                edited(BundleManifest.FILE, "(\"rulesVersion\" : )\\d+", "$1999")
                        .get(BundleManifest.FILE));

        assertThat(verify(signedAgain(files)).json().path("viewsConfirmed").asBoolean(true))
                .isFalse();
        assertFails(signedAgain(edited(BundleManifest.FILE, "(\"rulesVersion\" : )\\d+", "$10")), "no version 0");
    }

    @Test
    void theWholeLedgerShowsWhatAKeeperLeftOut() throws IOException {
        SortedMap<String, byte[]> files = edited(BundleManifest.EVENTS, ".*plan-withdrawn.*\n", "");
        List<Recorded<Event>> rest = new String(files.get(BundleManifest.EVENTS), UTF_8)
                .lines()
                .map(line -> EventCodec.CURRENT.decode(line.getBytes(UTF_8)))
                .toList();
        long position = Json.ANSWERS
                .readTree(files.get(BundleManifest.FILE))
                .path("position")
                .asLong();
        IncidentViews.of(INCIDENT, new ListedEvents(rest, position))
                .forEach((name, view) -> files.put(name, Answer.json(view)));
        signedAgain(files);

        assertThat(verify(files).json().path("viewsConfirmed").asBoolean()).isTrue();
        try (StoredLedger ledger = Ledgers.open(keeper.ledger(), OpenMode.READ)) {
            for (int currentRules : List.of(RulesVersion.CURRENT, RulesVersion.CURRENT + 1)) {
                assertThat(verifyUnder(currentRules, files, ledger).problems())
                        .singleElement()
                        .asString()
                        .contains("leaves out", "plan-withdrawn");
            }
        }
        assertThat(keeper.json("verify", bundle).path("checked").toString()).contains("holds nothing more");
    }

    @Test
    void anotherLedgerIsNoCheckForOmissions(@TempDir Path elsewhere) {
        Cli other = Cli.in(elsewhere);
        other.text(
                "record",
                "open-incident",
                "--at",
                "2020-01-01",
                "--incident",
                "x",
                "--title",
                "Synthetic",
                "--from",
                "2020-01-01 00:00",
                "--to",
                "2020-01-01 01:00");
        other.text("demo");
        for (int i = 0; i < 4; i++) {
            other.text("record", "add-note", "--at", "2020-01-01", "--incident", "x", "--text", "Synthetic " + i);
        }

        assertThat(other.json("verify", bundle, "--key", key).path("notChecked").toString())
                .contains("not the one that it came from");
    }

    @Test
    void anEarlierPositionIsWarnedOfOnlyIfLaterEventsBearOnTheIncident() {
        long size = keeper.json("verify").path("size").asLong();
        Path out = folder.resolve("earlier.zip");

        assertThat(keeper.json("export", INCIDENT, "--position", size - 4, "--out", out)
                        .path("warnings"))
                .isEmpty();
        assertThat(keeper.json("export", "other", "--position", size - 2, "--out", out)
                        .path("warnings")
                        .toString())
                .contains(
                        "later events bear on other",
                        "#" + (size - 1) + " (event-retracted)",
                        "#" + size + " (note-added)");
        assertThat(keeper.json("verify", out).path("warnings").toString()).contains("later events bear on other");
    }

    @Test
    void aSignedFileThatCannotBeDerivedIsNamed() {
        SortedMap<String, byte[]> more = files();
        more.put("views/verdict.json", "{}".getBytes(UTF_8));

        assertThat(verify(signedAgain(more)).err()).contains("views/verdict.json", "cannot derive");
    }

    @Test
    void survivesBeingUnpackedAndZippedAgain() {
        SortedMap<String, byte[]> again =
                new TreeMap<>(Map.of("__MACOSX/b/._README.txt", new byte[1], "b/.DS_Store", new byte[1]));
        files().forEach((name, bytes) -> again.put("b/" + name, bytes));

        assertThat(verify(again).exit()).isZero();
    }

    @Test
    void whatIsNoBundleOrNoIncidentIsBadInput() {
        assertThat(reader.run("verify", keeper.ledger(), "--key", key).err()).contains("not a bundle");
        assertThat(keeper.run("export", "mt-pipper", "--out", folder.resolve("none.zip"))
                        .exit())
                .isEqualTo(2);
        assertThat(folder.resolve("none.zip")).doesNotExist();
    }
}
