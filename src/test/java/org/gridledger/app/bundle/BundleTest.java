package org.gridledger.app.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.binding.Json;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.KeyFile;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.testing.Cli;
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
        return BundleFiles.unzip(bundle, flaw -> {
            throw new AssertionError(flaw);
        });
    }

    private static Cli.Run verify(SortedMap<String, byte[]> files) {
        Path changed = folder.resolve("changed.zip");
        AtomicFile.write(changed, out -> BundleFiles.zip(files, out));
        return reader.run("verify", changed, "--key", key, "--format", "json");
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
        CheckpointSigner notary = new CheckpointSigner(KeyFile.locate(null, keeper.environment()));
        files.put(BundleManifest.CONTENTS, notary.signFileList(files).toString().getBytes(UTF_8));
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
    void aViewFromBeforeAFieldWasAddedVerifiesAndTheFieldIsNamed() {
        Cli.Run older = verify(signedAgain(edited("views/security.json", "\"type\" : \"state-declared\",", "")));

        assertThat(older.exit()).as(older.out()).isZero();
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
