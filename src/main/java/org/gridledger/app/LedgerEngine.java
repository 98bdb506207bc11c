package org.gridledger.app;

import java.util.Objects;
import java.util.function.Consumer;
import org.axonframework.eventsourcing.eventstore.EventStore;
import org.gridledger.app.cache.CacheUpdater;
import org.gridledger.app.cache.StoredCache;
import org.gridledger.importing.LogUpdate;
import org.gridledger.importing.RecordedLog;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.jspecify.annotations.Nullable;

/** An open ledger that takes commands and answers queries. It is safe to share between threads. */
public final class LedgerEngine implements AutoCloseable {
    private final Ledger ledger;
    private final Thresholds thresholds;
    private final @Nullable StoredCache cache;
    private @Nullable CommandDispatcher commands;

    public LedgerEngine(Ledger ledger) {
        this(ledger, Thresholds.BUILT_IN);
    }

    public LedgerEngine(Ledger ledger, Thresholds thresholds) {
        this.ledger = ledger;
        this.thresholds = thresholds;
        this.cache = ledger instanceof StoredLedger stored ? new StoredCache(stored) : null;
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Records commands in one commit, or refuses them all with every problem found. */
    public CommitResult submit(CommandSubmission submission) {
        return submit(submission, null).commit();
    }

    /** The same, for a log that may be an update of what was recorded from it. */
    RecordedLog submit(CommandSubmission submission, @Nullable LogUpdate update) {
        return CommandBatch.read(submission, update).recordIn(ledger, commands());
    }

    public <V extends View> V ask(Query<V> query, Lookback lookback) {
        return query.answer(history(lookback));
    }

    public <V extends View> Answer<V> answer(AskedQuery<V> asked) {
        return ask(asked, asked.lookback());
    }

    public PinnedQueries pinned(Lookback lookback) {
        return new PinnedQueries(this, lookback.pinnedAt(ledger.size()));
    }

    public History history(Lookback lookback) {
        long position = Objects.requireNonNullElseGet(lookback.position(), ledger::size);
        History history =
                new History(cache == null ? ledger.at(position) : cache.at(position), lookback.asOf(), thresholds);
        return lookback.strict() ? history.strictly() : history;
    }

    /** What keeps the ledger's stored results up to date. */
    public CacheUpdater cacheUpdater(Consumer<String> warnings) {
        return new CacheUpdater(Objects.requireNonNull(cache), warnings);
    }

    /** The source for a streaming event processor. */
    public EventStore eventStore() {
        return commands().eventStore();
    }

    /** Built on first use, so that a query does not pay for it. */
    private synchronized CommandDispatcher commands() {
        if (commands == null) {
            commands = new CommandDispatcher(ledger);
        }
        return commands;
    }

    @Override
    public synchronized void close() {
        if (commands != null) {
            commands.close();
        }
        ledger.close();
    }
}
