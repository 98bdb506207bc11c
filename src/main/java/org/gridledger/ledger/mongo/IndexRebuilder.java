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
record IndexRebuilder(CommittedEvents sealed, Function<StoredRow, List<Tag>> tags) {
    private static final int BATCH = 1024;

    /** No version's scheme, so nobody trusts an index that is half of one scheme and half of another. */
    private static final int UNFINISHED = 0;

    void run(int scheme) {
        CommitCollection seals = sealed.seals();
        long done = 0;
        Optional<CommitDocument> newest = seals.newest();
        // A writer who began under the old scheme may commit meanwhile.
        while (newest.isPresent() && (done == 0 || newest.get().scheme() != scheme)) {
            CommitDocument seal = newest.get();
            if (seal.scheme() != scheme) {
                seals.recordScheme(seal, UNFINISHED);
            }
            retag(done + 1, seal.last());
            seals.recordScheme(seal, scheme);
            done = Math.max(1, seal.last());
            newest = seals.newest();
        }
    }

    private void retag(long first, long last) {
        List<UpdateOneModel<BsonDocument>> batch = new ArrayList<>();
        sealed.scan(first, last, event -> {
            batch.add(new UpdateOneModel<>(
                    eq("_id", event.key()),
                    Updates.set(EventDocument.TAGS, EventDocument.rows(tags.apply(event.leaf())))));
            if (batch.size() == BATCH) {
                send(batch);
            }
        });
        send(batch);
    }

    private void send(List<UpdateOneModel<BsonDocument>> batch) {
        if (!batch.isEmpty()) {
            sealed.events().bulkWrite(batch);
            batch.clear();
        }
    }
}
