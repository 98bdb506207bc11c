package org.gridledger.web.api;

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
import org.gridledger.memo.Memo;

/** Reads the ledger's size once for the interval lookups that arrive together, and answers at once those that the memo holds. */
@Singleton
final class QuickLookups {
    private static final String PATH = "/intervals/{interval}";
    private static final String LEDGER_SIZE = "gridledger.ledgerSize";

    private final Memo memo;
    private final Function<Executor, CoalescedHeadRead> headReadFor;
    private final Map<Executor, CoalescedHeadRead> headReads = new ConcurrentHashMap<>();

    QuickLookups(LedgerEngine engine, WorkerPools workers) {
        Ledger ledger = engine.ledger();
        memo = ledger.memo();
        if (ledger instanceof StoredLedger stored && stored.store() instanceof SqliteStore) {
            // SQLite's readers never wait, so each event loop asks it for itself.
            headReadFor = loop -> new CoalescedHeadRead(() -> CompletableFuture.completedFuture(ledger.size()));
        } else {
            // MongoDB is across a network, so a worker asks it for all the event loops. No one client can cancel that.
            CoalescedHeadRead shared = new CoalescedHeadRead(() -> workers.run(WorkKind.LOOKUP, null, ledger::size));
            headReadFor = loop -> shared;
        }
    }

    static boolean suits(ApiRequest call) {
        return call.endpoint().path().equals(PATH);
    }

    /** The ledger's size, as it was read after a request arrived. */
    static long sizeFor(ApiRequest call, Ledger ledger) {
        return call.request().getAttribute(LEDGER_SIZE).map(Long.class::cast).orElseGet(ledger::size);
    }

    /** Empty if the memo lacks the answer. The ordinary endpoint then handles the request. */
    CompletableFuture<Optional<ApiResponse>> reply(ApiRequest call) {
        return headReads
                .computeIfAbsent(call.eventLoop(), headReadFor)
                .get(call.eventLoop())
                .thenApply(now -> {
                    call.request().setAttribute(LEDGER_SIZE, now);
                    return memo.kept(QuestionEndpoints.Asked.of(call, now), ApiResponse.class);
                });
    }
}
