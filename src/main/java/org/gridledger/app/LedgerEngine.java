package org.gridledger.app;

import org.axonframework.eventsourcing.eventstore.EventStore;
import org.gridledger.app.summaries.SummaryReader;
import org.gridledger.events.EventLog;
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
    private final @Nullable SummaryReader summaries;
    private @Nullable CommandDispatcher commands;

    public LedgerEngine(Ledger ledger) {
        this(ledger, Thresholds.BUILT_IN);
    }

    public LedgerEngine(Ledger ledger, Thresholds thresholds) {
        this.ledger = ledger;
        this.thresholds = thresholds;
        this.summaries = ledger instanceof StoredLedger stored ? new SummaryReader(stored) : null;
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
        Long position = lookback.position();
        EventLog log = ledger.at(position != null ? position : ledger.size());
        if (summaries != null) {
            summaries.supplyTo(log);
        }
        History history = new History(log, lookback.asOf(), thresholds);
        return lookback.strict() ? history.strictly() : history;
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
