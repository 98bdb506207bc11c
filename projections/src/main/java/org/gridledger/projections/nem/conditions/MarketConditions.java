package org.gridledger.projections.nem.conditions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.notices.ReadNotice;
import org.gridledger.projections.nem.notices.UnreadNotices;

/**
 * The conditions on record for a range.
 *
 * @param inForce those that overlap it, one for each region, in time order
 * @param remarks what is on record near it without being in force
 */
public record MarketConditions(List<Condition> inForce, List<ConditionRemark> remarks) {

    /** The conditions that overlap a range in any of some regions. No regions means all. */
    public static List<Condition> overlapping(History history, IntervalRange range, List<Region> regions) {
        return of(history, range, regions).inForce;
    }

    /** As {@link #overlapping}, without what is derived from prices, and so without reading any. */
    public static List<Condition> recorded(History history, IntervalRange range, List<Region> regions) {
        return of(history, range, regions, false).inForce;
    }

    /** The scheduling errors that AEMO's notices declare for a range. */
    public static List<Condition> declaredSchedulingErrors(History history, IntervalRange range, List<Region> regions) {
        List<ConditionDraft> drafts = new NoticeConditions(ReadNotice.declaringErrorsIn(history, range)).drafts();
        return within(drafts, List.of(), range, regions, UnreadNotices.NONE).inForce;
    }

    /** As {@link #overlapping}, with the remarks. */
    public static MarketConditions of(History history, IntervalRange range, List<Region> regions) {
        return of(history, range, regions, true);
    }

    private static MarketConditions of(
            History history, IntervalRange range, List<Region> regions, boolean withDerived) {
        List<ReadNotice> notices = NoticeSelection.around(history, range, ReadNotice.declaringErrorsIn(history, range));
        NoticeConditions actual = new NoticeConditions(notices);
        ReserveForecasts forecasts = new ReserveForecasts(notices);
        RecordedConditions recorded = new RecordedConditions(history, range);
        List<ConditionDraft> drafts = new ArrayList<>(actual.drafts());
        drafts.addAll(forecasts.drafts());
        drafts.addAll(recorded.drafts());
        List<ConditionRemark> remarks = new ArrayList<>(actual.remarks());
        remarks.addAll(forecasts.remarks());
        remarks.addAll(recorded.remarks());
        List<ConditionDraft> merged = new ArrayList<>(ConditionMerger.merged(drafts));
        if (withDerived) {
            DerivedConditions.addTo(merged, remarks, history, range);
        }

        return within(merged, remarks, range, regions, UnreadNotices.near(history, range));
    }

    private static MarketConditions within(
            List<ConditionDraft> drafts,
            List<ConditionRemark> remarks,
            IntervalRange range,
            List<Region> regions,
            UnreadNotices unread) {
        Predicate<Region> wanted = region -> regions.isEmpty() || regions.contains(region);
        List<Condition> all = drafts.stream()
                .filter(draft -> wanted.test(draft.region))
                .map(draft -> draft.finish(unread))
                .sorted(Condition.IN_TIME_ORDER)
                .toList();
        Stream<ConditionRemark> unclosed = all.stream()
                .filter(condition -> !condition.to().isKnown()
                        && condition.cumulativePrice() == null
                        && !condition.until().isAfter(range.from()))
                .map(condition -> new ConditionRemark(
                        ConditionRemark.Reason.UNCLOSED,
                        condition.kind(),
                        condition.region(),
                        condition.start(),
                        condition.describe() + ". It is not presumed to hold after "
                                + MarketTime.plain(condition.until()) + ".",
                        condition.evidence()));
        Stream<ConditionRemark> during = remarks.stream()
                .filter(remark -> (remark.region() == null || wanted.test(remark.region()))
                        && !remark.at().isBefore(range.from())
                        && !remark.at().isAfter(range.to()))
                .sorted(Comparator.comparing(ConditionRemark::at));
        return new MarketConditions(
                all.stream().filter(condition -> condition.overlaps(range)).toList(),
                Stream.concat(unclosed, during).toList());
    }
}
