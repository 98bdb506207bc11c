package org.gridledger.ledger.mongo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.model.Updates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.bson.BsonString;
import org.bson.Document;
import org.gridledger.app.CommandSubmission;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Tag;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFormat;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.testing.MongoDatabases;
import org.gridledger.testing.MongoProxy;
import org.gridledger.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only the MongoDB store has to get right. */
class MongoStoreTest {
    @RegisterExtension
    final MongoDatabases databases = MongoDatabases.onTheBestServer();

    private static String ledgerOf(String uri, int events) {
        try (Ledger ledger = Ledgers.open(uri, OpenMode.WRITE)) {
            Facts.publish(ledger, Facts.prices(1, events), false);
        }
        return uri;
    }

    @Test
    void aUriCannotWeakenWritesOrReads() throws IOException {
        String uri = databases.newLedger();
        try (MongoProxy proxy = new MongoProxy(uri)) {
            ledgerOf(proxy.uri("serverMonitoringMode=poll&w=0&journal=false&readConcernLevel=local"), 3);

            assertThat(proxy.commands())
                    .filteredOn(command -> !MongoProxy.insertedInto(command).isEmpty())
                    .satisfies(inserts -> assertThat(inserts)
                            .flatMap(MongoProxy::insertedInto)
                            .containsExactly(MongoSchema.EVENTS, MongoSchema.COMMITS))
                    .extracting(insert -> insert.getDocument("writeConcern"))
                    .containsOnly(MongoDatabases.durableConcern(uri));
            assertThat(proxy.commands())
                    .filteredOn(command -> command.containsKey("find"))
                    .extracting(find ->
                            find.getDocument("readConcern").getString("level").getValue())
                    .containsOnly("majority");
        }
    }

    @Test
    void aUriCannotWeakenAWriterThatLosesARace() throws IOException {
        String uri = ledgerOf(databases.newLedger(), 1);
        try (MongoProxy proxy = new MongoProxy(uri);
                Ledger loser = Ledgers.open(
                        proxy.uri("serverMonitoringMode=poll&w=0&journal=false&readConcernLevel=local"),
                        OpenMode.WRITE)) {
            loser.write(commit -> {
                if (commit.size() == 1) {
                    ledgerOf(uri, 2);
                }
                return commit.append(Facts.note("a", "synthetic"));
            });

            assertThat(proxy.commands().stream()
                            .filter(command -> Stream.of("insert", "update", "delete", "bulkWrite")
                                    .anyMatch(command::containsKey))
                            .collect(Collectors.partitioningBy(
                                    command -> new BsonString(MongoSchema.EVENTS).equals(command.get("delete")),
                                    Collectors.mapping(
                                            command -> command.getDocument("writeConcern"), Collectors.toSet()))))
                    .containsEntry(false, Set.of(MongoDatabases.durableConcern(uri)))
                    // Clearing the events of a lost attempt only frees space, so it is acknowledged but waits for no
                    // disk.
                    .containsEntry(true, Set.of(BsonDocument.parse("{w: 1, j: false}")));
            assertThat(proxy.commands()).flatMap(MongoProxy::insertedInto).contains(MongoSchema.LEASES);
            assertThat(proxy.commands())
                    .filteredOn(command -> command.containsKey("find"))
                    .extracting(find ->
                            find.getDocument("readConcern").getString("level").getValue())
                    .containsOnly("majority");
        }
    }

    /** The lease and the newest commit are read at most every few milliseconds, so they are not counted. */
    private static List<String> requestsDuring(MongoProxy proxy, Runnable work) {
        proxy.commands().clear();
        work.run();
        return proxy.commands().stream()
                .filter(command -> !MongoProxy.insertedInto(command).isEmpty()
                        || command.containsValue(new BsonString(MongoSchema.EVENTS)))
                .map(BsonDocument::getFirstKey)
                .toList();
    }

    private static CommandSubmission reviewsOf(int first, int count) {
        return CommandSubmission.of(IntStream.range(first, first + count)
                .mapToObj(n -> MarketTime.iso(Facts.START.plus(n).end()))
                .map(time ->
                        new RawCommand(Map.of("command", "trigger-mii-review", "at", time, "interval", time), null))
                .toList());
    }

    @Test
    void aCommandOrAWholeLogTakesOneSearchAndOneWrite() throws IOException {
        MongoDatabases.requireRealServer();
        try (MongoProxy proxy = new MongoProxy(ledgerOf(databases.newLedger(), 3));
                LedgerEngine engine =
                        new LedgerEngine(Ledgers.open(proxy.uri("serverMonitoringMode=poll"), OpenMode.WRITE))) {
            engine.submit(reviewsOf(1, 1));

            assertThat(requestsDuring(proxy, () -> engine.submit(reviewsOf(2, 1))))
                    .containsExactly("find", "bulkWrite");
            assertThat(requestsDuring(proxy, () -> engine.submit(reviewsOf(3, 100))))
                    .containsExactly("find", "bulkWrite");
        }
    }

    @Test
    void aLookupInAServerSearchesOnlyTheLargeTopics() throws IOException {
        MongoDatabases.requireRealServer();
        try (MongoProxy proxy = new MongoProxy(ledgerOf(databases.newLedger(), 1100));
                LedgerEngine engine =
                        new LedgerEngine(Ledgers.open(proxy.uri("serverMonitoringMode=poll"), OpenMode.READ))) {
            IntConsumer lookUp = n -> engine.ask(new IntervalQuery(Facts.START.plus(n)), new Lookback(null, null));
            IntStream.range(400, 420).forEach(lookUp);

            assertThat(requestsDuring(proxy, () -> lookUp.accept(500))).containsExactly("find");
        }
    }

    @Test
    void aWriterThatHasJustCommittedSeesWhatAnotherCommittedSince() {
        String uri = ledgerOf(databases.newLedger(), 1);
        Tag notes = Tag.incident("a");
        try (Ledger first = Ledgers.open(uri, OpenMode.WRITE);
                Ledger second = Ledgers.open(uri, OpenMode.WRITE)) {
            for (int round = 1; round <= 50; round++) {
                first.write(List.of(notes), commit -> commit.select(notes));
                second.write(List.of(notes), commit -> commit.append(Facts.note("a", "synthetic")));

                // Work that appends nothing, as a refusal does, is never tried again.
                List<?> seen = first.write(List.of(notes), commit -> commit.select(notes));
                assertThat(seen).hasSize(round);
            }
        }
    }

    @Test
    void aDroppedIndexIsMadeAgainAtStartUpAndServesQueries() {
        MongoDatabases.requireRealServer();
        String uri = ledgerOf(databases.newLedger(), 500);
        MongoDatabases.directly(
                uri,
                database ->
                        database.runCommand(new Document("dropIndexes", MongoSchema.EVENTS).append("index", "tags")));
        Tag one = DispatchEvent.PRICES.at(Facts.START.plus(250));

        Ledgers.store(uri, OpenMode.WRITE).close();

        Document plan = MongoDatabases.directly(
                uri,
                database -> database.getCollection(MongoSchema.EVENTS)
                        .find(CommittedEvents.query(TagFilters.overlapping(one), 500, 500, 500))
                        .explain());
        assertThat(plan.getEmbedded(List.of("executionStats", "nReturned"), Integer.class))
                .isEqualTo(2);
        assertThat(plan.getEmbedded(List.of("executionStats", "totalDocsExamined"), Integer.class))
                .isLessThan(10);
    }

    @Test
    void aViewPutInPlaceOfTheEventsIsCaught() {
        MongoDatabases.requireRealServer();
        String uri = ledgerOf(databases.newLedger(), 3);
        MongoDatabases.directly(uri, database -> {
            database.getCollection(MongoSchema.EVENTS)
                    .renameCollection(new com.mongodb.MongoNamespace(database.getName(), "behind"));
            database.createView(MongoSchema.EVENTS, "behind", List.of());
            return true;
        });

        try (Store store = Ledgers.store(uri, OpenMode.READ)) {
            assertThat(LedgerAudit.verify(store).problems())
                    .singleElement()
                    .asString()
                    .contains("not a plain collection");
        }
    }

    @Test
    void aDatabaseOfOtherDataIsRefusedAndLeftAlone() {
        String uri = databases.newLedger();
        MongoDatabases.directly(
                uri, database -> database.getCollection("invoices").insertOne(new Document()));

        assertThatThrownBy(() -> ledgerOf(uri, 1))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("holds other data");
        List<String> collections = MongoDatabases.directly(
                uri, database -> database.listCollectionNames().into(new ArrayList<>()));
        assertThat(collections).containsExactly("invoices");
    }

    @Test
    void aNewerFormatIsRefused() {
        String uri = ledgerOf(databases.newLedger(), 1);
        MongoDatabases.directly(
                uri,
                database -> database.getCollection(MongoSchema.COMMITS)
                        .updateMany(new Document(), Updates.set(CommitDocument.FORMAT, StoreFormat.CURRENT + 1)));

        assertThatThrownBy(() -> ledgerOf(uri, 2)).isInstanceOf(BadInput.class).hasMessageContaining("Upgrade");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "127.0.0.1/audit 5",
                "127.0.0.1/audit?replicaSet=rs0 20",
                "127.0.0.1:1,127.0.0.1:2/audit 20",
                "127.0.0.1/audit?replicaSet=rs0&serverSelectionTimeoutMS=3000 3"
            })
    void aReplicaSetIsGivenTimeToElect(String address, long seconds) {
        assertThat(MongoAddress.parse("mongodb://" + address)
                        .settings()
                        .getClusterSettings()
                        .getServerSelectionTimeout(TimeUnit.SECONDS))
                .isEqualTo(seconds);
    }
}
