package org.gridledger.app;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;

/** Asks several queries of one position, so that their answers agree whatever is written meanwhile. */
public final class PinnedQueries implements QueryRunner {
    private final LedgerEngine engine;
    private final Lookback lookback;
    private final Set<Evidence> hindsight = new HashSet<>();

    PinnedQueries(LedgerEngine engine, Lookback lookback) {
        this.engine = engine;
        this.lookback = lookback;
    }

    @Override
    public <V extends View> V ask(Query<V> query) {
        Answer<V> answer = engine.answer(new AskedQuery<>(query, lookback));
        hindsight.addAll(answer.hindsight());
        return answer.view();
    }

    /** The corrections and retractions made after the as-of time that the answers so far have used. */
    public List<Evidence> hindsight() {
        return Evidence.merged(hindsight.stream());
    }
}
