package org.gridledger.ledger.mongo;

import com.mongodb.MongoCommandException;
import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import java.util.List;
import java.util.Map;
import org.bson.BsonArray;
import org.bson.BsonBinary;
import org.bson.BsonBoolean;
import org.bson.BsonDocument;
import org.bson.BsonInt32;
import org.bson.BsonString;
import org.jspecify.annotations.Nullable;

/**
 * Inserts a commit and its events only if the commit before is still there, in collections that have not been dropped. It
 * serves a writer that has made no search, and so has not seen that the ledger is still there. The driver's own
 * {@code bulkWrite} cannot name a collection's UUID, so the command is put together here.
 */
final class GuardedInsert {
    private static final List<String> COLLECTIONS = List.of(MongoSchema.EVENTS, MongoSchema.COMMITS);

    private final MongoClient client;
    private final MongoSchema schema;
    private final CommitCollection commits;
    private final PrimaryWatch watch;
    private @Nullable BsonArray namespaces;

    GuardedInsert(MongoClient client, MongoSchema schema, CommitCollection commits, PrimaryWatch watch) {
        this.client = client;
        this.schema = schema;
        this.commits = commits;
        this.watch = watch;
    }

    /** Returns once a majority has them on disk. After an exception, the outcome must be read back. */
    void insert(List<BsonDocument> events, CommitDocument commit, CommitDocument previous) {
        BsonArray writes = new BsonArray(events.size() + 2);
        writes.add(requiring(previous));
        events.forEach(event -> writes.add(insertInto(MongoSchema.EVENTS, event)));
        writes.add(insertInto(MongoSchema.COMMITS, commit.document()));
        BsonArray known = namespaces != null ? namespaces : readNamespaces();
        BsonDocument command = new BsonDocument("bulkWrite", new BsonInt32(1))
                .append("ops", writes)
                .append("nsInfo", known)
                .append("ordered", BsonBoolean.TRUE)
                .append("errorsOnly", BsonBoolean.TRUE)
                .append("writeConcern", schema.database().getWriteConcern().asDocument());
        // They are read again after any failure, since the same ledger may be in new collections.
        namespaces = null;
        BsonDocument reply = watch.call(() -> client.getDatabase("admin").runCommand(command, BsonDocument.class));
        if (reply.containsKey("writeConcernError")
                || reply.getNumber("nInserted", new BsonInt32(0)).intValue() != events.size() + 1) {
            throw new MongoException("The commit was not acknowledged in full");
        }
        namespaces = known;
    }

    /**
     * An update that changes nothing if a commit is there. Otherwise it would insert one under two different keys, which the
     * server refuses, and that ends the whole write.
     */
    private static BsonDocument requiring(CommitDocument commit) {
        return new BsonDocument("update", new BsonInt32(COLLECTIONS.indexOf(MongoSchema.COMMITS)))
                .append("filter", commit.identity())
                .append("updateMods", new BsonDocument("$setOnInsert", new BsonDocument("_id", new BsonInt32(0))))
                .append("upsert", BsonBoolean.TRUE);
    }

    private static BsonDocument insertInto(String collection, BsonDocument document) {
        return new BsonDocument("insert", new BsonInt32(COLLECTIONS.indexOf(collection))).append("document", document);
    }

    private BsonArray readNamespaces() {
        Map<String, BsonBinary> uuids;
        try {
            uuids = schema.collectionUuids();
        } catch (MongoCommandException e) {
            // A user who may not list collections can still commit, by the way that follows any failure.
            throw new MongoException("The collections could not be listed", e);
        }
        // This refuses a replaced ledger, and so shows that those are the right collections.
        commits.newest();
        BsonArray found = new BsonArray();
        for (String name : COLLECTIONS) {
            BsonBinary uuid = uuids.get(name);
            if (uuid == null) {
                throw new MongoException(name + " has no UUID");
            }
            found.add(new BsonDocument("ns", new BsonString(schema.database().getName() + "." + name))
                    .append("collectionUUID", uuid));
        }
        return found;
    }
}
