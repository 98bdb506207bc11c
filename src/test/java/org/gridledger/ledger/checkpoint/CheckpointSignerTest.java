package org.gridledger.ledger.checkpoint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointSignerTest {
    @TempDir
    private Path folder;

    private Path keyPath() {
        return folder.resolve("config/signing.key");
    }

    private CheckpointSigner signer() {
        return new CheckpointSigner(new KeyFile(keyPath()));
    }

    private Checkpoint addAndSign(
            String name, long first, long last, BiFunction<CheckpointSigner, Store, Checkpoint> signing) {
        try (StoredLedger ledger = Ledgers.open(folder.resolve(name).toString(), OpenMode.WRITE, Facts.NOON)) {
            Facts.publish(ledger, Facts.prices(first, last), false);
            return signing.apply(signer(), ledger.store());
        }
    }

    private Checkpoint addAndSign(String name, long first, long last) {
        return addAndSign(name, first, last, CheckpointSigner::sign);
    }

    @Test
    void theKeyIsMadeOnceForItsOwnerAlone() throws IOException {
        Set<String> keys = IntStream.range(0, 4)
                .parallel()
                .mapToObj(n -> signer().verifierKey().toString())
                .collect(Collectors.toSet());

        assertThat(keys).hasSize(1);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(keyPath())))
                .isEqualTo("rw-------");
        assertThat(addAndSign("a.db", 1, 3)
                        .signatureProblem(VerifierKey.parse(keys.iterator().next())))
                .isEmpty();
    }

    @Test
    void anExposedOrDamagedKeyIsRefusedWithoutBeingShown() throws IOException {
        signer().verifierKey();
        String secret = Files.readAllLines(keyPath()).get(0);
        String seed = secret.substring(secret.length() - 40);

        assertThatThrownBy(() -> VerifierKey.parse(secret))
                .isInstanceOf(BadInput.class)
                .hasMessageNotContaining(seed);
        Files.setPosixFilePermissions(keyPath(), PosixFilePermissions.fromString("rw-r--r--"));
        assertThatThrownBy(signer()::verifierKey).hasMessageContaining("chmod 600");
        Files.writeString(keyPath(), secret + "\n" + SigningKey.generate().verifier());
        assertThatThrownBy(signer()::verifierKey)
                .hasMessageContaining("damaged")
                .hasMessageNotContaining(seed);
    }

    @Test
    void oneKeyServesSeveralLedgers() {
        Checkpoint a = addAndSign("a.db", 1, 5);
        Checkpoint b = addAndSign("b.db", 2, 3);

        assertThat(b.origin()).isNotEqualTo(a.origin());
        assertThat(addAndSign("a.db", 6, 7))
                .returns(a.origin(), Checkpoint::origin)
                .returns(7L, Checkpoint::size);
    }

    @Test
    void aCopyThatWentAnotherWayIsRefusedWhereverItIs() throws IOException {
        addAndSign("a.db", 1, 3);
        Files.copy(folder.resolve("a.db"), folder.resolve("fork.db"));
        addAndSign("a.db", 4, 4);

        assertThatThrownBy(() -> addAndSign("fork.db", 8, 9)).hasMessageContaining("diverged copy");
        assertThatThrownBy(() -> addAndSign("fork.db", 8, 9, CheckpointSigner::signAsNewLedger))
                .hasMessageContaining("diverged copy");
    }

    @Test
    void anotherLedgerAtTheSamePathIsSignedOnlyOnRequest() throws IOException {
        addAndSign("a.db", 1, 3);
        Files.delete(folder.resolve("a.db"));

        assertThatThrownBy(() -> addAndSign("./a.db", 5, 9)).hasMessageContaining("--new-ledger");
        addAndSign("a.db", 5, 9, CheckpointSigner::signAsNewLedger);
        assertThat(addAndSign("a.db", 10, 10).size()).isEqualTo(6);
    }

    @Test
    void anEmptyLedgerHasTheEmptyRoot() {
        assertThat(addAndSign("a.db", 1, 0).root()).hasToString("47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=");
        assertThat(addAndSign("a.db", 1, 1).size()).isEqualTo(1);
    }

    @Test
    void aFlagBeatsTheEnvironmentWhichBeatsTheConfigurationFolder() {
        Map<String, String> all = Map.of(KeyFile.VARIABLE, "/env.key", "XDG_CONFIG_HOME", "/xdg", "HOME", "/home/u");

        assertThat(KeyFile.locate(Path.of("/flag.key"), all).path()).hasToString("/flag.key");
        assertThat(KeyFile.locate(null, all).path()).hasToString("/env.key");
        assertThat(KeyFile.locate(null, Map.of("XDG_CONFIG_HOME", "/xdg")).path())
                .hasToString("/xdg/gridledger/signing.key");
        assertThat(KeyFile.locate(null, Map.of("HOME", "/home/u")).path())
                .hasToString("/home/u/.config/gridledger/signing.key");
    }
}
