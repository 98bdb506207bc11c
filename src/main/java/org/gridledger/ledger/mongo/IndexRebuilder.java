package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.eq;

import com.mongodb.client.model.UpdateOneModel;
import com.mongodb.client.model.Updates;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.bson.BsonDocument;
import org.gridledger.events.Tag;
import org.gridledger.ledger.store.StoredRow;

/** Gives every event its index rows again. Each event's rows change at once, so readers of one scheme carry on. */
record IndexRebuilder(CommittedEvents committed, Function<StoredRow, List<Tag>> tags) {
    private static final int BATCH = 1024;

    /** The scheme recorded during a rebuild. No release uses it, so every reader refuses the half-rebuilt index. */
    private static final int UNFINISHED = 0;

    void run(int scheme) {
        CommitCollection commits = committed.commits();
        long done = 0;
        Optional<CommitDocument> newest = commits.newest();
        // A writer who began under the old scheme may commit meanwhile.
        while (newest.isPresent() && (done == 0 || newest.get().scheme() != scheme)) {
            CommitDocument commitDocument = newest.get();
            if (commitDocument.scheme() != scheme) {
                commits.recordScheme(commitDocument, UNFINISHED);
            }
            retag(done + 1, commitDocument.last());
            commits.recordScheme(commitDocument, scheme);
            done = Math.max(1, commitDocument.last());
            newest = commits.newest();
        }
    }

    private void retag(long first, long last) {
        List<UpdateOneModel<BsonDocument>> batch = new ArrayList<>();
        committed.scan(first, last, event -> {
            batch.add(new UpdateOneModel<>(
                    eq("_id", event.key()),
                    Updates.set(EventDocument.TAGS, EventDocument.indexRows(tags.apply(event.row())))));
            if (batch.size() == BATCH) {
                send(batch);
            }
        });
        send(batch);
    }

    private void send(List<UpdateOneModel<BsonDocument>> batch) {
        if (!batch.isEmpty()) {
            committed.events().bulkWrite(batch);
            batch.clear();
        }
    }
}
