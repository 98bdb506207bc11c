package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.gte;
import static com.mongodb.client.model.Filters.lt;
import static com.mongodb.client.model.Filters.lte;

import com.mongodb.client.model.Indexes;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bson.BsonArray;
import org.bson.BsonBinary;
import org.bson.BsonDocument;
import org.bson.BsonInt32;
import org.bson.BsonInt64;
import org.bson.BsonObjectId;
import org.bson.BsonString;
import org.bson.BsonValue;
import org.bson.conversions.Bson;
import org.bson.types.ObjectId;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.IndexEntry;
import org.gridledger.ledger.store.StoredRow;
import org.gridledger.ledger.store.TaggedRow;

/** An event as one attempt staged it, and the filters that find it. It carries its own index rows. */
record EventDocument(BsonDocument document) {
    static final String ATTEMPT = "_id.attempt";
    static final String COMMIT = "commit";
    static final String JSON = "json";
    static final String HASHES = "hashes";
    static final String TAGS = "tags";
    static final Bson TAG_INDEX = Indexes.ascending("tags.topic", "tags.tier", "tags.lo", "tags.hi");

    static BsonDocument of(TaggedRow tagged, long commit, ObjectId attempt) {
        StoredRow row = tagged.row();
        return new BsonDocument("_id", keyAt(row.position()).append("attempt", new BsonObjectId(attempt)))
                .append(COMMIT, new BsonInt64(commit))
                .append(JSON, new BsonBinary(row.bytes()))
                .append(HASHES, new BsonBinary(row.hashes()))
                .append(TAGS, indexRows(tagged.tags()));
    }

    static BsonArray indexRows(List<Tag> tags) {
        return new BsonArray(tags.stream()
                .map(tag -> new BsonDocument("topic", topic(tag))
                        .append("tier", new BsonInt32(IndexEntry.tierOf(tag)))
                        .append("lo", new BsonInt64(tag.from()))
                        .append("hi", new BsonInt64(tag.to())))
                .toList());
    }

    /** Replaces any unpaired surrogate, for which the driver would send invalid UTF-8. */
    static BsonString topic(Tag tag) {
        return new BsonString(new String(tag.topic().getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8));
    }

    /** Sorts before every attempt's key at that position. */
    private static BsonDocument keyAt(long position) {
        return new BsonDocument("position", new BsonInt64(position));
    }

    static Bson from(long first) {
        return gte("_id", keyAt(first));
    }

    static Bson between(long first, long last) {
        return and(from(first), lt("_id", keyAt(last + 1)));
    }

    /** Filters on a path that has no index, so that the query planner still chooses the index of tags. */
    static Bson upTo(long size) {
        return lte("_id.position", size);
    }

    BsonDocument key() {
        return document.getDocument("_id");
    }

    long position() {
        return key().getInt64("position").getValue();
    }

    ObjectId attempt() {
        return key().getObjectId("attempt").getValue();
    }

    /** The first position of its attempt, which is the key of the commit document that decides whether it counts. */
    long commit() {
        return document.getInt64(COMMIT).getValue();
    }

    int sizeInBytes() {
        return document.isBinary(JSON) ? document.getBinary(JSON).getData().length : 0;
    }

    StoredRow row() {
        return new StoredRow(
                position(),
                document.getBinary(JSON).getData(),
                document.getBinary(HASHES).getData());
    }

    List<IndexEntry> entries() {
        return document.getArray(TAGS, new BsonArray()).stream()
                .map(BsonValue::asDocument)
                .map(indexRow -> new IndexEntry(
                        new Tag(
                                indexRow.getString("topic").getValue(),
                                indexRow.getInt64("lo").getValue(),
                                indexRow.getInt64("hi").getValue()),
                        indexRow.getInt32("tier").getValue(),
                        position()))
                .toList();
    }

    boolean overlaps(Tag wanted) {
        Tag stored = asStored(wanted);
        return entries().stream().anyMatch(entry -> entry.tag().overlaps(stored));
    }

    static Tag asStored(Tag tag) {
        return new Tag(topic(tag).getValue(), tag.from(), tag.to());
    }
}
