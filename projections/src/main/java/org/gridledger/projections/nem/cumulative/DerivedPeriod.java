package org.gridledger.projections.nem.cumulative;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.jspecify.annotations.Nullable;

/**
 * An administered price period that follows from a region's prices, with its renewals.
 *
 * @param first the first sum over the threshold; the period starts with the next interval
 * @param startKnown false if it may have begun earlier, because earlier prices are missing or may have been capped
 * @param heldUntil the 04:00 that ends its last day that the prices show
 * @param atEnd the sum at that time, if it is known
 */
public record DerivedPeriod(
        Region region,
        CumulativePrice first,
        boolean startKnown,
        List<CumulativePrice> renewals,
        OffsetDateTime heldUntil,
        @Nullable CumulativePrice atEnd) {

    public OffsetDateTime from() {
        return first.interval().end();
    }

    /** Whether the prices show that it was not renewed again. */
    public boolean endKnown() {
        return atEnd != null && atEnd.isCertainlyNotOver();
    }
}
