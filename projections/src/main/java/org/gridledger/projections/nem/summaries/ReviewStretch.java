package org.gridledger.projections.nem.summaries;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;

/**
 * Consecutive intervals with one answer, from one source, to whether they were subject to review. It is a single
 * interval, except where a stored summary shows that a whole day was not reviewed or is unknown.
 */
public record ReviewStretch(ReviewHistory first, ReviewHistory last) {
    /** Covers every interval of a range, in order. */
    public static Stream<ReviewStretch> during(History history, IntervalRange range) {
        return CheckedStretch.split(history, range, (day, checks) -> checks.oneReviewStatus()).stream()
                .flatMap(stretch -> stretch.checks() == null
                        ? ReviewHistories.during(history, stretch.range())
                                .map(review -> new ReviewStretch(review, review))
                        : Stream.of(new ReviewStretch(
                                ReviewHistories.of(history, stretch.range().first()),
                                ReviewHistories.of(history, stretch.range().last()))));
    }

    /** Adds its intervals to the end of some runs. */
    public void extend(List<IntervalRun> runs) {
        for (DispatchInterval interval = first.interval();
                !interval.isAfter(last.interval());
                interval = interval.plus(1)) {
            IntervalRun.extend(runs, interval);
        }
    }
}
