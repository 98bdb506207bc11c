package org.gridledger.projections.nem.interval;

import java.time.OffsetDateTime;
import java.util.List;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.View;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * The intervals of a range that were subject to review.
 *
 * @param runs those intervals, where they are consecutive
 * @param unknownRuns the intervals that the ledger cannot speak for
 * @param settledBy what to import for the first of those
 */
@PublicName("ReviewsView")
public record ReviewsView(
        long position,
        @Nullable String incident,
        OffsetDateTime from,
        OffsetDateTime to,
        List<IntervalView> intervals,
        List<IntervalRun> runs,
        long notReviewedIntervals,
        long unknownIntervals,
        List<IntervalRun> unknownRuns,
        @Nullable String settledBy)
        implements View {}
