package org.gridledger.projections.nem.interval;

import org.gridledger.binding.Doc;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;

@Doc("Say whether an interval was subject to review, and all else that is recorded of it.")
public record IntervalQuery(
        @Doc("The end of a five-minute interval.") DispatchInterval interval) implements Query<IntervalView> {
    @Override
    public IntervalView answer(History history) {
        return new IntervalViews(history, IntervalContext.of(history, interval)).of(interval);
    }
}
