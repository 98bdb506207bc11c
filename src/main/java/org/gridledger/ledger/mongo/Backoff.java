package org.gridledger.ledger.mongo;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.gridledger.ledger.store.StoreFailure;

/** Exponential backoff with jitter and a time limit. */
final class Backoff {
    private static final long LONGEST_PAUSE_MS = 64;

    private final long start = System.nanoTime();
    private final Duration limit;
    private final Supplier<StoreFailure> giveUp;
    private long pauseMs = 2;

    Backoff(Duration limit, Supplier<StoreFailure> giveUp) {
        this.limit = limit;
        this.giveUp = giveUp;
    }

    void pause() {
        if (System.nanoTime() - start > limit.toNanos()
                || Thread.currentThread().isInterrupted()) {
            throw giveUp.get();
        }
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(TimeUnit.MILLISECONDS.toNanos(pauseMs)));
        pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS);
    }
}
