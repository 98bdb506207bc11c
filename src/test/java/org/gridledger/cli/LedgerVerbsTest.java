package org.gridledger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.binding.Json;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.merkle.ConsistencyProof;
import org.gridledger.ledger.merkle.Hash;
import org.gridledger.ledger.merkle.InclusionProof;
import org.gridledger.ledger.sqlite.RawSql;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.Cli;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LedgerVerbsTest {
    @TempDir
    private Path folder;

    private Cli cli;

    private static void addPrices(Cli to, int first, int last) {
        try (Ledger ledger = Ledgers.open(to.ledger(), OpenMode.WRITE)) {
            Facts.publish(ledger, Facts.prices(first, last), false);
        }
    }

    private Cli on(String name) {
        return new Cli(folder.resolve(name).toString(), cli.environment());
    }

    private Path checkpoint() throws IOException {
        return Files.writeString(folder.resolve("kept.checkpoint"), cli.text("checkpoint"));
    }

    @BeforeEach
    void recordFivePrices() {
        cli = Cli.in(folder);
        addPrices(cli, 1, 5);
    }

    @Test
    void aCheckpointStatesWhatVerifyFindsAndStillHoldsAfterGrowth() throws IOException {
        Path kept = checkpoint();
        assertThat(Files.readAllLines(kept).subList(1, 4))
                .containsExactly("5", cli.json("verify").path("root").asText(), "");
        addPrices(cli, 6, 7);

        JsonNode found = cli.json(
                "verify", "--checkpoint", kept, "--key", cli.text("key").strip());

        assertThat(found.path("size").asInt()).isEqualTo(7);
        assertThat(found.path("checked").toString()).contains("only grown", "signed by");
    }

    @Test
    void aCheckpointFromAnotherKeyFailsOrIsSaidToBeUnchecked() throws IOException {
        Path kept = checkpoint();
        Path otherKey = folder.resolve("other.key");
        Path otherVerifier =
                Files.writeString(folder.resolve("other.vkey"), cli.text("key", "--signing-key", otherKey));

        assertThat(cli.run("verify", "--checkpoint", kept, "--key", otherVerifier)
                        .exit())
                .isEqualTo(1);
        assertThat(cli.run("verify", "--checkpoint", kept, "--signing-key", otherKey)
                        .err())
                .contains("signature was not checked");
    }

    @Test
    void aChangedEventFailsEveryVerbThatWouldPassItOn() {
        RawSql.run(cli.ledger(), "UPDATE events SET json = replace(json, ':53}', ':35}')");

        Cli.Run verify = cli.run("verify", "--format", "json");

        assertThat(verify.exit()).isEqualTo(1);
        assertThat(verify.json().path("valid").asBoolean()).isFalse();
        assertThat(verify.json().path("firstBadPosition").asInt()).isEqualTo(3);
        assertThat(List.of(
                        cli.run("checkpoint"),
                        cli.run("rebuild"),
                        cli.run("prove", 3),
                        cli.run("backup", "--out", folder.resolve("b.db"))))
                .allSatisfy(run -> assertThat(run).returns(1, Cli.Run::exit).returns("", Cli.Run::out));
        assertThat(folder.resolve("b.db")).doesNotExist();
    }

    @Test
    void rebuildMendsAnIndex() {
        RawSql.run(cli.ledger(), "DELETE FROM tags WHERE position = 2");

        assertThat(cli.run("verify").out()).contains("does NOT verify", "Position 2 is missing from the index");
        assertThat(cli.json("rebuild").path("valid").asBoolean()).isTrue();
    }

    @Test
    void printedProofsHold() throws IOException {
        JsonNode included = cli.json("prove", 2, "--size", 3);
        List<Hash> path = included.path("path")
                .valueStream()
                .map(hash -> Hash.parse(hash.asText()))
                .toList();
        Hash leaf = Hash.ofLeaf(included.path("event").asText().getBytes(StandardCharsets.UTF_8));
        ConsistencyProof grown = Json.ANSWERS.treeToValue(cli.json("prove", "--since", 3), ConsistencyProof.class);

        assertThat(new InclusionProof(2, 3, leaf, grown.earlierRoot(), path).holds())
                .isTrue();
        assertThat(grown.holds()).isTrue();
        assertThat(grown.root()).hasToString(cli.json("verify").path("root").asText());
        assertThat(List.of(
                        cli.run("prove"), cli.run("prove", 6), cli.run("prove", 0), cli.run("prove", 1, "--size", 9)))
                .extracting(Cli.Run::exit)
                .containsOnly(2);
    }

    @Test
    void everyKindOfCopyHasTheSameRoot() {
        cli.text("dump", "--out", folder.resolve("all.jsonl"));
        on("restored.db").text("restore", folder.resolve("all.jsonl"));
        cli.text("copy", "--to", on("copy.db").ledger());
        cli.text("backup", "--out", on("backup.db").ledger());

        assertThat(Stream.of("restored.db", "copy.db", "backup.db").map(name -> on(name).json("verify")))
                .containsOnly(cli.json("verify"));
    }

    @Test
    void noOutputReplacesALedgerOrAKey() {
        String verifier = cli.text("key");

        assertThat(cli.run("dump", "--out", cli.ledger()).exit()).isEqualTo(2);
        assertThat(cli.run("dump", "--out", cli.ledger() + "-wal").exit()).isEqualTo(2);
        assertThat(cli.run("backup", "--out", cli.ledger()).exit()).isEqualTo(2);
        assertThat(cli.run("dump", "--out", folder.resolve("gridledger/signing.key"))
                        .exit())
                .isEqualTo(2);
        assertThat(cli.json("verify").path("size").asInt()).isEqualTo(5);
        assertThat(cli.text("key")).isEqualTo(verifier);
    }

    @ParameterizedTest
    @ValueSource(strings = {"verify", "checkpoint", "rebuild"})
    void aMissingLedgerIsNotCreated(String verb) {
        assertThat(on("absent.db").run(verb).exit()).isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactly("test.db");
    }
}
