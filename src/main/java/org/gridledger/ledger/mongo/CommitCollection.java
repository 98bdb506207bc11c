package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;

import com.mongodb.MongoCommandException;
import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bson.BsonDocument;
import org.gridledger.ledger.store.StoreFormat;

/** The collection of commit documents. A staged event is in the ledger only if one of them covers it. */
final class CommitCollection {
    private final MongoCollection<BsonDocument> commits;
    private final MongoFailures failures;

    CommitCollection(MongoCollection<BsonDocument> commits, MongoFailures failures) {
        this.commits = commits;
        this.failures = failures;
    }

    /** The newest commit says which format and tag scheme the whole ledger is in. */
    Optional<CommitDocument> newest() {
        BsonDocument newest = commits.find().sort(Sorts.descending("_id")).first();
        if (newest == null) {
            return Optional.empty();
        }
        if (!newest.isNumber(CommitDocument.FORMAT)) {
            throw failures.notALedger();
        }
        StoreFormat.requireKnown(
                failures.name(), newest.getNumber(CommitDocument.FORMAT).intValue());
        return Optional.of(CommitDocument.of(newest));
    }

    /** The commits that start at any of these positions. */
    Map<Long, CommitDocument> startingAt(Set<Long> firsts) {
        Map<Long, CommitDocument> found = new HashMap<>();
        if (!firsts.isEmpty()) {
            commits.find(in("_id", firsts))
                    .batchSize(firsts.size() + 1)
                    .map(CommitDocument::of)
                    .forEach(commitDocument -> found.put(commitDocument.first(), commitDocument));
        }
        return found;
    }

    Optional<CommitDocument> startingAt(long first) {
        return Optional.ofNullable(startingAt(Set.of(first)).get(first));
    }

    /**
     * Tries to commit, and says whether this document won its position. After any error the answer is read back. An
     * insert that is not there yet may still be on its way, so it is sent again until some commit holds the position.
     */
    boolean tryInsert(CommitDocument commitDocument, Duration outcomeWait, Runnable sync) {
        Backoff backoff = null;
        while (true) {
            try {
                commits.insertOne(commitDocument.document());
                return true;
            } catch (MongoException e) {
                if (backoff == null) {
                    if (e instanceof MongoCommandException && e.getCode() == MongoFailures.UNAUTHORIZED) {
                        throw e;
                    }
                    backoff = new Backoff(outcomeWait, failures::outcomeUnknown);
                }
            }
            Optional<Boolean> won = readBack(commitDocument, sync);
            if (won.isPresent()) {
                return won.get();
            }
            backoff.pause();
        }
    }

    private Optional<Boolean> readBack(CommitDocument commitDocument, Runnable sync) {
        try {
            Optional<Boolean> won = startingAt(commitDocument.first())
                    .map(held -> held.attempt().equals(commitDocument.attempt()));
            if (won.orElse(false)) {
                sync.run();
            }
            return won;
        } catch (MongoException stillUnknown) {
            return Optional.empty();
        }
    }

    void recordScheme(CommitDocument commitDocument, int scheme) {
        commits.updateOne(eq("_id", commitDocument.first()), Updates.set(CommitDocument.SCHEME, scheme));
    }

    /** The first place where the commits leave a gap or overlap. */
    Optional<String> fault() {
        long next = 1;
        try (MongoCursor<CommitDocument> all = commits.find()
                .sort(Sorts.ascending("_id"))
                .map(CommitDocument::of)
                .cursor()) {
            while (all.hasNext()) {
                CommitDocument commitDocument = all.next();
                if (commitDocument.first() != next || commitDocument.last() < commitDocument.first()) {
                    return Optional.of("a commit covers positions " + commitDocument.first() + " to "
                            + commitDocument.last() + ", where one should start at " + next);
                }
                next = commitDocument.last() + 1;
            }
        }
        return Optional.empty();
    }
}
