package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.elemMatch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bson.BsonArray;
import org.bson.BsonDocument;
import org.bson.BsonInt32;
import org.bson.BsonInt64;
import org.bson.BsonValue;
import org.bson.conversions.Bson;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.IndexEntry;

/**
 * Ranges of the index of tags, to be joined by {@code $or}. MongoDB plans each range apart, which costs more than
 * reading it, so each kind of search uses as few as it can.
 */
final class TagFilters {
    private static final BsonDocument SPAN_TIERS = new BsonDocument("$gt", new BsonInt32(0));

    private TagFilters() {}

    /** One tight range for each tier. */
    static List<Bson> overlapping(Tag wanted) {
        return IntStream.range(0, IndexEntry.TIERS)
                .mapToObj(tier -> inTier(wanted, tier))
                .toList();
    }

    /** Finds the same as {@link #overlapping}, but passes over every earlier span, so it suits a topic that has none. */
    static List<Bson> overlappingPoints(Tag wanted) {
        return List.of(
                inTier(wanted, 0),
                indexRow(EventDocument.topic(wanted), SPAN_TIERS, atMost(wanted.to()), wanted.from()));
    }

    /** For tags that are names, and so have no times. */
    static List<Bson> named(Collection<Tag> names) {
        return List.of(elemMatch(
                EventDocument.TAGS,
                new BsonDocument("topic", anyOf(names.stream().map(EventDocument::topic))).append("lo", atMost(0))));
    }

    static Bson anySpanIn(Tag topic) {
        return indexRow(EventDocument.topic(topic), SPAN_TIERS, atMost(Long.MAX_VALUE), Long.MIN_VALUE);
    }

    /** Every event with one of these tags, and perhaps others. */
    static List<Bson> withSameStartAs(Collection<Tag> tags) {
        List<Bson> filters = new ArrayList<>();
        tags.stream()
                .collect(Collectors.groupingBy(IndexEntry::tierOf))
                .forEach((tier, alike) -> filters.add(indexRow(
                        anyOf(alike.stream().map(EventDocument::topic)),
                        new BsonInt32(tier),
                        anyOf(alike.stream().map(tag -> new BsonInt64(tag.from()))),
                        Long.MIN_VALUE)));
        return filters;
    }

    private static Bson inTier(Tag wanted, int tier) {
        return indexRow(
                EventDocument.topic(wanted),
                new BsonInt32(tier),
                atMost(wanted.to()).append("$gte", new BsonInt64(wanted.from() - IndexEntry.longestIn(tier))),
                wanted.from());
    }

    private static BsonDocument atMost(long value) {
        return new BsonDocument("$lte", new BsonInt64(value));
    }

    private static BsonDocument anyOf(Stream<BsonValue> values) {
        return new BsonDocument("$in", new BsonArray(values.distinct().toList()));
    }

    private static Bson indexRow(BsonValue topic, BsonValue tier, BsonDocument lo, long leastHi) {
        return elemMatch(
                EventDocument.TAGS,
                new BsonDocument("topic", topic)
                        .append("tier", tier)
                        .append("lo", lo)
                        .append("hi", new BsonDocument("$gte", new BsonInt64(leastHi))));
    }
}
