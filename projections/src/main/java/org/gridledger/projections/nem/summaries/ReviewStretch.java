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
 * interval, except where a stored summary shows that a whole day was not reviewed or is unknown, or nothing
 * is recorded for a whole week.
 */
public record ReviewStretch(ReviewHistory first, ReviewHistory last) {
    /** Covers every interval of a range, in order. */
    public static Stream<ReviewStretch> during(History history, IntervalRange range) {
        return CheckedStretch.split(history, range, (day, checks) -> checks.oneReviewStatus()).stream()
                .flatMap(stretch -> stretch.checks() == null
                        ? stretch.range().parts().stream()
                                .flatMap(part -> ReviewHistories.isBlank(history, part)
                                        ? whole(history, part)
                                        : ReviewHistories.during(history, part)
                                                .map(review -> new ReviewStretch(review, review)))
                        : whole(history, stretch.range()));
    }

    private static Stream<ReviewStretch> whole(History history, IntervalRange range) {
        return Stream.of(new ReviewStretch(
                ReviewHistories.of(history, range.first()), ReviewHistories.of(history, range.last())));
    }

    /** Adds its intervals to the end of some runs. */
    public void extend(List<IntervalRun> runs) {
        IntervalRun.extend(runs, first.interval());
        DispatchInterval start = runs.remove(runs.size() - 1).firstInterval();
        runs.add(new IntervalRun(
                start, last.interval(), IntervalRange.of(start, last.interval()).count()));
    }
}
