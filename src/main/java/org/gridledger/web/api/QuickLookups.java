package org.gridledger.web.api;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Function;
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
    private final Function<Executor, CoalescedHeadRead> headReadFor;
    private final Map<Executor, CoalescedHeadRead> headReads = new ConcurrentHashMap<>();

    QuickLookups(LedgerEngine engine, WorkerPools workers) {
        Ledger ledger = engine.ledger();
        answers = new IntervalCache(engine, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
        if (ledger instanceof StoredLedger stored && stored.store() instanceof SqliteStore) {
            // SQLite's readers never wait, so each event loop asks it for itself.
            headReadFor = loop -> new CoalescedHeadRead(() -> CompletableFuture.completedFuture(ledger.size()));
        } else {
            // MongoDB is across a network, so a worker asks it for all the event loops. No one client can cancel that.
            CoalescedHeadRead shared = new CoalescedHeadRead(() -> workers.run(WorkKind.LOOKUP, null, ledger::size));
            headReadFor = loop -> shared;
        }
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
        return headReads
                .computeIfAbsent(call.eventLoop(), headReadFor)
                .get(call.eventLoop())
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
