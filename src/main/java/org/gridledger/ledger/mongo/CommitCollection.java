package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Filters.in;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.bson.BsonDocument;
import org.gridledger.ledger.store.StoreFormat;
import org.jspecify.annotations.Nullable;

/** The collection of commit documents. A staged event is in the ledger only if one of them covers it. */
final class CommitCollection {
    private static final int MAX_REMEMBERED = 16_384;

    /** How long a new primary may take to show what the old one had committed. */
    private static final Duration CATCH_UP_WAIT = Duration.ofSeconds(2);

    private final MongoCollection<BsonDocument> commits;
    private final PrimaryWatch watch;
    private final MongoFailures failures;
    private final Map<Long, CommitDocument> remembered = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable CommitDocument> newestSeen = new AtomicReference<>();

    CommitCollection(MongoCollection<BsonDocument> commits, PrimaryWatch watch, MongoFailures failures) {
        this.commits = commits;
        this.watch = watch;
        this.failures = failures;
    }

    /**
     * The newest commit, which says which format and tag scheme the whole ledger is in. A database that has lost a commit
     * which this process has seen is refused, since callers keep answers by position.
     */
    Optional<CommitDocument> newest() {
        CommitDocument before = newestSeen.get();
        Optional<CommitDocument> newest = readNewest();
        if (before != null) {
            Backoff backoff = new Backoff(
                    watch.isReplicaSet() ? CATCH_UP_WAIT : Duration.ZERO, () -> failures.replaced(before.last()));
            while (newest.filter(now -> follows(now, before)).isEmpty()) {
                backoff.pause();
                newest = readNewest();
            }
        }
        newest.ifPresent(this::noteCommitted);
        return newest;
    }

    private boolean follows(CommitDocument now, CommitDocument before) {
        return now.first() > before.first()
                ? startingAt(before.first()).filter(before::isSameAttemptAs).isPresent()
                : now.isSameAttemptAs(before);
    }

    /** The newest commit that this process has read or made. */
    @Nullable
    CommitDocument newestSeen() {
        return newestSeen.get();
    }

    void noteCommitted(CommitDocument commit) {
        newestSeen.updateAndGet(seen -> seen == null || commit.first() >= seen.first() ? commit : seen);
        remember(commit);
    }

    /** As {@link #startingAt(Set)}, but asks only for commits that have not been read before. What one covers never changes. */
    Map<Long, CommitDocument> rememberedOrStartingAt(Set<Long> firsts) {
        Map<Long, CommitDocument> found = new HashMap<>();
        Set<Long> unknown = new HashSet<>();
        CommitDocument newest = newestSeen.get();
        for (long first : firsts) {
            CommitDocument known = newest != null && newest.first() == first ? newest : remembered.get(first);
            if (known == null) {
                unknown.add(first);
            } else {
                found.put(first, known);
            }
        }
        startingAt(unknown).forEach((first, commit) -> {
            found.put(first, commit);
            remember(commit);
        });
        return found;
    }

    private void remember(CommitDocument commit) {
        if (remembered.size() >= MAX_REMEMBERED) {
            remembered.clear();
        }
        remembered.put(commit.first(), commit);
    }

    private Optional<CommitDocument> readNewest() {
        BsonDocument newest =
                watch.call(() -> commits.find().sort(Sorts.descending("_id")).first());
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
            watch.call(() -> commits.find(in("_id", firsts))
                            .batchSize(firsts.size() + 1)
                            .map(CommitDocument::of)
                            .into(new ArrayList<>()))
                    .forEach(commitDocument -> found.put(commitDocument.first(), commitDocument));
        }
        return found;
    }

    Optional<CommitDocument> startingAt(long first) {
        return Optional.ofNullable(startingAt(Set.of(first)).get(first));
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
