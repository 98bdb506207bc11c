package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.eq;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.connection.ServerDescription;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bson.BsonBinary;
import org.bson.BsonDocument;
import org.bson.BsonString;
import org.gridledger.text.Text;

/** The collections of format 1. */
final class MongoSchema {
    static final String EVENTS = "ledger_events";
    static final String COMMITS = "ledger_commits";
    static final String LEASES = "ledger_turns";
    private static final Set<String> OURS = Set.of(EVENTS, COMMITS, LEASES);

    private final MongoClient client;
    private final MongoDatabase database;
    private final PrimaryWatch watch;
    private volatile boolean indexed;
    private volatile boolean standalone;

    MongoSchema(MongoClient client, String name, PrimaryWatch watch) {
        this.client = client;
        this.database = client.getDatabase(name);
        this.watch = watch;
    }

    /** A standalone server acknowledges a majority write before its journal is on disk. With {@code w: 1} it waits. */
    MongoDatabase database() {
        for (ServerDescription server : client.getClusterDescription().getServerDescriptions()) {
            standalone = server.isOk() ? server.isStandAlone() : standalone;
        }
        return standalone ? database.withWriteConcern(database.getWriteConcern().withW(1)) : database;
    }

    MongoCollection<BsonDocument> collection(String name) {
        return database().getCollection(name, BsonDocument.class);
    }

    boolean holdsOtherData() {
        return database.listCollectionNames().into(new ArrayList<>()).stream()
                .anyMatch(name -> !OURS.contains(name)
                        && !name.startsWith("system.")
                        && !name.startsWith(CacheBucket.NAME + "."));
    }

    /** By name. A collection that is dropped and made again gets a new one. */
    Map<String, BsonBinary> collectionUuids() {
        Map<String, BsonBinary> uuids = new HashMap<>();
        for (BsonDocument found :
                watch.call(() -> database.listCollections(BsonDocument.class).into(new ArrayList<>()))) {
            if (found.getDocument("info", new BsonDocument()).get("uuid") instanceof BsonBinary uuid) {
                uuids.put(found.getString("name").getValue(), uuid);
            }
        }
        return uuids;
    }

    void ensureIndex() {
        if (!indexed) {
            watch.call(() -> collection(EVENTS).createIndex(EventDocument.TAG_INDEX, new IndexOptions().name("tags")));
            indexed = true;
        }
    }

    /** A journaled write that changes nothing still waits until all before it is on disk. */
    void awaitJournal() {
        watch.call(() -> collection(LEASES).deleteOne(eq("_id", "nothing")));
    }

    /**
     * Reports any collection that is not plain. A view or collation could hide events from queries, and a capped
     * collection deletes old ones.
     */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        database.listCollections(BsonDocument.class).forEach(found -> {
            String name = found.getString("name").getValue();
            BsonDocument options = found.getDocument("options", new BsonDocument());
            boolean plain = found.getString("type", new BsonString("collection"))
                            .getValue()
                            .equals("collection")
                    && !options.containsKey("collation")
                    && !options.containsKey("capped");
            if (OURS.contains(name) && !plain) {
                faults.add(name + " is not a plain collection: " + Text.quoted(options.toJson()));
            }
        });
        return faults;
    }
}
