package org.gridledger.ledger.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gridledger.binding.Json;
import org.gridledger.ledger.merkle.MerkleFrontier;
import org.gridledger.testing.SharedData;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples are C2SP's and transparency-dev's. */
class CheckpointTest {
    private static String sample(String name) throws IOException {
        return Files.readString(SharedData.path("merkle/checkpoints/" + name));
    }

    private static VerifierKey key() throws IOException {
        return VerifierKey.parse(sample("vkey.extracted.txt"));
    }

    @Test
    void publishedCheckpointsAreSignedAndMatchTheirEntries() throws IOException {
        ByteBuffer entries =
                ByteBuffer.wrap(Files.readAllBytes(SharedData.path("merkle/checkpoints/entries-15.bundle")));
        MerkleFrontier tree = new MerkleFrontier();

        for (int size = 0; size <= 15; size++) {
            Checkpoint checkpoint = Checkpoint.parse(sample("checkpoint." + size));
            assertThat(checkpoint.signatureProblem(key())).isEmpty();
            assertThat(checkpoint).returns((long) size, Checkpoint::size).returns(tree.root(), Checkpoint::root);
            assertThat(checkpoint).hasToString(sample("checkpoint." + size));
            byte[] entry = new byte[entries.hasRemaining() ? entries.getShort() : 0];
            entries.get(entry);
            tree.add(entry);
        }
    }

    @Test
    void theSpecificationsExampleNoteIsSignedByItsKeyAlone() throws IOException {
        JsonNode example = Json.STORED.readTree(SharedData.path("merkle/signed-note/c2sp-example.extracted.json")
                .toFile());
        SignedNote note = SignedNote.parse(example.path("note").asText());

        assertThat(note.isSignedBy(
                        VerifierKey.parse(example.at("/verifierKeys/0").asText())))
                .isTrue();
        assertThat(note.isSignedBy(key())).isFalse();
    }

    @Test
    void aChangedCheckpointLosesItsSignature() throws IOException {
        Checkpoint changed = Checkpoint.parse(sample("checkpoint.5").replace("\n5\n", "\n6\n"));

        assertThat(changed.signatureProblem(key())).get().asString().contains("changed after it was signed");
    }

    @Test
    void aWitnesssSignatureIsPassedOver() throws IOException {
        assertThat(Checkpoint.parse(sample("checkpoint.5") + "\u2014 witness AAAAAAAA\n")
                        .signatureProblem(key()))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void survivesBeingSavedOnWindows(String charset, @TempDir Path folder) throws IOException {
        String saved = "\ufeff" + sample("checkpoint.5").strip().replace("\n", "\r\n");

        assertThat(Checkpoint.read(Files.writeString(folder.resolve("saved"), saved, Charset.forName(charset))))
                .hasToString(sample("checkpoint.5"));
    }

    @Test
    void whatIsCutShortIsRefusedOrUnsigned() throws IOException {
        String whole = sample("checkpoint.5").strip();
        for (int length = 0; length < whole.length(); length++) {
            try {
                assertThat(Checkpoint.parse(whole.substring(0, length)).signatureProblem(key()))
                        .isPresent();
            } catch (BadInput refused) {
                assertThat(refused).hasMessageContaining("checkpoint");
            }
        }
    }

    @Test
    void aMistypedKeyIsRefused() throws IOException {
        String mistyped = sample("vkey.extracted.txt").replace("AeHT", "AeHU");

        assertThatThrownBy(() -> VerifierKey.parse(mistyped)).isInstanceOf(BadInput.class);
    }
}
