package org.gridledger.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.bson.BsonDocument;
import org.gridledger.events.Tag;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.testing.Cli;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.Served;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A store that is deleted, or put back to an earlier state, while a process has it open. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "an open file cannot be replaced there")
class ReplacedStoreTest {
    private static final List<Tag> NOTES = List.of(Tag.incident("a"));

    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @TempDir
    private Path folder;

    private static void addNote(Ledger ledger, String text) {
        ledger.write(NOTES, commit -> commit.append(Facts.note("a", text)));
    }

    private static void fill(String location, int prices, String... notes) {
        try (Ledger ledger = Ledgers.open(location, OpenMode.WRITE)) {
            Facts.publish(ledger, Facts.prices(1, prices), false);
            List.of(notes).forEach(note -> addNote(ledger, note));
        }
    }

    private static void assertRefusesEverything(StoredLedger ledger) {
        // The write comes first, since a writer that has just committed checks least.
        List<ThrowingCallable> uses = List.of(
                () -> addNote(ledger, "after"),
                ledger::size,
                () -> ledger.store().head(),
                () -> Facts.publish(ledger, Facts.prices(5000, 5001), false));
        for (ThrowingCallable use : uses) {
            assertThatThrownBy(use)
                    .isInstanceOfSatisfying(
                            StoreFailure.class,
                            failure -> assertThat(failure.isReplaced()).isTrue())
                    .hasMessageContaining("while it was open");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "moved over",
                "copied over",
                "copied over by a longer fork",
                "deleted",
                "log deleted",
                "restored by SQLite"
            })
    void aFileThatIsReplacedIsRefused(String how) throws IOException, SQLException {
        Path file = folder.resolve("ledger.db");
        Path backup = folder.resolve("backup.db");
        fill(file.toString(), 100);
        Files.copy(file, backup);
        fill(file.toString(), 400);

        try (StoredLedger ledger = Ledgers.open(file.toString(), OpenMode.WRITE)) {
            assertThat(ledger.size()).isEqualTo(400);
            if (!how.endsWith("fork")) {
                addNote(ledger, "before");
            }
            switch (how) {
                case "moved over" -> Files.move(backup, file, StandardCopyOption.REPLACE_EXISTING);
                case "copied over" -> Files.write(file, Files.readAllBytes(backup));
                case "copied over by a longer fork" -> {
                    fill(backup.toString(), 100, "forked");
                    fill(backup.toString(), 900);
                    Files.write(file, Files.readAllBytes(backup));
                }
                case "deleted" -> Files.delete(file);
                case "log deleted" -> Files.delete(folder.resolve("ledger.db-wal"));
                default -> {
                    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                            Statement statement = connection.createStatement()) {
                        statement.executeUpdate("restore from '" + backup + "'");
                    }
                }
            }

            assertRefusesEverything(ledger);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dropped", "restored", "restored and grown again"})
    void aDatabaseThatIsReplacedIsRefusedAndLeftAlone(String how) {
        String uri = databases.newLedger();
        fill(uri, 3);
        Map<String, List<BsonDocument>> backup = dump(uri);

        try (StoredLedger ledger = Ledgers.open(uri, OpenMode.WRITE)) {
            addNote(ledger, "before");
            directly(uri, MongoDatabase::drop);
            if (how.startsWith("restored")) {
                directly(
                        uri,
                        database -> backup.forEach((name, documents) ->
                                database.getCollection(name, BsonDocument.class).insertMany(documents)));
            }
            if (how.endsWith("again")) {
                fill(uri, 3, "another", "and another");
            }
            Map<String, List<BsonDocument>> left = dump(uri);

            assertRefusesEverything(ledger);
            assertThatThrownBy(() -> ledger.at(4).select(NOTES.get(0))).hasMessageContaining("while it was open");
            assertThat(dump(uri)).isEqualTo(left);
        }
    }

    @Test
    void aDatabaseThatIsDroppedDuringItsFirstImportNeverHoldsHalfOfIt() {
        String uri = databases.newLedger();
        boolean[] dropped = {false};
        try (Ledger ledger = Ledgers.open(uri, OpenMode.WRITE)) {
            Facts.publish(
                    ledger,
                    () -> LongStream.rangeClosed(1, 1300)
                            .mapToObj(n -> {
                                if (n == 1200 && !dropped[0]) {
                                    dropped[0] = true;
                                    directly(uri, MongoDatabase::drop);
                                }
                                return Facts.price(n, 50);
                            })
                            .iterator(),
                    false);
        }

        assertThat(new Cli(uri, Map.of()).json("verify").get("size").asInt()).isEqualTo(1300);
    }

    @Test
    void aServerGivesNoAnswerFromMemoryAndItsHealthSaysWhy() throws IOException {
        Path file = Path.of(Cli.in(folder).ledger());
        Path backup = folder.resolve("backup.db");
        fill(backup.toString(), 3);

        try (Served served = Served.demo(folder)) {
            long size = served.engine().ledger().size();
            List<String> paths = List.of(
                    "/health",
                    "/api/v1/checkpoint",
                    "/api/v1/incidents",
                    "/api/v1/incidents?position=" + size,
                    "/api/v1/intervals/2014-05-22T09:00",
                    "/api/v1/proofs/inclusion/1",
                    "/",
                    "/?position=" + size);
            paths.forEach(path -> assertThat(served.get(path).status()).as(path).isEqualTo(200));

            Files.move(backup, file, StandardCopyOption.REPLACE_EXISTING);

            assertThat(paths).allSatisfy(path -> {
                Served.Response response = served.get(path);
                assertThat(response.status()).as(path).isEqualTo(503);
                assertThat(response.body()).contains("deleted or replaced").doesNotContain(folder.toString());
            });
        }
    }

    private static Map<String, List<BsonDocument>> dump(String uri) {
        Map<String, List<BsonDocument>> documents = new HashMap<>();
        directly(
                uri,
                database -> List.of("ledger_events", "ledger_commits")
                        .forEach(name -> documents.put(
                                name,
                                database.getCollection(name, BsonDocument.class)
                                        .find()
                                        .into(new ArrayList<>()))));
        return documents;
    }

    private static void directly(String uri, Consumer<MongoDatabase> work) {
        MongoDatabases.directly(uri, database -> {
            work.accept(database);
            return true;
        });
    }
}
