package org.gridledger.ledger.mongo;

import com.mongodb.ClientBulkWriteException;
import com.mongodb.ErrorCategory;
import com.mongodb.MongoBulkWriteException;
import com.mongodb.MongoCommandException;
import com.mongodb.MongoException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.model.InsertManyOptions;
import com.mongodb.client.model.bulk.ClientNamespacedWriteModel;
import com.mongodb.connection.ServerDescription;
import com.mongodb.connection.ServerType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.BsonDocument;
import org.jspecify.annotations.Nullable;

/** Writes an attempt's events and its commit document, and finds out whether it won its position. */
final class CommitSender {
    /** That of MongoDB 8.0, the first with a command that writes to two collections. */
    private static final int BULK_WRITE_WIRE_VERSION = 25;

    private final MongoClient client;
    private final MongoSchema schema;
    private final CommitCollection commits;
    private final PrimaryWatch watch;
    private final MongoFailures failures;
    private final Duration outcomeWait;
    private final GuardedInsert guarded;
    private volatile boolean bulkWriteRefused;

    CommitSender(
            MongoClient client,
            MongoSchema schema,
            CommitCollection commits,
            PrimaryWatch watch,
            MongoFailures failures,
            Duration outcomeWait) {
        this.client = client;
        this.schema = schema;
        this.commits = commits;
        this.watch = watch;
        this.failures = failures;
        this.outcomeWait = outcomeWait;
        this.guarded = new GuardedInsert(client, schema, commits, watch);
    }

    /** Returns once a majority has the events on disk. Those that an earlier try stored are left as they are. */
    void stage(List<BsonDocument> events) {
        if (events.isEmpty()) {
            return;
        }
        schema.ensureIndex();
        try {
            watch.call(() ->
                    schema.collection(MongoSchema.EVENTS).insertMany(events, new InsertManyOptions().ordered(false)));
        } catch (MongoBulkWriteException e) {
            if (e.getWriteConcernError() != null
                    || e.getWriteErrors().stream()
                            .anyMatch(error -> error.getCategory() != ErrorCategory.DUPLICATE_KEY)) {
                throw e;
            }
        }
    }

    /**
     * Stores an attempt's last events and tries to commit it. Says whether it won its position. After any error the
     * answer is read back. An insert that is not there yet may still be on its way, so it is sent again until some
     * commit holds the position.
     *
     * @param assumed the commit before, if the attempt has read nothing and so could not have noticed a replaced database
     */
    boolean tryCommit(List<BsonDocument> events, CommitDocument commit, @Nullable CommitDocument assumed) {
        boolean unchecked = assumed != null;
        schema.ensureIndex();
        boolean together = !events.isEmpty() && canInsertTogether();
        if (!together) {
            refuseIfReplaced(unchecked);
            stage(events);
        }
        Backoff backoff = null;
        while (true) {
            try {
                if (together && backoff == null && assumed != null) {
                    guarded.insert(events, commit, assumed);
                } else if (together && backoff == null) {
                    insertTogether(events, commit);
                } else {
                    refuseIfReplaced(unchecked && backoff != null);
                    stage(together ? events : List.of());
                    watch.call(() -> schema.collection(MongoSchema.COMMITS).insertOne(commit.document()));
                }
                return true;
            } catch (MongoException e) {
                if (backoff == null) {
                    MongoException cause =
                            e instanceof ClientBulkWriteException && e.getCause() instanceof MongoException inner
                                    ? inner
                                    : e;
                    bulkWriteRefused |= together && MongoFailures.isRefusal(cause);
                    if (cause instanceof MongoCommandException && cause.getCode() == MongoFailures.UNAUTHORIZED) {
                        // Nothing was written, and a user who may not send the one command may still insert.
                        if (together) {
                            return tryCommit(events, commit, assumed);
                        }
                        throw cause;
                    }
                    backoff = new Backoff(outcomeWait, failures::outcomeUnknown);
                }
            }
            Optional<Boolean> won = readBack(commit);
            if (won.isPresent()) {
                return won.get();
            }
            backoff.pause();
        }
    }

    private void refuseIfReplaced(boolean unchecked) {
        if (unchecked) {
            commits.newest();
        }
    }

    /**
     * One request, and one wait for the journal. The server applies the inserts in order and stops at a failure, so the
     * commit document never exists without its events.
     */
    private void insertTogether(List<BsonDocument> events, CommitDocument commit) {
        List<ClientNamespacedWriteModel> inserts = new ArrayList<>(events.size() + 1);
        events.forEach(event -> inserts.add(insertInto(MongoSchema.EVENTS, event)));
        inserts.add(insertInto(MongoSchema.COMMITS, commit.document()));
        watch.call(() ->
                client.withWriteConcern(schema.database().getWriteConcern()).bulkWrite(inserts));
    }

    private ClientNamespacedWriteModel insertInto(String collection, BsonDocument document) {
        return ClientNamespacedWriteModel.insertOne(
                schema.collection(collection).getNamespace(), document);
    }

    /** While a majority is out of sight the events go first, so that the failure leaves no doubt that nothing was committed. */
    boolean canInsertTogether() {
        List<ServerDescription> reached = client.getClusterDescription().getServerDescriptions().stream()
                .filter(server -> server.isOk() && server.getType() != ServerType.REPLICA_SET_ARBITER)
                .toList();
        return !bulkWriteRefused
                && !reached.isEmpty()
                && reached.stream()
                        .allMatch(server -> server.getMaxWireVersion() >= BULK_WRITE_WIRE_VERSION
                                && 2 * reached.size() > server.getHosts().size());
    }

    private Optional<Boolean> readBack(CommitDocument commit) {
        try {
            Optional<Boolean> won = commits.startingAt(commit.first()).map(commit::isSameAttemptAs);
            if (won.orElse(false)) {
                schema.awaitJournal();
            }
            return won;
        } catch (MongoException stillUnknown) {
            return Optional.empty();
        }
    }
}
