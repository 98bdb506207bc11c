package org.gridledger.web.pages;

import jakarta.inject.Singleton;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.web.api.BoundedQueries;
import org.jspecify.annotations.Nullable;

/** Asks the pages' queries. An answer at a position never changes, so the memo keeps it for the next page. */
@Singleton
public final class PageQueries {

    private record Asked(Query<?> query, Lookback lookback) {}

    private final LedgerEngine engine;
    private final BoundedQueries queries;

    PageQueries(LedgerEngine engine, BoundedQueries queries) {
        this.engine = engine;
        this.queries = queries;
    }

    /** The position that a page is pinned to, or else the ledger's size now. One that the ledger lacks is refused. */
    public long position(@Nullable Long pin) {
        // The size is read even for a pinned page, since that is what notices a store that has been replaced.
        long size = engine.ledger().size();
        return pin == null ? size : engine.ledger().at(pin).size();
    }

    public QueryRunner at(long position) {
        return at(new Lookback(null, position));
    }

    /** The look back must have a position. */
    public QueryRunner at(Lookback lookback) {
        return new QueryRunner() {
            @Override
            public <V extends View> V ask(Query<V> query) {
                return engine.ledger().memo().constant(new Asked(query, lookback), () -> queries.ask(query, lookback));
            }
        };
    }
}
