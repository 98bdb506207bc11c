package org.gridledger.projections.nem.cumulative;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.View;
import org.jspecify.annotations.Nullable;

/**
 * The regions whose cumulative price came near its threshold during an incident.
 *
 * @param knownTo where the as-of time cuts the window
 * @param stepMinutes if each point is the highest sum of a longer step, its length; otherwise 0
 * @param thresholds the threshold in force, over the time that the regions' sums cover
 */
public record CumulativePriceView(
        long position,
        OffsetDateTime from,
        OffsetDateTime to,
        OffsetDateTime knownTo,
        long stepMinutes,
        List<RegionSeries> regions,
        List<Span> thresholds)
        implements View {

    /** An amount in dollars, from one time to another. */
    public record Span(OffsetDateTime from, OffsetDateTime to, BigDecimal dollars) {}

    /**
     * One region's sums.
     *
     * @param firstOver the first of the window's sums that was over the threshold, if any
     *
     */
    public record RegionSeries(
            Region region,
            Qualified<BigDecimal> peak,
            OffsetDateTime peakAt,
            BigDecimal threshold,
            @Nullable OffsetDateTime firstOver,

            List<Span> sums,
            List<Evidence> evidence) {}
}
