package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.eq;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.model.Updates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.bson.BsonBoolean;
import org.bson.BsonDocument;
import org.bson.BsonValue;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;
import org.gridledger.events.Tag;
import org.gridledger.ledger.Facts;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.TamperConformance;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;
import org.gridledger.testing.MongoDatabases;
import org.junit.jupiter.api.Test;

/** The tamper suite on MongoDB, and the tampering that only its layout allows. */
abstract class MongoTampering extends TamperConformance {
    @Override
    protected void replaceLeaves(String location, List<StoredRow> leaves) {
        MongoDatabases.directly(location, database -> {
            var events = database.getCollection(MongoSchema.EVENTS, BsonDocument.class);
            var commits = database.getCollection(MongoSchema.COMMITS, BsonDocument.class);
            Map<Long, BsonValue> index = new HashMap<>();
            events.find().forEach(event -> index.put(new EventDocument(event).position(), event.get("tags")));
            events.deleteMany(new BsonDocument());
            commits.deleteMany(new BsonDocument());
            CommitDocument commitDocument =
                    new CommitDocument(1, leaves.get(leaves.size() - 1).position(), new ObjectId(), Tag.SCHEME);
            for (StoredRow leaf : leaves) {
                BsonDocument event = EventDocument.of(new TaggedRow(leaf, List.of()), 1, commitDocument.attempt());
                events.insertOne(event.append("tags", index.getOrDefault(leaf.position(), event.get("tags"))));
            }
            return commits.insertOne(commitDocument.document());
        });
    }

    @Override
    protected void replaceIndex(String location, List<IndexEntry> entries) {
        MongoDatabases.directly(location, database -> {
            var events = database.getCollection(MongoSchema.EVENTS);
            events.updateMany(new Document(), Updates.set("tags", List.of()));
            for (IndexEntry entry : entries) {
                Document row = new Document("topic", entry.tag().topic())
                        .append("tier", entry.tier())
                        .append("lo", entry.tag().from())
                        .append("hi", entry.tag().to());
                events.updateOne(eq("_id.position", entry.position()), Updates.push("tags", row));
            }
            return true;
        });
    }

    /** Commits at 1 to 3, 4 to 6 and 7 to 9. */
    private String threeCommits() {
        String location = newLocation();
        try (Ledger ledger = Ledgers.open(location, OpenMode.WRITE)) {
            LongStream.of(1, 4, 7).forEach(first -> Facts.publish(ledger, Facts.prices(first, first + 2), false));
        }
        return location;
    }

    private static VerificationResult afterEditing(String location, String collection, Bson which, Bson change) {
        MongoDatabases.directly(
                location, database -> database.getCollection(collection).updateOne(which, change));
        return verdictOn(location);
    }

    private static VerificationResult verdictOn(String location) {
        try (Store store = Ledgers.store(location, OpenMode.READ)) {
            return LedgerAudit.verify(store);
        }
    }

    @Test
    void aCommitHandedToAnotherAttempt() {
        assertThat(afterEditing(
                        threeCommits(), MongoSchema.COMMITS, eq("_id", 4L), Updates.set("attempt", new ObjectId())))
                .returns(false, VerificationResult::valid)
                .returns(4L, VerificationResult::firstBadPosition);
    }

    @Test
    void aCommitStretchedOverTheNext() {
        assertThat(afterEditing(threeCommits(), MongoSchema.COMMITS, eq("_id", 1L), Updates.set("last", 5L))
                        .problems())
                .singleElement()
                .asString()
                .contains("positions 4 to 6, where one should start at 6");
    }

    @Test
    void anIndexRowOfTheWrongTypeIsCaughtAndRebuilt() {
        String location = threeCommits();

        assertThat(afterEditing(location, MongoSchema.EVENTS, eq("_id.position", 5L), Updates.set("tags.0.lo", "soon"))
                        .valid())
                .isFalse();
        try (Store store = Ledgers.store(location, OpenMode.WRITE)) {
            assertThat(LedgerAudit.rebuild(store).problems()).isEmpty();
        }
    }

    @Test
    void aSecondEventSlippedInUnderARealCommit() {
        String location = threeCommits();
        MongoDatabases.directly(location, database -> {
            var events = database.getCollection(MongoSchema.EVENTS, BsonDocument.class);
            BsonDocument twin = events.find(eq("_id.position", 5L)).first();
            twin.getDocument("_id").append("twin", BsonBoolean.TRUE);
            return events.insertOne(twin);
        });

        assertThat(verdictOn(location).valid()).isFalse();
    }
}
