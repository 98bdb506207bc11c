package org.gridledger.projections.nem.interval;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.assessment.SchedulingError;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.prices.FcasPrice;
import org.gridledger.projections.nem.reviews.ReviewFindings;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.SettledPrices;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** Gathers what bears on the intervals of a range. What spans many intervals is read once. */
final class IntervalViews {
    /** Years of notices leave hundreds of invocations unclosed, so those that began more than this many days before are only counted. */
    private static final long UNCLOSED_LISTED_DAYS = 30;

    private final History history;
    private final IntervalContext context;

    IntervalViews(History history, IntervalRange range) {
        this(history, IntervalContext.of(history, range));
    }

    IntervalViews(History history, IntervalContext context) {
        this.history = history;
        this.context = context;
    }

    IntervalView of(DispatchInterval interval) {
        var prices = pricesAround(interval);
        return of(ReviewHistories.of(history, interval, prices), prices);
    }

    IntervalView of(ReviewHistory review) {
        return of(review, pricesAround(review.interval()));
    }

    /** A spot price rests on the dispatch prices of its whole trading interval. */
    private SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> pricesAround(DispatchInterval interval) {
        return MarketResults.prices(history, TradingInterval.holding(interval).dispatchIntervals());
    }

    private IntervalView of(
            ReviewHistory review, SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> ofTradingInterval) {
        DispatchInterval interval = review.interval();
        SettledPrices prices = SettledPrices.of(history, review);
        IntervalPrices shown = IntervalPrices.of(history, context.finalPrices(), review, prices, ofTradingInterval);
        List<Evidence> priceEvidence = Evidence.of(prices.sources());
        List<SetInvocation> inForce = context.invocations().inForceAt(interval);
        YesNoUnknown answer = review.subjectToReview();
        boolean reviewed = answer == YesNoUnknown.YES;
        IntervalRange own = IntervalRange.of(interval);
        List<Finding> conflicts = ReviewFindings.conflicts(review);
        List<Doubt> ofReview =
                new ArrayList<>(context.finalPrices().unreadOn(own).disputes());
        conflicts.forEach(conflict -> ofReview.add(Doubt.of(conflict)));
        UnreadNotices onErrors = context.notified().mayHaveUnreadDeclaration()
                ? UnreadNotices.onSchedulingErrors(history, own)
                : UnreadNotices.NONE;
        DispatchInterval listedFrom = interval.plus(-UNCLOSED_LISTED_DAYS * DispatchInterval.PER_DAY);
        List<SetInvocation> unclosed = context.invocations().unclosedAt(interval);
        List<SetInvocation> recentlyUnclosed = unclosed.stream()
                .filter(invocation -> !invocation.firstInterval().isBefore(listedFrom))
                .toList();
        return new IntervalView(
                history.position(),
                interval,
                new Qualified<>(answer, ofReview),
                Qualified.exact(review.outcome()).withIfKnown(ofReview),
                shown.current(),
                shown.published(),
                prices.replacedFrom(),
                new Qualified<>(
                        inForce.stream().map(SetInvocation::set).distinct().toList(),
                        context.notified()
                                .unread()
                                .on(own, NoticeTopic.CONSTRAINT_SETS)
                                .disputes()),
                inForce,
                Evidence.of(review.grounds()),
                Evidence.of(review.denials()),
                priceEvidence,
                answer == YesNoUnknown.UNKNOWN ? AemoFile.settlingReviewOf(interval) : null,
                shown.spot(),
                shown.spotSources().equals(prices.sources()) ? priceEvidence : Evidence.of(shown.spotSources()),
                reviewed ? deadline(review) : Qualified.exact(null),
                reviewed ? review.firstOfBatch().interval() : null,
                reviewed && review.isDeadlineOnlyTheLatestPossible(),
                review.wasAcceptedAtDeadline(),
                new Qualified<>(
                        SchedulingError.in(history, review, context.declarations(), onErrors), onErrors.mayAddMore()),
                new Qualified<>(
                        context.notified().conditions().stream()
                                .filter(condition -> condition.holds(interval))
                                .toList(),
                        context.notified()
                                .unread()
                                .on(own, List.of(), NoticeTopic.CONDITIONS)
                                .mayAddMore()),
                context.notified().determinations().stream()
                        .filter(found -> new IntervalRange(found.from(), found.to()).contains(interval))
                        .toList(),
                Stream.concat(conflicts.stream(), shown.conflicts().stream()).toList(),
                recentlyUnclosed,
                uncitedRejections(review, shown),
                review.confirmedLateBy().map(Duration::toMinutes).orElse(null),
                listedFrom,
                unclosed.size() - recentlyUnclosed.size(),
                fcasPrices(FcasPrice.of(history, review), own));
    }

    private Qualified<Map<Region, Map<String, BigDecimal>>> fcasPrices(List<FcasPrice> prices, IntervalRange own) {
        Map<Region, Map<String, BigDecimal>> byRegion = new TreeMap<>();
        prices.forEach(price ->
                byRegion.computeIfAbsent(price.region(), any -> new TreeMap<>()).put(price.service(), price.price()));
        return new Qualified<>(
                        byRegion,
                        prices.stream()
                                .flatMap(price -> price.doubts().stream())
                                .toList())
                .with(prices.isEmpty() ? List.of() : context.notified().fcasDisputes(own));
    }

    private static Qualified<OffsetDateTime> deadline(ReviewHistory review) {
        List<Doubt> doubts = new ArrayList<>();
        if (review.isDeadlineOnlyTheLatestPossible()) {
            doubts.add(new Doubt(
                    Doubt.Kind.AT_MOST,
                    "no later than",
                    "Whether the interval before the batch was reviewed is not on record.",
                    List.of()));
        }
        review.confirmedLateBy()
                .ifPresent(late -> doubts.add(Doubt.disputed(
                        "AEMO confirmed the prices of interval "
                                + review.interval().plain() + " " + Text.count(late.toMinutes(), "minute")
                                + " after the deadline that the rule on batches gives, so that rule may not have held.",
                        Evidence.of(review.confirmations()))));
        return new Qualified<>(review.deadline(), doubts);
    }

    /** A half hour's spot price can rest on a run of rejections that ended before this interval. */
    private @Nullable IntervalRun uncitedRejections(ReviewHistory review, IntervalPrices shown) {
        IntervalRun own = SettledPrices.uncitedRejections(history, review);
        if (own != null || shown.spotSources().stream().noneMatch(source -> source.event() instanceof PriceRejected)) {
            return own;
        }
        DispatchInterval first =
                TradingInterval.holding(review.interval()).dispatchIntervals().first();
        return SettledPrices.uncitedRejections(history, ReviewHistories.of(history, first));
    }
}
