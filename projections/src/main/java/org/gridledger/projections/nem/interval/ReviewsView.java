package org.gridledger.projections.nem.interval;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Sourced;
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
        Qualified<List<IntervalView>> intervals,
        Qualified<List<IntervalRun>> runs,
        Qualified<Long> notReviewedIntervals,
        long unknownIntervals,
        List<IntervalRun> unknownRuns,
        @Nullable String settledBy)
        implements View, Sourced {
    /** Those that are known to have been subject to review. */
    public List<IntervalView> reviewed() {
        return intervals.get();
    }

    @Override
    public Stream<Evidence> evidenceFor(String field) {
        return reviewed().stream().flatMap(interval -> interval.evidence().stream());
    }
}
