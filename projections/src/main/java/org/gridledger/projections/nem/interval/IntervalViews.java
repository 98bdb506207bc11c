package org.gridledger.projections.nem.interval;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.DeclaredError;
import org.gridledger.projections.nem.assessment.SchedulingError;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.conditions.MarketConditions;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.reviews.ReviewFindings;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.text.YesNoUnknown;

/** Gathers what bears on the intervals of a range. What spans many intervals is read once. */
final class IntervalViews {
    private final History history;
    private final Function<DispatchInterval, List<SetInvocation>> invocations;
    private final List<SetInvocation> unclosed;
    private final List<Condition> conditions;
    private final List<DeclaredError> declarations;
    private final List<FcasDetermination> determinations;

    IntervalViews(History history, IntervalRange range) {
        this.history = history;
        this.invocations = SetInvocations.byInterval(history, range);
        this.unclosed = SetInvocations.unclosed(history, range);
        this.conditions = MarketConditions.overlapping(history, range, List.of());
        this.declarations = DeclaredError.naming(history, range);
        this.determinations = FcasDetermination.during(history, range);
    }

    IntervalView of(ReviewHistory review) {
        DispatchInterval interval = review.interval();
        SettledPrices prices = SettledPrices.of(history, review);
        IntervalPrices shown = IntervalPrices.of(history, review, prices);
        List<SetInvocation> inForce = invocations.apply(interval);
        YesNoUnknown answer = review.subjectToReview();
        boolean reviewed = answer == YesNoUnknown.YES;
        return new IntervalView(
                history.position(),
                interval,
                answer,
                review.outcome(),
                shown.current(),
                shown.published(),
                prices.replacedFrom(),
                inForce.stream().map(SetInvocation::set).distinct().toList(),
                inForce,
                Evidence.of(review.grounds()),
                Evidence.of(review.denials()),
                Evidence.of(prices.sources()),
                answer == YesNoUnknown.UNKNOWN ? AemoFile.settlingReviewOf(interval) : null,
                shown.spot(),
                Evidence.of(shown.spotSources()),
                reviewed ? review.deadline() : null,
                reviewed ? review.firstOfBatch().interval() : null,
                reviewed && review.isDeadlineOnlyTheLatestPossible(),
                review.wasAcceptedAtDeadline(),
                SchedulingError.in(history, review, declarations),
                conditions.stream()
                        .filter(condition -> condition.holds(interval))
                        .toList(),
                determinations.stream()
                        .filter(found -> new IntervalRange(found.from(), found.to()).contains(interval))
                        .toList(),
                Stream.concat(ReviewFindings.conflicts(review).stream(), shown.conflicts().stream())
                        .toList(),
                unclosed);
    }
}
