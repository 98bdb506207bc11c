package org.gridledger.projections.incident.lanes;

import java.time.OffsetDateTime;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * The part of an incident's window that is in view.
 *
 * @param knownTo where the as-of time cuts it; the range's end if it does not
 */
public record ZoomedRange(IntervalRange range, OffsetDateTime knownTo) {
    /** Either end defaults to the window's, and neither goes beyond it. */
    public static IntervalRange within(
            IntervalRange window, @Nullable OffsetDateTime from, @Nullable OffsetDateTime to) {
        OffsetDateTime start = from == null ? window.from() : MarketTime.later(window.from(), MarketTime.NEM.of(from));
        OffsetDateTime end = to == null ? window.to() : MarketTime.earlier(window.to(), MarketTime.NEM.of(to));
        BadInput.unless(
                end.isAfter(start) || (from == null && to == null),
                "from and to must enclose some of the incident's window, " + window.plain() + ".");
        return new IntervalRange(start, end);
    }

    public static ZoomedRange of(
            History history, IntervalRange window, @Nullable OffsetDateTime from, @Nullable OffsetDateTime to) {
        IntervalRange range = within(window, from, to);
        OffsetDateTime asOf = history.asOf();
        OffsetDateTime known = asOf == null
                ? range.to()
                : MarketTime.later(range.from(), MarketTime.earlier(range.to(), MarketTime.NEM.of(asOf)));
        return new ZoomedRange(range, known);
    }

    public long seconds() {
        return range.to().toEpochSecond() - range.from().toEpochSecond();
    }
}
