package org.gridledger.ledger.mongo;

import static com.mongodb.client.model.Filters.and;
import static com.mongodb.client.model.Filters.eq;

import com.mongodb.ErrorCategory;
import com.mongodb.MongoException;
import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Updates;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.bson.BsonDocument;
import org.bson.BsonObjectId;
import org.bson.BsonString;
import org.bson.conversions.Bson;
import org.jspecify.annotations.Nullable;

/**
 * Lets a writer who lost a race go next, or else a stream of commands would starve a long import. The lease is
 * advisory: no commit's safety depends on it. It expires when its heartbeat counter stops changing, so no clocks are
 * compared.
 */
final class WriterPriorityLease implements AutoCloseable {
    private static final String KEY = "next";
    private static final Duration HEARTBEAT_INTERVAL = Duration.ofMillis(500);
    private static final Duration HEARTBEAT_TIMEOUT = Duration.ofSeconds(3);

    private final MongoCollection<BsonDocument> leases;
    private final BsonObjectId holder = new BsonObjectId();
    private final PrimaryWatch watch;
    private volatile boolean held;

    WriterPriorityLease(MongoCollection<BsonDocument> leases, PrimaryWatch watch) {
        this.watch = watch;
        this.leases = leases;
    }

    /** Waits until no other writer holds the lease. */
    void awaitRelease(Backoff backoff) {
        BsonDocument seen = null;
        long seenAt = 0;
        for (BsonDocument now = current(); now != null; now = current()) {
            if (!now.equals(seen)) {
                seen = now;
                seenAt = System.nanoTime();
            } else if (System.nanoTime() - seenAt > HEARTBEAT_TIMEOUT.toNanos()) {
                BsonDocument expired = now;
                watch.call(() -> leases.deleteOne(expired));
            }
            backoff.pause();
        }
    }

    private @Nullable BsonDocument current() {
        return watch.call(() -> Optional.ofNullable(leases.find(eq("_id", KEY)).first()))
                .orElse(null);
    }

    void acquire(Backoff backoff) {
        while (!held) {
            try {
                watch.call(
                        () -> leases.insertOne(new BsonDocument("_id", new BsonString(KEY)).append("holder", holder)));
                held = true;
                scheduleHeartbeat();
            } catch (MongoWriteException e) {
                if (e.getError().getCategory() != ErrorCategory.DUPLICATE_KEY) {
                    throw e;
                }
                awaitRelease(backoff);
            }
        }
    }

    private void scheduleHeartbeat() {
        // Not on the common pool, which an import may keep busy.
        CompletableFuture.delayedExecutor(
                        HEARTBEAT_INTERVAL.toMillis(), TimeUnit.MILLISECONDS, this::inBackgroundIfHeld)
                .execute(() -> {
                    if (held) {
                        tryTo(() -> leases.updateOne(mine(), Updates.inc("beat", 1)));
                        scheduleHeartbeat();
                    }
                });
    }

    private void inBackgroundIfHeld(Runnable heartbeat) {
        if (!held) {
            return;
        }
        Thread thread = new Thread(heartbeat, "gridledger-lease-heartbeat");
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
            tryTo(() -> watch.call(() -> leases.deleteOne(mine())));
        }
    }

    private static void tryTo(Runnable step) {
        try {
            step.run();
        } catch (MongoException | IllegalStateException | RejectedExecutionException outOfReachOrClosed) {
            // Other writers stop waiting once the heartbeat stops.
        }
    }
}
