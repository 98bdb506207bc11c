package org.gridledger.projections.nem.interval;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.QueryWindow;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.ReviewStretch;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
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
        IntervalRange range = QueryWindow.of(history, incident, from, to).range();
        List<ReviewHistory> reviewed = new ArrayList<>();
        List<IntervalRun> runs = new ArrayList<>();
        List<IntervalRun> unknown = new ArrayList<>();
        ReviewStretch.during(history, range).forEach(stretch -> {
            ReviewHistory review = stretch.first();
            YesNoUnknown answer = review.subjectToReview();
            if (answer == YesNoUnknown.YES) {
                reviewed.add(review);
                IntervalRun.extend(runs, review.interval());
            } else if (answer == YesNoUnknown.UNKNOWN) {
                stretch.extend(unknown);
            }
        });
        List<IntervalView> intervals = reviewed.isEmpty()
                ? List.of()
                : reviewed.stream().map(new IntervalViews(history, range)::of).toList();
        List<Doubt> doubts = new ArrayList<>(
                UnreadNotices.near(history, range).on(range, NoticeTopic.PRICES).disputes());
        if (!unknown.isEmpty()) {
            doubts.add(Doubt.atLeast(
                    "Whether there was a review is not recorded for "
                            + Text.count(IntervalRun.count(unknown), "interval") + ".",
                    List.of()));
        }
        return new ReviewsView(
                history.position(),
                incident,
                range.from(),
                range.to(),
                new Qualified<>(intervals, doubts),
                new Qualified<>(runs, doubts),
                new Qualified<>(range.count() - reviewed.size() - IntervalRun.count(unknown), doubts),
                IntervalRun.count(unknown),
                unknown,
                unknown.isEmpty()
                        ? null
                        : AemoFile.settlingReviewOf(unknown.get(0).firstInterval()));
    }
}
