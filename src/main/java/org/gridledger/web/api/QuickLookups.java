package org.gridledger.web.api;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.gridledger.app.LedgerEngine;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.sqlite.SqliteStore;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;
import org.gridledger.web.lookup.IntervalCache;

/** Reads the ledger's size once for the interval lookups that arrive together, and answers from {@link IntervalCache} those that ask for JSON and have no parameters. */
@Singleton
public final class QuickLookups {
    private static final String PATH = "/intervals/{interval}";
    private static final String LEDGER_SIZE = "gridledger.ledgerSize";
    private static final int HEAP_SHARE = 4;

    private final IntervalCache answers;
    private final Supplier<CompletableFuture<Long>> size;
    private final Map<Executor, CoalescedHeadRead> sizes = new ConcurrentHashMap<>();

    QuickLookups(LedgerEngine engine, WorkerPools workers) {
        Ledger ledger = engine.ledger();
        answers = new IntervalCache(engine, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
        // SQLite's readers never wait, so the event loop can ask it; MongoDB is across a network.
        size = ledger instanceof StoredLedger stored && stored.store() instanceof SqliteStore
                ? () -> CompletableFuture.completedFuture(ledger.size())
                : () -> workers.run(WorkKind.LOOKUP, ledger::size);
    }

    public IntervalCache answers() {
        return answers;
    }

    static boolean suits(ApiRequest call) {
        return call.endpoint().path().equals(PATH);
    }

    /** The ledger's size, as it was read after a request arrived. */
    static long sizeFor(ApiRequest call, Ledger ledger) {
        return call.request().getAttribute(LEDGER_SIZE).map(Long.class::cast).orElseGet(ledger::size);
    }

    /** Empty if the answer is not cached or the interval is invalid. The ordinary endpoint then handles the request. */
    CompletableFuture<Optional<ApiResponse>> reply(ApiRequest call) {
        return sizes.computeIfAbsent(call.eventLoop(), loop -> new CoalescedHeadRead(loop, size))
                .get()
                .thenApply(now -> {
                    call.request().setAttribute(LEDGER_SIZE, now);
                    return cached(call, now).map(json -> new ApiResponse(json, Endpoint.Body.JSON, now));
                });
    }

    private Optional<byte[]> cached(ApiRequest call, long size) {
        try {
            return call.query().isEmpty() && call.mediaType().equals(Endpoint.Body.JSON)
                    ? Optional.ofNullable(answers.json(DispatchInterval.parse(call.inPath("interval")), size))
                    : Optional.empty();
        } catch (BadInput refused) {
            return Optional.empty();
        }
    }

    @PreDestroy
    void close() {
        answers.close();
    }
}
