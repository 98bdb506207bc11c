package org.gridledger.ledger.mongo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.mongodb.client.model.Filters;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.bson.BsonDocument;
import org.gridledger.events.Tag;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.MongoProxy;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A writer that decides from memory. One that is opened by {@link #busy} never rechecks the lease or the newest commit,
 * so that a test can count on that however slowly it runs. The others recheck every 20 ms, as the product does.
 */
class BusyWriterTest {
    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    @BeforeEach
    void needsBulkWrite() {
        MongoDatabases.requireRealServer();
    }

    private static StoredLedger busy(String uri) {
        return new StoredLedger(
                MongoStore.open(uri, OpenMode.WRITE, Duration.ofSeconds(30), Duration.ofHours(1)), Facts.NOON);
    }

    private static StoredLedger rechecking(String uri, Duration lockWait) {
        return new StoredLedger(MongoStore.open(uri, OpenMode.WRITE, lockWait), Facts.NOON);
    }

    /** Says how many notes the incident had before. */
    private static int addNote(Ledger ledger, String incident) {
        return ledger.write(List.of(Tag.incident(incident)), commit -> {
            int before = commit.select(Tag.incident(incident)).size();
            commit.append(Facts.note(incident, "synthetic"));
            return before;
        });
    }

    private static int countNotes(Ledger ledger, String incident) {
        return ledger.write(
                List.of(Tag.incident(incident)),
                commit -> commit.select(Tag.incident(incident)).size());
    }

    @Test
    void onceItHasCaughtUpACommandIsOneDurableWriteWhateverTheUriSays() throws IOException {
        String uri = databases.newLedger();
        try (Ledger earlier = Ledgers.open(uri, OpenMode.WRITE)) {
            addNote(earlier, "oldest");
            Facts.publish(earlier, Facts.prices(1, 1100), false);
            addNote(earlier, "old");
        }
        try (MongoProxy proxy = new MongoProxy(uri);
                Ledger ledger = busy(proxy.uri("serverMonitoringMode=poll&w=0&journal=false"))) {
            int notes = 2 * KnownNames.COMMITS_BETWEEN_READS + 2;
            for (int n = 0; n < notes; n++) {
                assertThat(addNote(ledger, "a")).isEqualTo(n);
            }
            proxy.commands().clear();

            assertThat(addNote(ledger, "a")).isEqualTo(notes);
            assertThat(addNote(ledger, "new")).isZero();
            assertThat(addNote(ledger, "new")).isOne();

            assertThat(proxy.commands())
                    .filteredOn(command -> command.containsKey("find")
                            || !MongoProxy.insertedInto(command).isEmpty())
                    .hasSize(3)
                    .extracting(command -> command.get("writeConcern"))
                    .containsOnly(MongoDatabases.durableConcern(uri));
            assertThat(addNote(ledger, "oldest")).isOne();
            assertThat(addNote(ledger, "old")).isOne();
        }
    }

    /** Bad value, not authorised, time limit, no such command, not supported, and a hosted service's own code. */
    @ParameterizedTest
    @ValueSource(ints = {2, 13, 50, 59, 115, 8000})
    void aServerThatRefusesBulkWriteIsAskedOnce(int code) throws IOException {
        try (MongoProxy proxy = new MongoProxy(databases.newLedger());
                StoredLedger ledger = busy(proxy.uri("serverMonitoringMode=poll"))) {
            proxy.refuseBulkWrite(code);
            for (int n = 0; n < 5; n++) {
                assertThat(addNote(ledger, "a")).isEqualTo(n);
            }

            assertThat(proxy.commands())
                    .filteredOn(command -> command.containsKey("bulkWrite"))
                    .hasSize(1);
            assertThat(LedgerAudit.verify(ledger.store()).problems()).isEmpty();
        }
    }

    @Test
    void itsRecheckMakesItGiveWayToAWriterThatHoldsTheLease() {
        String uri = databases.newLedger();
        try (StoredLedger ledger = rechecking(uri, Duration.ofMillis(100))) {
            addNote(ledger, "a");
            addNote(ledger, "a");
            BsonDocument lease = BsonDocument.parse("{_id: 'next', holder: 'another writer'}");
            MongoDatabases.directly(
                    uri,
                    database -> database.getCollection(MongoSchema.LEASES, BsonDocument.class)
                            .insertOne(lease));

            // The polls are a stream of commits, each of which must leave the time of the next recheck alone.
            await().atMost(Duration.ofSeconds(30))
                    .pollInterval(Duration.ofMillis(1))
                    .untilAsserted(() ->
                            assertThatThrownBy(() -> addNote(ledger, "a")).hasMessageContaining("another writer"));

            MongoDatabases.directly(
                    uri, database -> database.getCollection(MongoSchema.LEASES).deleteOne(lease));
            long committed = ledger.size();
            assertThat(addNote(ledger, "a")).isEqualTo(committed);
            assertThat(LedgerAudit.verify(ledger.store()).problems()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itSeesEveryEarlierEventWhoeverWroteIt(boolean rechecks) {
        Random random = new Random(20140522);
        String uri = databases.newLedger();
        List<String> noted = new ArrayList<>();
        try (StoredLedger first = rechecks ? rechecking(uri, Duration.ofSeconds(30)) : busy(uri);
                StoredLedger second = rechecks ? rechecking(uri, Duration.ofSeconds(30)) : busy(uri)) {
            for (int round = 0; round < 16; round++) {
                Ledger writer = round % 2 == 0 ? first : second;
                for (int left = round % 4 < 2 ? 40 : 1 + random.nextInt(3); left > 0; left--) {
                    String incident = "name-" + random.nextInt(3 + 4 * round);
                    int expected = Collections.frequency(noted, incident);
                    switch (random.nextInt(6)) {
                        case 0 -> assertThat(countNotes(writer, incident)).isEqualTo(expected);
                        case 1 -> {
                            writer.write(commit -> commit.append(Facts.note(incident, "synthetic, and not foretold")));
                            noted.add(incident);
                        }
                        default -> {
                            assertThat(addNote(writer, incident)).isEqualTo(expected);
                            noted.add(incident);
                        }
                    }
                }
            }
            assertThat(first.size()).isEqualTo(noted.size());
            assertThat(LedgerAudit.verify(first.store()).problems()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itLearnsOfAnotherWriterWhetherOrNotItWrites(boolean writes) {
        String uri = databases.newLedger();
        try (Ledger ledger = busy(uri);
                Ledger other = Ledgers.open(uri, OpenMode.WRITE)) {
            addNote(ledger, "a");
            addNote(ledger, "a");
            addNote(other, "b");

            assertThat(writes ? addNote(ledger, "b") : countNotes(ledger, "b")).isOne();
        }
    }

    /** Zero is a database that was only dropped. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 3, 5})
    void aReplacedDatabaseIsRefusedAndLeftAlone(int eventsInItsPlace) {
        String uri = databases.newLedger();
        try (Ledger ledger = busy(uri)) {
            for (int n = 0; n < 3; n++) {
                addNote(ledger, "a");
            }
            MongoDatabases.directly(uri, database -> {
                database.drop();
                return true;
            });
            try (Ledger other = Ledgers.open(uri, OpenMode.WRITE)) {
                for (int n = 0; n < eventsInItsPlace; n++) {
                    addNote(other, "b");
                }
            }
            Map<String, List<BsonDocument>> left = dump(uri);

            for (int tries = 0; tries < 2; tries++) {
                assertThatThrownBy(() -> addNote(ledger, "a")).hasMessageContaining("while it was open");
                assertThatThrownBy(() -> countNotes(ledger, "a")).hasMessageContaining("while it was open");
            }
            assertThat(dump(uri)).isEqualTo(left);
        }
    }

    @Test
    void aLedgerCutShortInPlaceIsRefusedAndLeftAlone() {
        String uri = databases.newLedger();
        try (Ledger ledger = busy(uri)) {
            for (int n = 0; n < 3; n++) {
                addNote(ledger, "a");
            }
            MongoDatabases.directly(
                    uri, database -> database.getCollection(MongoSchema.COMMITS).deleteMany(Filters.gt("_id", 1)));
            Map<String, List<BsonDocument>> left = dump(uri);

            assertThatThrownBy(() -> addNote(ledger, "a")).hasMessageContaining("while it was open");
            assertThatThrownBy(ledger::size).hasMessageContaining("while it was open");
            assertThat(dump(uri)).isEqualTo(left);
        }
    }

    private static Map<String, List<BsonDocument>> dump(String uri) {
        return MongoDatabases.directly(uri, database -> {
            Map<String, List<BsonDocument>> documents = new TreeMap<>();
            database.listCollectionNames()
                    .forEach(name -> documents.put(
                            name,
                            database.getCollection(name, BsonDocument.class)
                                    .find()
                                    .into(new ArrayList<>())));
            return documents;
        });
    }

    @ParameterizedTest
    @EnumSource(MongoProxy.Cut.class)
    void aCommitInDoubtIsSettledAndStoredOnce(MongoProxy.Cut cut) throws IOException {
        try (MongoProxy proxy = new MongoProxy(databases.newLedger());
                StoredLedger ledger = busy(proxy.uri("serverMonitoringMode=poll"))) {
            addNote(ledger, "a");
            addNote(ledger, "a");
            proxy.cutNextInsertInto(MongoSchema.COMMITS, cut, false);

            assertThat(addNote(ledger, "a")).isEqualTo(2);

            assertThat(proxy.hasCut()).isTrue();
            assertThat(addNote(ledger, "a")).isEqualTo(3);
            assertThat(ledger.size()).isEqualTo(4);
            assertThat(LedgerAudit.verify(ledger.store()).problems()).isEmpty();
        }
    }

    @Test
    void aLargeCommitIsKeptAndFoundLikeAnyOther() {
        try (Ledger ledger = busy(databases.newLedger())) {
            addNote(ledger, "a");
            int notes = 1;
            for (int count : new int[] {600, 1100}) {
                ledger.write(List.of(Tag.incident("a")), commit -> {
                    for (int n = 0; n < count; n++) {
                        commit.append(Facts.note("a", "synthetic ".repeat(200)));
                    }
                    return true;
                });
                notes += count;
                assertThat(addNote(ledger, "a")).isEqualTo(notes++);
            }
        }
    }
}
