package org.gridledger.projections.nem.conditions;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.ConditionKind;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.ConditionStatement;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.cumulative.CumulativePrice;
import org.gridledger.projections.nem.cumulative.CumulativePrices;
import org.gridledger.projections.nem.cumulative.DerivedPeriod;
import org.gridledger.projections.nem.cumulative.DerivedPeriods;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/**
 * Adds the administered price periods that follow from prices, and joins each to AEMO's word of the same period. A
 * difference is a conflict only if capped prices or missing notices cannot explain it.
 */
final class DerivedConditions {
    private static final String ENERGY = "energy";

    private final History history;
    private final List<ConditionDraft> drafts;
    private final List<ConditionRemark> remarks;

    private DerivedConditions(History history, List<ConditionDraft> drafts, List<ConditionRemark> remarks) {
        this.history = history;
        this.drafts = drafts;
        this.remarks = remarks;
    }

    /** Changes both lists in place. */
    static void addTo(
            List<ConditionDraft> drafts, List<ConditionRemark> remarks, History history, IntervalRange range) {
        DerivedConditions joiner = new DerivedConditions(history, drafts, remarks);
        // A recorded period reads the same from any range, so it is joined to all that is derived during it.
        OffsetDateTime from = range.from();
        OffsetDateTime to = range.to();
        for (ConditionDraft recorded : drafts) {
            if (mayBeForEnergy(recorded)
                    && recorded.from.isBefore(range.to())
                    && recorded.until().isAfter(range.from())) {
                joiner.checkStart(recorded);
                from = MarketTime.earlier(from, recorded.from.minusSeconds(1));
                to = MarketTime.later(to, recorded.until().plusSeconds(1));
            }
        }
        // A mistyped year can stretch a period past the longest range, and must not stop the question being answered.
        IntervalRange searched =
                to.isAfter(from.plusYears(IntervalRange.MAX_YEARS)) ? range : new IntervalRange(from, to);
        DerivedPeriods.overlapping(history, searched).forEach(joiner::join);
    }

    /** Only a sum of prices that are known not to have been capped can show that a period should not have started. */
    private void checkStart(ConditionDraft recorded) {
        if (ENERGY.equals(recorded.subject) && recorded.startOnRecord) {
            CumulativePrices.of(history)
                    .at(recorded.region, recorded.from)
                    .filter(CumulativePrice::isCertainlyNotOver)
                    .ifPresent(sum -> {
                        recorded.conflicts.add("The cumulative price was only " + sum.describe() + ".");
                        sum.sources().forEach(recorded::cite);
                    });
        }
    }

    private void join(DerivedPeriod period) {
        ConditionDraft derived = draftOf(period);
        List<ConditionDraft> same = drafts.stream()
                .filter(other -> mayBeForEnergy(other) && other.region == period.region() && overlaps(other, period))
                .sorted(Comparator.comparing(other -> other.from))
                .toList();
        List<ConditionDraft> agreeing = new ArrayList<>();
        for (ConditionDraft recorded : same) {
            if (disagree(recorded, period)) {
                recorded.conflicts.add("The cumulative price gives it as from " + MarketTime.plain(period.from())
                        + " to " + (period.endKnown() ? "" : "at least ") + MarketTime.plain(period.heldUntil()) + ".");
                derived.conflicts.add("A " + Text.of(recorded.basis) + " gives it as " + recorded.period() + ".");
            } else {
                agreeing.add(recorded);
            }
        }
        // The joined condition has the basis of the source that gives its start.
        boolean recordedFirst = !agreeing.isEmpty() && !agreeing.get(0).from.isAfter(period.from());
        ConditionDraft joined = recordedFirst ? agreeing.remove(0) : derived;
        if (recordedFirst) {
            agreeing.add(derived);
        } else {
            drafts.add(derived);
        }
        ConditionDraft last = Stream.concat(Stream.of(joined), agreeing.stream())
                .max(Comparator.comparing(ConditionDraft::until).thenComparing(draft -> draft.to != null))
                .orElseThrow();
        OffsetDateTime to = last.to;
        OffsetDateTime until = last.until();
        agreeing.forEach(part -> {
            joined.absorb(part);
            drafts.remove(part);
        });
        joined.to = to;
        joined.shownToHoldUntil = until;
        if (joined.cumulativePrice == null) {
            joined.cumulativePrice = Decimals.cents(period.first().sum());
            joined.threshold = period.first().threshold();
        }
        endByNotice(joined);
        if (joined.to == null && until.isEqual(period.heldUntil())) {
            joined.details.add("It held until at least " + MarketTime.plain(until) + ". "
                    + (period.atEnd() == null
                            ? "The cumulative price at that time is unknown."
                            : "Published prices may have been capped, so they cannot show that it then ended."));
        }
    }

    /** A notice that ends a period may be on record without the notices that declared it. */
    private void endByNotice(ConditionDraft joined) {
        List<ConditionRemark> ends = remarks.stream()
                .filter(remark -> remark.reason() == ConditionRemark.Reason.START_NOT_ON_RECORD
                        && remark.kind() == joined.kind
                        && remark.region() == joined.region
                        && remark.at().isEqual(joined.until()))
                .toList();
        for (ConditionRemark end : ends) {
            joined.to = end.at();
            end.evidence().forEach(joined::cite);
        }
        remarks.removeAll(ends);
    }

    private static ConditionDraft draftOf(DerivedPeriod period) {
        ConditionDraft draft = new ConditionDraft(
                ConditionStatement.starts(ConditionKind.ADMINISTERED_PRICING, List.of(period.region()), period.from())
                        .until(period.endKnown() ? period.heldUntil() : null)
                        .about(ENERGY)
                        .noting("The cumulative price was " + period.first().describe() + "."),
                period.region(),
                Condition.Basis.DERIVED,
                period.first().sources().get(0));
        draft.startOnRecord = period.startKnown();
        draft.shownToHoldUntil = period.heldUntil();
        Stream.of(
                        Stream.of(period.first()),
                        period.renewals().stream(),
                        Stream.ofNullable(period.endKnown() ? period.atEnd() : null))
                .flatMap(sums -> sums.flatMap(sum -> sum.sources().stream()))
                .forEach(draft::cite);
        return draft;
    }

    private static boolean mayBeForEnergy(ConditionDraft draft) {
        return draft.kind == ConditionKind.ADMINISTERED_PRICING && draft.mayHaveSubject(ENERGY);
    }

    /** Two parts that meet at 04:00 are a period and its renewal, unless the first is known to have ended. */
    private static boolean overlaps(ConditionDraft recorded, DerivedPeriod period) {
        return (recorded.from.isBefore(period.heldUntil())
                        || (recorded.from.isEqual(period.heldUntil()) && !period.endKnown()))
                && (recorded.until().isAfter(period.from())
                        || (recorded.until().isEqual(period.from()) && !recorded.ended));
    }

    private static boolean disagree(ConditionDraft recorded, DerivedPeriod period) {
        boolean startsLate =
                recorded.startOnRecord && recorded.from.isAfter(period.from()) && !isStartOfTradingDay(recorded.from);
        OffsetDateTime to = recorded.to;
        boolean endsEarly =
                to != null && to.isBefore(period.heldUntil()) && (recorded.ended || !isStartOfTradingDay(to));
        boolean endsLate =
                to != null && period.endKnown() && to.isAfter(period.heldUntil()) && ENERGY.equals(recorded.subject);
        return startsLate || endsEarly || endsLate;
    }

    private static boolean isStartOfTradingDay(OffsetDateTime time) {
        return CumulativePrices.startOf(CumulativePrices.tradingDayAt(time)).isEqual(time);
    }
}
