package org.gridledger.web.api;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.context.ServerRequestContext;
import io.micronaut.http.server.netty.NettyHttpRequest;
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
import org.gridledger.log.Cancellation;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs work off the event loop, and refuses it with 429 when too much of its kind is waiting. Work that only reads is stopped when its time is up or its client has hung up. */
@Singleton
public final class WorkerPools {
    private static final Logger LOG = LoggerFactory.getLogger(WorkerPools.class);

    private final Map<WorkKind, ThreadPoolExecutor> pools = new EnumMap<>(WorkKind.class);

    private final RequestLimits limits;

    WorkerPools(RequestLimits limits) {
        this.limits = limits;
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

    /** Runs work for the request that this thread is handling. */
    public <T> CompletableFuture<T> run(WorkKind kind, Supplier<T> work) {
        return run(kind, ServerRequestContext.currentRequest().orElse(null), work);
    }

    <T> CompletableFuture<T> run(WorkKind kind, @Nullable HttpRequest<?> request, Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(
                    () -> withinMemory(kind.isTimed() ? () -> whileWanted(request, work) : work), pool(kind));
        } catch (RejectedExecutionException full) {
            throw HttpProblemException.forNow(
                    HttpStatus.TOO_MANY_REQUESTS, "Too many requests of this kind are waiting. Try again shortly.");
        }
    }

    /** The memory that the work held is free again once it has thrown, so the server goes on. */
    private static <T> T withinMemory(Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError exhausted) {
            LOG.error("A request ran out of memory. Allow more with GRIDLEDGER_JAVA_OPTS=-Xmx4g.");
            throw HttpProblemException.forNow(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The server ran out of memory. Ask about less, or have its operator allow it more.");
        }
    }

    private <T> T whileWanted(@Nullable HttpRequest<?> request, Supplier<T> work) {
        long start = System.nanoTime();
        return Cancellation.during(
                () -> {
                    if (request instanceof NettyHttpRequest<?> netty
                            && !netty.getChannelHandlerContext().channel().isActive()) {
                        throw new HttpProblemException(
                                HttpStatus.REQUEST_TIMEOUT, "The client hung up, so its query was stopped.");
                    }
                    if (System.nanoTime() - start >= limits.queryTime().toNanos()) {
                        throw new HttpProblemException(
                                HttpStatus.UNPROCESSABLE_ENTITY,
                                "The query ran past the limit of "
                                        + Text.count(limits.queryTime().toSeconds(), "second")
                                        + ". Ask about less.");
                    }
                },
                work);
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
