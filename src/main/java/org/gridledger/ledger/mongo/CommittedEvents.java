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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bson.BsonDocument;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.StoreFailure;
import org.gridledger.ledger.store.StoredRow;
import org.jspecify.annotations.Nullable;

/**
 * Reads the events that a commit document covers. All reads share one filter, so queries and audits agree.
 *
 * @param ownAttempt an attempt whose staged events count too, for its own writer
 */
record CommittedEvents(
        MongoCollection<BsonDocument> events,
        CommitCollection commits,
        @Nullable ObjectId ownAttempt) {
    private static final int BATCH_EVENTS = 2048;
    private static final int BATCH_BYTES = 8 << 20;

    CommittedEvents includingAttempt(ObjectId attempt) {
        return new CommittedEvents(events, commits, attempt);
    }

    void scan(long first, long last, Consumer<EventDocument> reader) {
        if (first <= last) {
            read(
                    events.find(EventDocument.between(first, last))
                            .projection(Projections.exclude(EventDocument.TAGS))
                            .sort(Sorts.ascending("_id")),
                    reader);
        }
    }

    void scanIndex(Consumer<IndexEntry> reader) {
        read(
                events.find().projection(Projections.exclude(EventDocument.JSON, EventDocument.HASHES)),
                event -> event.entries().forEach(reader));
    }

    /**
     * The wanted events up to a position, in order. The same query asks for the event at a position that is known to be
     * committed. A server that shows it shows all before it, so one that lags after an election cannot hide any.
     */
    List<StoredRow> find(List<Bson> ranges, Predicate<EventDocument> wanted, long size, long committed) {
        if (size <= 0 || ranges.isEmpty()) {
            return List.of();
        }
        SortedMap<Long, StoredRow> found = new TreeMap<>();
        boolean[] caughtUp = {committed == 0};
        read(events.find(query(ranges, size, committed)), event -> {
            caughtUp[0] |= event.position() == committed;
            if (wanted.test(event)) {
                found.put(event.position(), event.row());
            }
        });
        if (!caughtUp[0]) {
            throw new StoreFailure(
                    "MongoDB does not show position " + committed + ", which was committed. If it has just changed"
                            + " its primary, try again. Otherwise run gridledger verify.",
                    null);
        }
        return new ArrayList<>(found.values());
    }

    static Bson query(List<Bson> ranges, long size, long committed) {
        return or(Stream.concat(
                        ranges.stream().map(range -> and(range, EventDocument.upTo(size))),
                        Stream.of(EventDocument.between(committed, committed)))
                .toList());
    }

    private void read(FindIterable<BsonDocument> query, Consumer<EventDocument> reader) {
        List<EventDocument> batch = new ArrayList<>();
        long bytes = 0;
        try (MongoCursor<BsonDocument> cursor = query.batchSize(BATCH_EVENTS).cursor()) {
            while (cursor.hasNext()) {
                EventDocument event = new EventDocument(cursor.next());
                batch.add(event);
                bytes += event.sizeInBytes();
                if (batch.size() == BATCH_EVENTS || bytes >= BATCH_BYTES) {
                    passCommitted(batch, reader);
                    batch.clear();
                    bytes = 0;
                }
            }
        }
        passCommitted(batch, reader);
    }

    private void passCommitted(List<EventDocument> batch, Consumer<EventDocument> reader) {
        Map<Long, CommitDocument> deciding =
                commits.startingAt(batch.stream().map(EventDocument::commit).collect(Collectors.toSet()));
        for (EventDocument event : batch) {
            CommitDocument commitDocument = deciding.get(event.commit());
            if (event.attempt().equals(ownAttempt) || (commitDocument != null && commitDocument.covers(event))) {
                reader.accept(event);
            }
        }
    }
}
