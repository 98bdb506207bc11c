package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.ne;

import com.mongodb.MongoException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Projections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;

/**
 * Clears staged events that can never be committed. Another writer's are cleared only when another attempt has
 * committed their first position, so it does not matter whether that writer is dead or only slow.
 */
record OrphanedEventCleaner(MongoCollection<BsonDocument> events, CommitCollection commits, PrimaryWatch watch) {
    /** For the attempt's own writer, who knows that its commit document was never sent or has lost. */
    void clearOwn(long first, ObjectId attempt) {
        ignoringFailure(() -> events.deleteMany(and(EventDocument.from(first), eq(EventDocument.ATTEMPT, attempt))));
    }

    /** Attempts stage in order, so one look at the first position shows whether any other attempt staged events. */
    void clearLosersTo(CommitDocument winner) {
        ignoringFailure(() -> {
            Bson rival = and(EventDocument.between(winner.first(), winner.first()), beatenBy(winner));
            if (events.find(rival).projection(Projections.include("_id")).first() != null) {
                clearBeatenBy(winner);
            }
        });
    }

    /** Reads every key, and so also finds what a writer staged after it had lost, and died before clearing. */
    void clearAll() {
        Map<Long, Set<ObjectId>> attempts = new HashMap<>();
        events.find()
                .projection(Projections.include(EventDocument.COMMIT))
                .map(EventDocument::new)
                .forEach(event -> attempts.computeIfAbsent(event.commit(), first -> new HashSet<>(2))
                        .add(event.attempt()));
        attempts.forEach((first, rivals) -> {
            if (rivals.size() > 1) {
                commits.startingAt(first).ifPresent(this::clearBeatenBy);
            }
        });
    }

    private void clearBeatenBy(CommitDocument winner) {
        events.deleteMany(and(EventDocument.from(winner.first()), beatenBy(winner)));
    }

    private static Bson beatenBy(CommitDocument winner) {
        return and(eq(EventDocument.COMMIT, winner.first()), ne(EventDocument.ATTEMPT, winner.attempt()));
    }

    private void ignoringFailure(Runnable clearing) {
        try {
            watch.call(() -> {
                clearing.run();
                return true;
            });
        } catch (MongoException e) {
            // Orphaned events only take space, so failing to clear them must not change how a commit is reported.
        }
    }
}
