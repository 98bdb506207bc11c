package org.gridledger.projections.nem.reviews;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive intervals whose prices were rejected.
 *
 * @param before the last earlier interval that was not rejected
 * @param first the rejections of the run's first interval
 * @param last those of its last
 * @param shorter the run without its last interval
 */
record RejectedRun(
        ReviewHistory before,
        List<Recorded<PriceRejected>> first,
        List<Recorded<PriceRejected>> last,
        @Nullable RejectedRun shorter) {
    /** Two hours' worth. Were each interval of a run to cite all those before it, an answer would grow as the square of the run. */
    private static final int MAX_CITED_INTERVALS = 24;

    static RejectedRun endingWith(History history, ReviewHistory rejected) {
        Map<DispatchInterval, RejectedRun> known = history.shared(RejectedRun.class, HashMap::new);
        Deque<ReviewHistory> unknown = new ArrayDeque<>();
        ReviewHistory earlier = rejected;
        while (!earlier.rejections().isEmpty() && !known.containsKey(earlier.interval())) {
            unknown.push(earlier);
            earlier = ReviewHistories.of(history, earlier.interval().plus(-1));
        }
        RejectedRun run = known.get(earlier.interval());
        for (ReviewHistory next : unknown) {
            run = run == null
                    ? new RejectedRun(earlier, next.rejections(), next.rejections(), null)
                    : new RejectedRun(run.before, run.first, next.rejections(), run);
            known.put(next.interval(), run);
        }
        return Objects.requireNonNull(run);
    }

    /** The intervals whose rejections {@link #evidence} leaves out, if any. */
    @Nullable
    IntervalRun uncited() {
        DispatchInterval from = before.interval().plus(2);
        DispatchInterval to = last.get(0).event().interval().plus(1 - MAX_CITED_INTERVALS);
        return to.isBefore(from)
                ? null
                : new IntervalRun(from, to, IntervalRange.of(from, to).count());
    }

    /** The run's rejections, the latest first. Of a long run, only the latest and the very first are given. */
    List<Recorded<PriceRejected>> evidence() {
        List<Recorded<PriceRejected>> cited = new ArrayList<>();
        RejectedRun run = this;
        for (int count = 1; run != null && count < MAX_CITED_INTERVALS; count++) {
            cited.addAll(run.last);
            run = run.shorter;
        }
        if (run != null) {
            cited.addAll(first);
        }
        return cited;
    }
}
