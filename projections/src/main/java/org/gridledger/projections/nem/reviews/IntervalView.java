package org.gridledger.projections.nem.reviews;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * Whether an interval was subject to review.
 *
 * @param prices the final dispatch prices, by region
 * @param replacedFrom the interval whose prices replaced rejected ones
 * @param evidence what the answer and the outcome rest on
 * @param conflictingEvidence what says that there was no review, and is outranked
 * @param settledBy what to import when the answer is unknown
 */
@PublicName("IntervalView")
public record IntervalView(
        long position,
        DispatchInterval interval,
        YesNoUnknown subjectToReview,
        @Nullable ReviewOutcome outcome,
        Map<Region, BigDecimal> prices,
        Map<Region, BigDecimal> publishedPrices,
        @Nullable DispatchInterval replacedFrom,
        List<String> constraintSets,
        List<SetInvocation> invocations,
        List<Evidence> evidence,
        List<Evidence> conflictingEvidence,
        List<Evidence> priceEvidence,
        @Nullable String settledBy)
        implements View {

    static IntervalView of(History history, ReviewHistory review, List<SetInvocation> nearby) {
        DispatchInterval interval = review.interval();
        SettledPrices prices = SettledPrices.of(history, review);
        List<SetInvocation> inForce = nearby.stream()
                .filter(invocation -> invocation.covers(interval))
                .toList();
        YesNoUnknown answer = review.subjectToReview();
        return new IntervalView(
                history.position(),
                interval,
                answer,
                review.outcome(),
                prices.current(),
                prices.published(),
                prices.replacedFrom(),
                inForce.stream().map(SetInvocation::set).distinct().toList(),
                inForce,
                Evidence.of(review.grounds()),
                Evidence.of(review.denials()),
                Evidence.of(prices.sources()),
                answer == YesNoUnknown.UNKNOWN ? AemoFile.settlingReviewOf(interval) : null);
    }
}
