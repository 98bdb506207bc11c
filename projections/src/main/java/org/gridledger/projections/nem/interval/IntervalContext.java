package org.gridledger.projections.nem.interval;

import java.time.LocalDate;
import java.util.List;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.nem.assessment.DeclaredError;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.conditions.MarketConditions;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.prices.FinalPrices;

/** What spans many intervals of a range, and is costly to read: it comes from weeks of notices and whole sets' histories. */
public record IntervalContext(
        SetInvocations.InRange invocations,
        List<DeclaredError> declarations,
        Notified notified,
        FinalPrices finalPrices) {

    /** The part that comes mostly from notices. */
    public record Notified(
            List<Condition> conditions,
            List<FcasDetermination> determinations,
            UnreadNotices unread,
            boolean mayHaveUnreadDeclaration) {
        public static Notified on(History history, LocalDate day) {
            NotifiedOn function = new NotifiedOn(day);
            return history.shared(function, () -> history.resultOf(function));
        }

        public List<Doubt> fcasDisputes(IntervalRange range) {
            return FcasDetermination.disputes(unread, determinations, range);
        }

        static Notified of(History history, IntervalRange range) {
            return new Notified(
                    MarketConditions.overlapping(history, range, List.of()),
                    FcasDetermination.during(history, range),
                    UnreadNotices.near(history, range),
                    history.resultOf(new HasUnreadDeclaration(range)));
        }
    }

    private record HasUnreadDeclaration(IntervalRange range) implements HistoryFunction.Steady<Boolean> {
        @Override
        public Boolean apply(History history) {
            return !UnreadNotices.onSchedulingErrors(history, range).isEmpty();
        }
    }

    public record NotifiedOn(LocalDate day) implements HistoryFunction<Notified> {
        @Override
        public Notified apply(History history) {
            return Notified.of(history, IntervalRange.ofDay(day));
        }
    }

    private record OfDay(LocalDate day) implements HistoryFunction<IntervalContext> {
        @Override
        public IntervalContext apply(History history) {
            return of(history, IntervalRange.ofDay(day), history.resultOf(new NotifiedOn(day)));
        }
    }

    static IntervalContext of(History history, IntervalRange range) {
        return of(history, range, Notified.of(history, range));
    }

    /** Notices are always read for the interval's whole day, which its other intervals then share. */
    static IntervalContext of(History history, DispatchInterval interval) {
        OfDay day = new OfDay(interval.day());
        return history.shared(day, () -> history.resultOf(day));
    }

    private static IntervalContext of(History history, IntervalRange range, Notified notified) {
        return new IntervalContext(
                SetInvocations.inRange(history, range),
                DeclaredError.naming(history, range),
                notified,
                new FinalPrices(notified.unread(), range));
    }
}
