package org.gridledger.ledger.mongo;

import com.mongodb.MongoGridFSException;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.gridfs.GridFSBucket;
import com.mongodb.client.gridfs.GridFSBuckets;
import com.mongodb.client.gridfs.model.GridFSFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gridledger.ledger.store.SummaryStore;

/** Keeps summaries as a GridFS file, which can outgrow a document and appears only once it is whole. */
final class SummaryBucket implements SummaryStore {
    static final String NAME = "ledger_summaries";

    private static final String FILE = "daily";

    private final GridFSBucket bucket;
    private final PrimaryWatch watch;
    private final MongoFailures failures;

    SummaryBucket(MongoDatabase database, PrimaryWatch watch, MongoFailures failures) {
        this.bucket = GridFSBuckets.create(database, NAME);
        this.watch = watch;
        this.failures = failures;
    }

    @Override
    public Optional<byte[]> read() {
        return failures.get(() -> watch.call(() -> {
            ByteArrayOutputStream value = new ByteArrayOutputStream();
            try {
                bucket.downloadToStream(FILE, value);
                return Optional.of(value.toByteArray());
            } catch (MongoGridFSException absentOrJustReplaced) {
                return Optional.<byte[]>empty();
            }
        }));
    }

    @Override
    public void replace(byte[] value) {
        failures.run(() -> watch.call(() -> {
            // Only what was there before is deleted, so that two writers at once cannot delete each other's.
            List<GridFSFile> earlier = bucket.find().into(new ArrayList<>());
            bucket.uploadFromStream(FILE, new ByteArrayInputStream(value));
            earlier.forEach(this::delete);
            return true;
        }));
    }

    private void delete(GridFSFile file) {
        try {
            bucket.delete(file.getId());
        } catch (MongoGridFSException alreadyDeleted) {
            // Another writer has replaced it too.
        }
    }
}
