package org.gridledger.web.api;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads the ledger's size once for all the requests that an event loop handles in one iteration. The read starts after the
 * last of them has arrived, so each sees every write that was acknowledged before it was sent.
 */
final class CoalescedHeadRead {
    private final Executor eventLoop;
    private final Supplier<CompletableFuture<Long>> store;
    private @Nullable CompletableFuture<Long> next;

    CoalescedHeadRead(Executor eventLoop, Supplier<CompletableFuture<Long>> store) {
        this.eventLoop = eventLoop;
        this.store = store;
    }

    synchronized CompletableFuture<Long> get() {
        if (next == null) {
            next = CompletableFuture.runAsync(this::letNoMoreJoin, eventLoop).thenCompose(closed -> store.get());
        }
        return next;
    }

    private synchronized void letNoMoreJoin() {
        next = null;
    }
}
