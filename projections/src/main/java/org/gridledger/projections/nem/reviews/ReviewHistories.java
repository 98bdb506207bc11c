package org.gridledger.projections.nem.reviews;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Event;
import org.gridledger.events.NoticeEvent.OtherReviewAnnounced;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.ReviewsAttested;
import org.gridledger.log.SpanIndex;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;

/** Gathers what bears on each interval's review. */
public final class ReviewHistories {

    private ReviewHistories() {}

    public static ReviewHistory of(History history, DispatchInterval interval) {
        return within(history, IntervalRange.of(interval)).get(0);
    }

    /** The same, for a caller who has already read the interval's prices. */
    public static ReviewHistory of(
            History history,
            DispatchInterval interval,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> prices) {
        return within(history, IntervalRange.of(interval), prices).get(0);
    }

    /** A review for every interval of a range, in order. Only a week of events is held at a time. */
    public static Stream<ReviewHistory> during(History history, IntervalRange range) {
        return range.parts().stream().flatMap(part -> within(history, part).stream());
    }

    /** Whether a range has no price and no word on any review, known or not. */
    public static boolean isBlank(History history, IntervalRange range) {
        return range.count() > 1
                && Stream.of(DispatchEvent.PRICES, ReviewEvent.TOPIC)
                        .noneMatch(topic -> history.log().holdsAny(topic.during(range)));
    }

    /** The reviews that something says happened. This reads far fewer events than {@link #during}. */
    public static List<ReviewHistory> flagged(History history, IntervalRange range) {
        Set<DispatchInterval> intervals = new TreeSet<>();
        for (Recorded<ReviewEvent> recorded : history.select(ReviewEvent.TOPIC.during(range), ReviewEvent.class)) {
            if (recorded.event() instanceof ReviewEvent.Step step) {
                intervals.add(step.interval());
            } else if (recorded.event() instanceof ReviewsAttested attested) {
                attested.reviewed().stream()
                        .filter(range::contains)
                        .filter(attested.rangeCounted()::contains)
                        .forEach(intervals::add);
            }
        }
        return ofEach(history, intervals);
    }

    /** The reviews that ended in a rejection. */
    public static List<ReviewHistory> rejected(History history, IntervalRange range) {
        return ofEach(
                history,
                history.select(ReviewEvent.TOPIC.during(range), ReviewEvent.PriceRejected.class).stream()
                        .map(rejection -> rejection.event().interval())
                        .toList());
    }

    /** The reviews of some intervals, in order. Consecutive ones are read together. */
    private static List<ReviewHistory> ofEach(History history, Collection<DispatchInterval> intervals) {

        List<IntervalRun> runs = new ArrayList<>();
        new TreeSet<>(intervals).forEach(interval -> IntervalRun.extend(runs, interval));
        return runs.stream().flatMap(run -> during(history, run.range())).toList();
    }

    private static List<ReviewHistory> within(History history, IntervalRange range) {
        return within(history, range, MarketResults.prices(history, range));
    }

    private static List<ReviewHistory> within(
            History history,
            IntervalRange range,
            SortedMap<DispatchInterval, PublishedRows<Region, RegionPrice>> prices) {
        List<Recorded<Event>> events = history.select(ReviewEvent.TOPIC.during(range), Event.class);
        Map<DispatchInterval, List<Recorded<ReviewEvent.Step>>> steps =
                Recorded.only(ReviewEvent.Step.class, events).stream()
                        .collect(Collectors.groupingBy(step -> step.event().interval()));
        Recorded.only(OtherReviewAnnounced.class, events)
                .forEach(other -> steps.computeIfPresent(
                        other.event().interval(),
                        (interval, own) -> own.stream().allMatch(ReviewHistories::isConfirmingNotice) ? null : own));
        SpanIndex<Recorded<ReviewsAttested>> attestations = new SpanIndex<>();
        for (Recorded<ReviewsAttested> attested : Recorded.only(ReviewsAttested.class, events)) {
            IntervalRange counted = attested.event().rangeCounted();
            attestations.add(counted.from().toEpochSecond() + 1, counted.to().toEpochSecond(), attested);
        }

        return range.intervals().stream()
                .map(interval -> new ReviewHistory(
                        history,
                        interval,
                        steps.getOrDefault(interval, List.of()),
                        attestations.overlapping(interval.endSecond(), interval.endSecond()),
                        prices.getOrDefault(interval, PublishedRows.none())))
                .toList();
    }

    /** Such a notice names no grounds, so after a review on other grounds it shows no review under 3.9.2B. */
    private static boolean isConfirmingNotice(Recorded<ReviewEvent.Step> step) {
        return step.event() instanceof ReviewEvent.PriceConfirmed
                && step.event().notice() != null;
    }
}
