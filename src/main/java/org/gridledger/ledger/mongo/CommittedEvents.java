package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.or;

import com.mongodb.client.FindIterable;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoCursor;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.StoreFailure;
import org.jspecify.annotations.Nullable;

/**
 * Reads the events that a commit document covers. All reads share one filter, so queries and audits agree.
 *
 * @param ownAttempt an attempt whose staged events count too, for its own writer
 */
record CommittedEvents(
        MongoCollection<BsonDocument> events,
        CommitCollection commits,
        PrimaryWatch watch,
        @Nullable ObjectId ownAttempt,
        int batchEvents) {
    static final int BATCH_EVENTS = 2048;
    private static final int BATCH_BYTES = 8 << 20;

    CommittedEvents includingAttempt(ObjectId attempt) {
        return new CommittedEvents(events, commits, watch, attempt, batchEvents);
    }

    CommittedEvents inBatchesOf(int fewer) {
        return new CommittedEvents(events, commits, watch, ownAttempt, fewer);
    }

    void scan(long first, long last, Consumer<EventDocument> reader) {
        if (first <= last) {
            read(
                    events.find(EventDocument.between(first, last))
                            .projection(Projections.exclude(EventDocument.TAGS))
                            .sort(Sorts.ascending("_id")),
                    // An audit must see the commits as they are stored now. A writer need not.
                    ownAttempt == null ? commits::startingAt : commits::rememberedOrStartingAt,
                    any -> true,
                    reader);
        }
    }

    /** Streams events without their bytes and hashes, in any order. */
    void scanTags(long first, long last, Consumer<EventDocument> reader) {
        read(
                events.find(EventDocument.between(first, last))
                        .projection(Projections.exclude(EventDocument.JSON, EventDocument.HASHES)),
                commits::startingAt,
                any -> true,
                reader);
    }

    void scanIndex(Consumer<IndexEntry> reader) {
        read(
                events.find().projection(Projections.exclude(EventDocument.JSON, EventDocument.HASHES)),
                commits::startingAt,
                any -> true,
                event -> event.entries().forEach(reader));
    }

    boolean matchesAny(Bson filter) {
        return watch.call(() -> events.find(filter)
                        .projection(Projections.include("_id"))
                        .first())
                != null;
    }

    /**
     * Streams the events in some ranges of the index, up to a position, in any order. The same query asks for the event at
     * a position that is known to be committed, which the reader gets too. A server that shows it shows all before it, so
     * neither one that lags after an election nor a restored database can hide any.
     *
     * @return whether another attempt has staged or committed an event straight after the known one
     */
    boolean find(List<Bson> ranges, long size, long committed, Consumer<EventDocument> reader) {
        boolean[] caughtUp = {committed == 0};
        boolean[] followed = {false};
        read(
                events.find(query(ranges, size, committed, ownAttempt == null ? committed : committed + 1)),
                commits::rememberedOrStartingAt,
                event -> {
                    boolean later =
                            event.position() > committed && !event.attempt().equals(ownAttempt);
                    followed[0] |= later;
                    return !later && event.position() <= Math.max(size, committed);
                },
                event -> {
                    caughtUp[0] |= event.position() == committed;
                    reader.accept(event);
                });
        if (!caughtUp[0]) {
            // This names the cause if the database was dropped or restored.
            commits.newest();
            throw new StoreFailure(
                    "MongoDB does not show position " + committed + ", which was committed. If it has just changed"
                            + " its primary, try again. Otherwise run gridledger verify.",
                    null);
        }
        return followed[0];
    }

    /**
     * Also asks for every event from one position to another. A writer learns of its rivals that way. The limit is
     * outside the {@code $or}, because MongoDB plans each branch of a bare {@code $or} apart, which costs more.
     */
    static Bson query(List<Bson> ranges, long size, long first, long last) {
        return and(
                or(Stream.concat(ranges.stream(), Stream.of(EventDocument.between(first, last)))
                        .toList()),
                EventDocument.upTo(Math.max(size, last)));
    }

    private void read(
            FindIterable<BsonDocument> query,
            Function<Set<Long>, Map<Long, CommitDocument>> commitsAt,
            Predicate<EventDocument> wanted,
            Consumer<EventDocument> reader) {
        List<EventDocument> batch = new ArrayList<>();
        long bytes = 0;
        try (MongoCursor<BsonDocument> cursor = watch.call(query.batchSize(batchEvents)::cursor)) {
            while (cursor.hasNext()) {
                EventDocument event = new EventDocument(cursor.next());
                if (wanted.test(event)) {
                    batch.add(event);
                    bytes += event.sizeInBytes();
                }
                if (batch.size() == batchEvents || bytes >= BATCH_BYTES) {
                    passCommitted(batch, commitsAt, reader);
                    batch.clear();
                    bytes = 0;
                }
            }
        }
        passCommitted(batch, commitsAt, reader);
    }

    private void passCommitted(
            List<EventDocument> batch,
            Function<Set<Long>, Map<Long, CommitDocument>> commitsAt,
            Consumer<EventDocument> reader) {
        Map<Long, CommitDocument> deciding = commitsAt.apply(batch.stream()
                .filter(event -> !event.attempt().equals(ownAttempt))
                .map(EventDocument::commit)
                .collect(Collectors.toSet()));
        for (EventDocument event : batch) {
            CommitDocument commitDocument = deciding.get(event.commit());
            if (event.attempt().equals(ownAttempt) || (commitDocument != null && commitDocument.covers(event))) {
                reader.accept(event);
            }
        }
    }
}
