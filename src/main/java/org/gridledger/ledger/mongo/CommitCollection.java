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

/** The commits, which alone say which staged events are in the ledger. */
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
                    .forEach(seal -> found.put(seal.first(), seal));
        }
        return found;
    }

    Optional<CommitDocument> startingAt(long first) {
        return Optional.ofNullable(startingAt(Set.of(first)).get(first));
    }

    /**
     * Tries to commit, and says whether this seal won its position. After any error the answer is read back. An insert
     * that is not there yet may still be on its way, so it is sent again until some seal holds the position.
     */
    boolean place(CommitDocument seal, Duration patience, Runnable sync) {
        Backoff waiting = null;
        while (true) {
            try {
                commits.insertOne(seal.document());
                return true;
            } catch (MongoException e) {
                if (waiting == null) {
                    if (e instanceof MongoCommandException && e.getCode() == MongoFailures.UNAUTHORIZED) {
                        throw e;
                    }
                    waiting = new Backoff(patience, failures::outcomeUnknown);
                }
            }
            Optional<Boolean> won = readBack(seal, sync);
            if (won.isPresent()) {
                return won.get();
            }
            waiting.pause();
        }
    }

    private Optional<Boolean> readBack(CommitDocument seal, Runnable sync) {
        try {
            Optional<Boolean> won =
                    startingAt(seal.first()).map(held -> held.attempt().equals(seal.attempt()));
            if (won.orElse(false)) {
                sync.run();
            }
            return won;
        } catch (MongoException stillUnknown) {
            return Optional.empty();
        }
    }

    void recordScheme(CommitDocument seal, int scheme) {
        commits.updateOne(eq("_id", seal.first()), Updates.set(CommitDocument.SCHEME, scheme));
    }

    /** The first place where the commits leave a gap or overlap. */
    Optional<String> fault() {
        long next = 1;
        try (MongoCursor<CommitDocument> all = commits.find()
                .sort(Sorts.ascending("_id"))
                .map(CommitDocument::of)
                .cursor()) {
            while (all.hasNext()) {
                CommitDocument seal = all.next();
                if (seal.first() != next || seal.last() < seal.first()) {
                    return Optional.of("a commit covers positions " + seal.first() + " to " + seal.last()
                            + ", where one should start at " + next);
                }
                next = seal.last() + 1;
            }
        }
        return Optional.empty();
    }
}
