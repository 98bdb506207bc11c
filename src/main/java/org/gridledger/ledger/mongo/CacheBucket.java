package org.gridledger.ledger.mongo;

import com.mongodb.MongoGridFSException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.gridfs.GridFSBucket;
import com.mongodb.client.gridfs.GridFSBuckets;
import com.mongodb.client.model.Filters;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.bson.BSONException;
import org.bson.BsonDocument;
import org.bson.BsonValue;
import org.bson.conversions.Bson;
import org.gridledger.ledger.store.CacheStore;

/** Keeps the cache as GridFS files, each of which can outgrow a document and appears only once it is whole. */
final class CacheBucket implements CacheStore {
    /** Earlier releases refuse a database that has any collection other than those that they know. */
    static final String NAME = "ledger_summaries";

    private final GridFSBucket bucket;
    private final MongoCollection<BsonDocument> files;
    private final PrimaryWatch watch;
    private final MongoFailures failures;

    CacheBucket(MongoDatabase database, PrimaryWatch watch, MongoFailures failures) {
        this.bucket = GridFSBuckets.create(database, NAME);
        this.files = database.getCollection(NAME + ".files", BsonDocument.class);
        this.watch = watch;
        this.failures = failures;
    }

    /** A file that is listed but cannot be put together is given as no bytes, which its reader finds to be damaged. */
    @Override
    public Optional<byte[]> read(String name) {
        return failures.get(() -> watch.call(() -> {
            ByteArrayOutputStream value = new ByteArrayOutputStream();
            try {
                bucket.downloadToStream(name, value);
                return Optional.of(value.toByteArray());
            } catch (MongoGridFSException | BSONException | ClassCastException | IllegalArgumentException unreadable) {
                return ids(Filters.eq("filename", name)).isEmpty()
                        ? Optional.<byte[]>empty()
                        : Optional.of(new byte[0]);
            }
        }));
    }

    @Override
    public void write(String name, byte[] bytes) {
        failures.run(() -> watch.call(() -> {
            // Only what was there before is deleted, so that two writers at once cannot delete each other's.
            List<BsonValue> earlier = ids(Filters.eq("filename", name));
            bucket.uploadFromStream(name, new ByteArrayInputStream(bytes));
            return delete(earlier);
        }));
    }

    @Override
    public Set<String> names() {
        return failures.get(() ->
                watch.call(() -> files.distinct("filename", Filters.type("filename", "string"), String.class)
                        .into(new HashSet<>())));
    }

    @Override
    public void keepOnly(Set<String> names) {
        failures.run(() -> watch.call(() -> delete(ids(Filters.nin("filename", names)))));
    }

    /** The driver's own listing fails on a damaged entry. */
    private List<BsonValue> ids(Bson filter) {
        return files.find(filter).map(file -> file.get("_id")).into(new ArrayList<>());
    }

    private boolean delete(List<BsonValue> ids) {
        for (BsonValue id : ids) {
            try {
                bucket.delete(id);
            } catch (MongoGridFSException alreadyDeleted) {
                // Another writer has deleted it too.
            }
        }
        return true;
    }
}
