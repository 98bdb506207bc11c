package org.gridledger.projections.nem.interval;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Sourced;
import org.gridledger.projections.View;
import org.gridledger.projections.nem.assessment.SchedulingError;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * All that the ledger holds about an interval.
 *
 * @param prices the final dispatch prices, by region; one is left out if sources with the same time disagree on it, or
 *     a notice revises it to an amount that was not read
 * @param replacedFrom the interval whose prices replaced rejected ones
 * @param evidence what the answer and the outcome rest on
 * @param conflictingEvidence what says that there was no review, and is outranked
 * @param settledBy what to import when the answer is unknown
 * @param spotPrices those of the trading interval that holds it, as published or else as its dispatch prices give them
 * @param deadline when its review times out; null unless it was subject to review
 * @param batchStart the first interval of the batch whose 30 minutes it shares
 * @param deadlineIsLatestPossible whether the batch may have begun earlier than the record shows
 * @param acceptedAtDeadline whether the confirmation came as the time ran out, and so shows no one's decision
 * @param conflicts where sources disagree on its review or its prices
 * @param unclosedInvocations those never revoked on the record, and begun too long before to be presumed in force, back to
 *     {@code unclosedListedFrom}
 * @param earlierUnclosedInvocations how many more such began before that
 * @param uncitedRejections the earlier intervals of a long run of rejections that its dispatch or spot prices also rest on,
 *     but that their evidence leaves out
 * @param minutesConfirmedLate how long after the deadline its prices were confirmed, if that was five minutes or more
 * @param fcasPrices the final prices of ancillary services, by region and service; empty if none is held
 */
@PublicName("IntervalView")
public record IntervalView(
        long position,
        DispatchInterval interval,
        Qualified<YesNoUnknown> subjectToReview,
        Qualified<@Nullable ReviewOutcome> outcome,
        Qualified<Map<Region, BigDecimal>> prices,
        Map<Region, BigDecimal> publishedPrices,
        @Nullable DispatchInterval replacedFrom,
        Qualified<List<String>> constraintSets,
        List<SetInvocation> invocations,
        List<Evidence> evidence,
        List<Evidence> conflictingEvidence,
        List<Evidence> priceEvidence,
        @Nullable String settledBy,
        Qualified<Map<Region, BigDecimal>> spotPrices,
        List<Evidence> spotPriceEvidence,
        Qualified<@Nullable OffsetDateTime> deadline,
        @Nullable DispatchInterval batchStart,
        boolean deadlineIsLatestPossible,
        boolean acceptedAtDeadline,
        Qualified<List<SchedulingError>> schedulingErrors,
        Qualified<List<Condition>> conditions,
        List<FcasDetermination> fcasDeterminations,
        List<Finding> conflicts,
        List<SetInvocation> unclosedInvocations,
        @Nullable IntervalRun uncitedRejections,
        @Nullable Long minutesConfirmedLate,
        DispatchInterval unclosedListedFrom,
        long earlierUnclosedInvocations,
        Qualified<Map<Region, Map<String, BigDecimal>>> fcasPrices)
        implements View, Sourced {
    @Override
    public Stream<Evidence> evidenceFor(String field) {
        return switch (field) {
            case "prices", "publishedPrices", "fcasPrices" -> priceEvidence.stream();
            case "spotPrices" -> spotPriceEvidence.stream();
            default -> evidence.stream();
        };
    }
}
