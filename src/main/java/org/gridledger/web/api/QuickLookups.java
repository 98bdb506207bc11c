package org.gridledger.web.api;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.gridledger.app.Engine;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.sqlite.SqliteStore;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.text.BadInput;
import org.gridledger.web.lookup.IntervalAnswers;

/** Answers the plain lookup of an interval, as JSON with no looking back, from the read model. */
@Singleton
public final class QuickLookups {
    private static final String PATH = "/intervals/{interval}";
    private static final int HEAP_SHARE = 4;

    private final IntervalAnswers answers;
    private final Supplier<CompletableFuture<Long>> size;
    private final Map<Executor, SharedSize> sizes = new ConcurrentHashMap<>();

    QuickLookups(Engine engine, Lanes lanes) {
        Ledger ledger = engine.ledger();
        answers = new IntervalAnswers(engine, Runtime.getRuntime().maxMemory() / HEAP_SHARE);
        // SQLite's readers never wait, so the event loop can ask it; MongoDB is across a network.
        size = ledger instanceof StoredLedger stored && stored.store() instanceof SqliteStore
                ? () -> CompletableFuture.completedFuture(ledger.size())
                : () -> lanes.run(Lane.LOOKUP, ledger::size);
    }

    public IntervalAnswers answers() {
        return answers;
    }

    static boolean suits(Call call) {
        return call.endpoint().path().equals(PATH)
                && call.query().isEmpty()
                && call.mediaType().equals(Endpoint.Body.JSON);
    }

    /** Empty if the answer is not ready, or the interval is one for the question to refuse. */
    CompletableFuture<Optional<Reply>> reply(Call call) {
        DispatchInterval interval;
        try {
            interval = DispatchInterval.parse(call.inPath("interval"));
        } catch (BadInput refused) {
            return CompletableFuture.completedFuture(Optional.empty());
        }
        return sizes.computeIfAbsent(call.eventLoop(), loop -> new SharedSize(loop, size))
                .get()
                .thenApply(now -> Optional.ofNullable(answers.json(interval, now))
                        .map(json -> new Reply(json, Endpoint.Body.JSON, now)));
    }

    @PreDestroy
    void close() {
        answers.close();
    }
}
