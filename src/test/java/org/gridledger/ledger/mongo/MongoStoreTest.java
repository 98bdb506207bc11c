package org.gridledger.ledger.mongo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.model.Updates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bson.BsonDocument;
import org.bson.Document;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Tag;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoreFormat;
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
        try (MongoProxy proxy = new MongoProxy(databases.newLedger())) {
            ledgerOf(proxy.uri("serverMonitoringMode=poll&w=0&journal=false&readConcernLevel=local"), 3);

            assertThat(proxy.commands())
                    .filteredOn(command -> command.containsKey("insert"))
                    .hasSize(2)
                    .allSatisfy(insert -> {
                        BsonDocument concern = insert.getDocument("writeConcern");
                        assertThat(concern.getString("w").getValue()).isEqualTo("majority");
                        assertThat(concern.getBoolean("j").getValue()).isTrue();
                    });
            assertThat(proxy.commands())
                    .filteredOn(command -> command.containsKey("find"))
                    .extracting(find ->
                            find.getDocument("readConcern").getString("level").getValue())
                    .containsOnly("majority");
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
                        .find(CommittedEvents.query(EventDocument.overlapping(one), 500, 500))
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
