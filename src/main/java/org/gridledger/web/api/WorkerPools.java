package org.gridledger.web.api;

import io.micronaut.http.HttpStatus;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;

/** Runs work off the event loop, and refuses it with 429 when too much of its kind is waiting. */
@Singleton
public final class WorkerPools {
    private final Map<WorkKind, ThreadPoolExecutor> pools = new EnumMap<>(WorkKind.class);

    WorkerPools() {
        for (WorkKind kind : WorkKind.values()) {
            pools.put(
                    kind,
                    new ThreadPoolExecutor(
                            kind.threads,
                            kind.threads,
                            0,
                            TimeUnit.SECONDS,
                            new LinkedBlockingQueue<>(kind.waiting),
                            work -> {
                                Thread thread = new Thread(work, "gridledger-" + Text.of(kind));
                                thread.setDaemon(true);
                                return thread;
                            }));
        }
    }

    public <T> CompletableFuture<T> run(WorkKind kind, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, pool(kind));
        } catch (RejectedExecutionException full) {
            throw HttpProblemException.forNow(
                    HttpStatus.TOO_MANY_REQUESTS, "Too many requests of this kind are waiting. Try again shortly.");
        }
    }

    public int waiting(WorkKind kind) {
        return pool(kind).getQueue().size();
    }

    private ThreadPoolExecutor pool(WorkKind kind) {
        return Objects.requireNonNull(pools.get(kind));
    }

    @PreDestroy
    void close() {
        pools.values().forEach(ThreadPoolExecutor::shutdown);
    }
}
