package org.gridledger.projections.nem.reviews;

import org.gridledger.binding.Doc;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.constraints.SetInvocations;

@Doc("Say whether an interval was subject to review, and how the review ended.")
public record IntervalQuery(
        @Doc("The end of a five-minute interval.") DispatchInterval interval) implements Query<IntervalView> {
    @Override
    public IntervalView answer(History history) {
        return IntervalView.of(
                history,
                ReviewHistories.of(history, interval),
                SetInvocations.during(history, IntervalRange.of(interval)));
    }
}
