package org.gridledger.projections;

import java.time.OffsetDateTime;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Scope;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/** What a query is about: an incident's window and scope, or a range of the whole market. */
public record QueryWindow(@Nullable String incident, IntervalRange range, Scope scope) {

    /** Takes either an incident or both ends of a range. */
    public static QueryWindow of(
            History history, @Nullable String incident, @Nullable OffsetDateTime from, @Nullable OffsetDateTime to) {
        if (incident != null && from == null && to == null) {
            IncidentOpened opened = history.incident(incident).event();
            return new QueryWindow(incident, opened.window(), opened.scope());
        }
        if (incident == null && from != null && to != null) {
            return new QueryWindow(null, new IntervalRange(from, to), Scope.WHOLE_MARKET);
        }
        throw new BadInput("name either an incident, or both from and to.");
    }
}
