package org.gridledger.web.api;

import jakarta.inject.Singleton;
import java.time.OffsetDateTime;
import org.gridledger.app.AskedQuery;
import org.gridledger.app.LedgerEngine;
import org.gridledger.app.Lookback;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Asks queries within the server's limit on range. {@link WorkerPools} holds them to the limit on time. */
@Singleton
public final class BoundedQueries {
    private final LedgerEngine engine;
    private final RequestLimits limits;

    BoundedQueries(LedgerEngine engine, RequestLimits limits) {
        this.engine = engine;
        this.limits = limits;
    }

    public <V extends View> V ask(Query<V> query, Lookback lookback) {
        if (time(query, "from") instanceof OffsetDateTime from && time(query, "to") instanceof OffsetDateTime to) {
            BadInput.unless(
                    !to.isAfter(from.plusDays(limits.rangeDays())),
                    "the range is longer than this server's limit of " + Text.count(limits.rangeDays(), "day")
                            + ". Ask for it in parts.");
        }
        return engine.ask(query, lookback);
    }

    private static @Nullable Object time(Query<?> query, String field) {
        Query<?> own = query instanceof AskedQuery<?> asked ? asked.query() : query;
        try {
            return own.getClass().getMethod(field).invoke(own);
        } catch (ReflectiveOperationException hasNoRange) {
            return null;
        }
    }
}
