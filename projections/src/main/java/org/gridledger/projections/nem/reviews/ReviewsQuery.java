package org.gridledger.projections.nem.reviews;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.Run;
import org.gridledger.projections.Window;
import org.gridledger.projections.nem.constraints.Invocation;
import org.gridledger.projections.nem.constraints.Invocations;
import org.gridledger.text.Answer;
import org.jspecify.annotations.Nullable;

@Doc("List the intervals of an incident or a range that were subject to review.")
public record ReviewsQuery(
        @Doc("An incident, in place of from and to.") @Nullable
        String incident,

        @Doc("Intervals that end after this time.") @Nullable
        OffsetDateTime from,

        @Doc("Intervals that end no later than this time.") @Nullable
        OffsetDateTime to)
        implements Query<ReviewsView> {

    @Override
    public ReviewsView answer(History history) {
        IntervalRange range = Window.of(history, incident, from, to).range();
        List<Review> reviewed = new ArrayList<>();
        List<Run> runs = new ArrayList<>();
        List<Run> unknown = new ArrayList<>();
        Reviews.during(history, range).forEach(review -> {
            Answer answer = review.subjectToReview();
            if (answer == Answer.YES) {
                reviewed.add(review);
                Run.extend(runs, review.interval());
            } else if (answer == Answer.UNKNOWN) {
                Run.extend(unknown, review.interval());
            }
        });
        List<Invocation> invocations = reviewed.isEmpty() ? List.of() : Invocations.during(history, range);
        return new ReviewsView(
                history.position(),
                incident,
                range.from(),
                range.to(),
                reviewed.stream()
                        .map(review -> IntervalView.of(history, review, invocations))
                        .toList(),
                runs,
                range.count() - reviewed.size() - Run.count(unknown),
                Run.count(unknown),
                unknown,
                unknown.isEmpty()
                        ? null
                        : AemoFile.settlingReviewOf(unknown.get(0).firstInterval()));
    }
}
