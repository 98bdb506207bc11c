package org.gridledger.web.pages;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryRunner;
import org.gridledger.projections.View;
import org.gridledger.web.api.BoundedQueries;
import org.jspecify.annotations.Nullable;

/** Asks the pages' queries. An answer at a position never changes, so the latest are kept for the next page. */
@Singleton
public final class ViewCache {
    private static final int MAX_KEPT = 512;

    private record CacheKey(Query<?> query, Lookback lookback) {}

    private final Cache<CacheKey, View> views =
            Caffeine.newBuilder().maximumSize(MAX_KEPT).softValues().build();
    private final LedgerEngine engine;
    private final BoundedQueries queries;

    ViewCache(LedgerEngine engine, BoundedQueries queries) {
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
            @SuppressWarnings("unchecked") // What is kept under a query is what it answered.
            public <V extends View> V ask(Query<V> query) {
                CacheKey key = new CacheKey(query, lookback);
                View view = views.getIfPresent(key);
                if (view == null) {
                    // Asked outside the cache's lock, since a query can take seconds.
                    view = queries.ask(query, lookback);
                    views.put(key, view);
                }
                return (V) view;
            }
        };
    }
}
