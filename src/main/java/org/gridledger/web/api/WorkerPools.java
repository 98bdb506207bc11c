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
        for (WorkKind lane : WorkKind.values()) {
            pools.put(
                    lane,
                    new ThreadPoolExecutor(
                            lane.threads,
                            lane.threads,
                            0,
                            TimeUnit.SECONDS,
                            new LinkedBlockingQueue<>(lane.waiting),
                            work -> {
                                Thread thread = new Thread(work, "gridledger-" + Text.of(lane));
                                thread.setDaemon(true);
                                return thread;
                            }));
        }
    }

    public <T> CompletableFuture<T> run(WorkKind lane, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, pool(lane));
        } catch (RejectedExecutionException full) {
            throw HttpProblemException.forNow(
                    HttpStatus.TOO_MANY_REQUESTS, "Too many requests of this kind are waiting. Try again shortly.");
        }
    }

    public int waiting(WorkKind lane) {
        return pool(lane).getQueue().size();
    }

    private ThreadPoolExecutor pool(WorkKind lane) {
        return Objects.requireNonNull(pools.get(lane));
    }

    @PreDestroy
    void close() {
        pools.values().forEach(ThreadPoolExecutor::shutdown);
    }
}
