package org.gridledger.projections.nem.reviews;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;

/**
 * Consecutive intervals with one answer, from the same sources, to whether they were subject to review. One that was
 * reviewed is a stretch by itself.
 */
public record ReviewStretch(ReviewHistory first, ReviewHistory last) {
    /** Covers every interval of a range, in order. */
    public static Stream<ReviewStretch> during(History history, IntervalRange range) {
        return range.parts().stream().flatMap(part -> within(history, part).stream());
    }

    private static List<ReviewStretch> within(History history, IntervalRange part) {
        if (ReviewHistories.isBlank(history, part)) {
            return List.of(new ReviewStretch(
                    ReviewHistories.of(history, part.first()), ReviewHistories.of(history, part.last())));
        }
        List<ReviewStretch> stretches = new ArrayList<>();
        ReviewHistories.during(history, part).forEach(review -> {
            boolean continues = !stretches.isEmpty()
                    && stretches.get(stretches.size() - 1).first.isLike(review);
            stretches.add(new ReviewStretch(continues ? stretches.remove(stretches.size() - 1).first : review, review));
        });
        return stretches;
    }

    /** Adds its intervals to the end of some runs. */
    public void extend(List<IntervalRun> runs) {
        IntervalRun.extend(runs, first.interval(), last.interval());
    }
}
