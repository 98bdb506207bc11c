package org.gridledger.web.pages;

import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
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

    private record Asked(Query<?> query, Lookback lookback) {}

    private final Map<Asked, SoftReference<View>> kept = new LinkedHashMap<>(MAX_KEPT, 1, true);
    private final LedgerEngine engine;
    private final BoundedQueries queries;

    ViewCache(LedgerEngine engine, BoundedQueries queries) {
        this.engine = engine;
        this.queries = queries;
    }

    /** The position that a page is pinned to, or else the ledger's size now. One that the ledger lacks is refused. */
    public long position(@Nullable Long pin) {
        return pin == null ? engine.ledger().size() : engine.ledger().at(pin).size();
    }

    public QueryRunner at(long position, @Nullable OffsetDateTime asOf) {
        Lookback lookback = new Lookback(asOf, position);
        return new QueryRunner() {
            @Override
            @SuppressWarnings("unchecked") // What is kept under a query is what it answered.
            public <V extends View> V ask(Query<V> query) {
                Asked asked = new Asked(query, lookback);
                View known = recall(asked);
                return known != null ? (V) known : keep(asked, queries.ask(query, lookback));
            }
        };
    }

    private synchronized @Nullable View recall(Asked asked) {
        SoftReference<View> known = kept.get(asked);
        return known == null ? null : known.get();
    }

    private synchronized <V extends View> V keep(Asked asked, V view) {
        kept.put(asked, new SoftReference<>(view));
        if (kept.size() > MAX_KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return view;
    }
}
