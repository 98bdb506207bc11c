package org.gridledger.ledger.mongo;

import com.mongodb.MongoGridFSException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.gridfs.GridFSBucket;
import com.mongodb.client.gridfs.GridFSBuckets;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bson.BSONException;
import org.bson.BsonDocument;
import org.bson.BsonValue;
import org.gridledger.ledger.store.SummaryStore;

/** Keeps summaries as a GridFS file, which can outgrow a document and appears only once it is whole. */
final class SummaryBucket implements SummaryStore {
    static final String NAME = "ledger_summaries";

    private static final String FILE = "daily";

    private final GridFSBucket bucket;
    private final MongoCollection<BsonDocument> files;
    private final PrimaryWatch watch;
    private final MongoFailures failures;

    SummaryBucket(MongoDatabase database, PrimaryWatch watch, MongoFailures failures) {
        this.bucket = GridFSBuckets.create(database, NAME);
        this.files = database.getCollection(NAME + ".files", BsonDocument.class);
        this.watch = watch;
        this.failures = failures;
    }

    /** A file that is listed but cannot be put together is given as no bytes, which its reader finds to be damaged. */
    @Override
    public Optional<byte[]> read() {
        return failures.get(() -> watch.call(() -> {
            ByteArrayOutputStream value = new ByteArrayOutputStream();
            List<BsonValue> before = fileIds();
            try {
                bucket.downloadToStream(FILE, value);
                return Optional.of(value.toByteArray());
            } catch (MongoGridFSException | BSONException | ClassCastException | IllegalArgumentException unreadable) {
                boolean absentOrJustReplaced = before.isEmpty() || !before.equals(fileIds());
                return absentOrJustReplaced ? Optional.<byte[]>empty() : Optional.of(new byte[0]);
            }
        }));
    }

    @Override
    public void replace(byte[] value) {
        failures.run(() -> watch.call(() -> {
            // Only what was there before is deleted, so that two writers at once cannot delete each other's.
            List<BsonValue> earlier = fileIds();
            bucket.uploadFromStream(FILE, new ByteArrayInputStream(value));
            earlier.forEach(this::delete);
            return true;
        }));
    }

    /** The driver's own listing fails on a damaged entry. */
    private List<BsonValue> fileIds() {
        return files.find().map(file -> file.get("_id")).into(new ArrayList<>());
    }

    private void delete(BsonValue id) {
        try {
            bucket.delete(id);
        } catch (MongoGridFSException alreadyDeleted) {
            // Another writer has replaced it too.
        }
    }
}
