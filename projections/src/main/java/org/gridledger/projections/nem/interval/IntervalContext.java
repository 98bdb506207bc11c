package org.gridledger.projections.nem.interval;

import java.lang.ref.SoftReference;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.DeclaredError;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.conditions.MarketConditions;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.marketdata.FinalPrices;
import org.gridledger.projections.nem.notices.UnreadNotices;

/** What spans many intervals of a range, and is costly to read: it comes from weeks of notices and whole sets' histories. */
record IntervalContext(
        SetInvocations.InRange invocations,
        List<Condition> conditions,
        List<DeclaredError> declarations,
        List<FcasDetermination> determinations,
        UnreadNotices unread,
        boolean mayHaveUnreadDeclaration,
        FinalPrices finalPrices) {

    /** The contexts of the days that have been asked about at one position. They go if memory runs short. */
    private record SharedDays(Thresholds thresholds, Map<Long, SoftReference<IntervalContext>> byStart) {
        private static final int MAX_DAYS = 8192;
    }

    static IntervalContext of(History history, IntervalRange range) {
        return of(history, range, range);
    }

    /** Notices are always read for the interval's whole day, so that its answer is the same whether or not that is shared. */
    static IntervalContext of(History history, DispatchInterval interval) {
        OffsetDateTime midnight = interval.start().truncatedTo(ChronoUnit.DAYS);
        IntervalRange day = new IntervalRange(midnight, midnight.plusDays(1));
        SharedDays shared = history.log()
                .derived(SharedDays.class, () -> new SharedDays(history.thresholds(), new ConcurrentHashMap<>()));
        if (history.asOf() != null || history.isStrict() || !shared.thresholds().equals(history.thresholds())) {
            return of(history, day, IntervalRange.of(interval));
        }
        SoftReference<IntervalContext> kept = shared.byStart().get(midnight.toEpochSecond());
        IntervalContext context = kept == null ? null : kept.get();
        if (context == null) {
            context = of(history, day);
            if (shared.byStart().size() >= SharedDays.MAX_DAYS) {
                shared.byStart().clear();
            }
            shared.byStart().put(midnight.toEpochSecond(), new SoftReference<>(context));
        }
        return context;
    }

    private static IntervalContext of(History history, IntervalRange range, IntervalRange forInvocations) {
        return new IntervalContext(
                SetInvocations.inRange(history, forInvocations),
                MarketConditions.overlapping(history, range, List.of()),
                DeclaredError.naming(history, range),
                FcasDetermination.during(history, range),
                UnreadNotices.near(history, range),
                !UnreadNotices.onSchedulingErrors(history, range).isEmpty(),
                new FinalPrices(history, range));
    }
}
