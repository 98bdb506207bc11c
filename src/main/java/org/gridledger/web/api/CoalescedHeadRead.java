package org.gridledger.web.api;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Reads the ledger's size once for all the requests that arrive while the read before is under way, or in one iteration of
 * an event loop. The read starts after the last of them has arrived, so each sees every write that was acknowledged before
 * it was sent.
 */
final class CoalescedHeadRead {

    private final Supplier<CompletableFuture<Long>> store;
    private CompletableFuture<Long> latest = CompletableFuture.completedFuture(0L);
    private boolean started = true;

    CoalescedHeadRead(Supplier<CompletableFuture<Long>> store) {

        this.store = store;
    }

    synchronized CompletableFuture<Long> get(Executor eventLoop) {
        if (started) {
            started = false;
            latest = latest.exceptionally(failure -> 0L).thenComposeAsync(before -> start(), eventLoop);
        }
        return latest;
    }

    private CompletableFuture<Long> start() {
        synchronized (this) {
            started = true;
        }
        return store.get();
    }
}
