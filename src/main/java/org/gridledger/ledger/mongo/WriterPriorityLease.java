package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoException;
import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Updates;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.bson.BsonDocument;
import org.bson.BsonObjectId;
import org.bson.BsonString;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Lets a writer who lost a race go next, or else a stream of commands would starve a long import. It is a courtesy:
 * no commit's safety rests on it. A holder is taken for dead when its beat stands still, so no clocks are compared.
 */
final class WriterPriorityLease implements AutoCloseable {
    private static final String KEY = "next";
    private static final Duration BEAT = Duration.ofMillis(500);
    private static final Duration SILENCE = Duration.ofSeconds(3);

    private final MongoCollection<BsonDocument> turns;
    private final BsonObjectId holder = new BsonObjectId();
    private volatile boolean held;

    WriterPriorityLease(MongoCollection<BsonDocument> turns) {
        this.turns = turns;
    }

    /** Waits until nobody else has it. */
    void giveWay(Backoff patience) {
        BsonDocument seen = null;
        long seenAt = 0;
        for (BsonDocument now = current(); now != null; now = current()) {
            if (!now.equals(seen)) {
                seen = now;
                seenAt = System.nanoTime();
            } else if (System.nanoTime() - seenAt > SILENCE.toNanos()) {
                turns.deleteOne(now);
            }
            patience.pause();
        }
    }

    private @Nullable BsonDocument current() {
        return turns.find(eq("_id", KEY)).first();
    }

    void take(Backoff patience) {
        while (!held) {
            giveWay(patience);
            try {
                turns.insertOne(new BsonDocument("_id", new BsonString(KEY)).append("holder", holder));
                held = true;
                beatSoon();
            } catch (MongoWriteException e) {
                if (e.getError().getCategory() != ErrorCategory.DUPLICATE_KEY) {
                    throw e;
                }
                patience.pause();
            }
        }
    }

    private void beatSoon() {
        // Not on the common pool, which an import may keep busy.
        CompletableFuture.delayedExecutor(BEAT.toMillis(), TimeUnit.MILLISECONDS, WriterPriorityLease::inBackground)
                .execute(() -> {
                    if (held) {
                        tryTo(() -> turns.updateOne(mine(), Updates.inc("beat", 1)));
                        beatSoon();
                    }
                });
    }

    private static void inBackground(Runnable beat) {
        Thread thread = new Thread(beat, "gridledger-right-of-way");
        thread.setDaemon(true);
        thread.start();
    }

    private Bson mine() {
        return and(eq("_id", KEY), eq("holder", holder));
    }

    @Override
    public void close() {
        if (held) {
            held = false;
            tryTo(() -> turns.deleteOne(mine()));
        }
    }

    private static void tryTo(Runnable step) {
        try {
            step.run();
        } catch (MongoException | IllegalStateException outOfReachOrClosed) {
            // The others stop waiting once the beat stands still.
        }
    }
}
