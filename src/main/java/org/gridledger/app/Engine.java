package org.gridledger.app;

import org.axonframework.eventsourcing.eventstore.EventStore;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.Tally;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Asker;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.jspecify.annotations.Nullable;

/** An open ledger that takes commands and answers queries. It is safe to share between threads. */
public final class Engine implements AutoCloseable {
    private final Ledger ledger;
    private final QueryDesk queries;
    private @Nullable CommandDesk commands;

    public Engine(Ledger ledger) {
        this(ledger, Thresholds.BUILT_IN);
    }

    public Engine(Ledger ledger, Thresholds thresholds) {
        this.ledger = ledger;
        this.queries = new QueryDesk(ledger, thresholds);
    }

    public Ledger ledger() {
        return ledger;
    }

    /** Records commands in one commit, or refuses them all with every problem found. */
    public Tally submit(Submission submission) {
        return Batch.read(submission).recordIn(ledger, commands());
    }

    public <V extends View> V ask(Query<V> query, Lookback lookback) {
        return queries.ask(query, lookback);
    }

    /** Asks several queries of one position, so that their answers agree whatever is written meanwhile. */
    public Asker pinned(Lookback lookback) {
        Long position = lookback.position();
        Lookback fixed = new Lookback(lookback.asOf(), position != null ? position : ledger.size());
        return new Asker() {
            @Override
            public <V extends View> V ask(Query<V> query) {
                return queries.ask(query, fixed);
            }
        };
    }

    /** The source for a streaming event processor. */
    public EventStore eventStore() {
        return commands().eventStore();
    }

    /** Built on first use, so that a query does not pay for it. */
    private synchronized CommandDesk commands() {
        if (commands == null) {
            commands = new CommandDesk(ledger);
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
