package org.gridledger.ledger.mongo;

import org.bson.BsonDocument;
import org.bson.BsonInt32;
import org.bson.BsonInt64;
import org.bson.BsonObjectId;
import org.bson.types.ObjectId;
import org.gridledger.ledger.store.StoreFormat;

/** The document that commits one attempt's events. Its key is their first position, so only one attempt can win. */
record CommitDocument(long first, long last, ObjectId attempt, int scheme) {
    static final String FORMAT = "format";
    static final String SCHEME = "scheme";

    static CommitDocument of(BsonDocument document) {
        return new CommitDocument(
                document.getInt64("_id").getValue(),
                document.getInt64("last").getValue(),
                document.getObjectId("attempt").getValue(),
                document.getInt32(SCHEME).getValue());
    }

    BsonDocument document() {
        return new BsonDocument("_id", new BsonInt64(first))
                .append("last", new BsonInt64(last))
                .append("attempt", new BsonObjectId(attempt))
                .append(FORMAT, new BsonInt32(StoreFormat.CURRENT))
                .append(SCHEME, new BsonInt32(scheme));
    }

    /** Matches this commit, and no other that has taken its position. */
    BsonDocument identity() {
        return new BsonDocument("_id", new BsonInt64(first)).append("attempt", new BsonObjectId(attempt));
    }

    boolean covers(EventDocument event) {
        return attempt.equals(event.attempt()) && first <= event.position() && event.position() <= last;
    }

    boolean isSameAttemptAs(CommitDocument other) {
        return attempt.equals(other.attempt);
    }
}
