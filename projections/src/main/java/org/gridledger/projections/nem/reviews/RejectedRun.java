package org.gridledger.projections.nem.reviews;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.HistoryFunction;
import org.gridledger.projections.IntervalRun;
import org.jspecify.annotations.Nullable;

/** Consecutive intervals whose prices were rejected. */
record RejectedRun(History history, DispatchInterval first, DispatchInterval last) {
    /** Two hours' worth. Were each interval of a run to cite all those before it, an answer would grow as the square of the run. */
    private static final int MAX_CITED_INTERVALS = 24;

    /** For each rejected interval of a day, the first of its run. */
    private record StartsOn(LocalDate day) implements HistoryFunction<Map<DispatchInterval, DispatchInterval>> {
        @Override
        public Map<DispatchInterval, DispatchInterval> apply(History history) {
            IntervalRange range = IntervalRange.ofDay(day);
            Map<DispatchInterval, DispatchInterval> starts = new HashMap<>();
            rejectionsIn(history, range).stream()
                    .map(rejection -> rejection.event().interval())
                    .sorted()
                    .forEach(interval -> {
                        DispatchInterval previous = interval.plus(-1);
                        starts.put(
                                interval,
                                (range.contains(previous) ? starts : startsOn(history, previous.day()))
                                        .getOrDefault(previous, interval));
                    });
            return starts;
        }
    }

    static RejectedRun endingWith(History history, DispatchInterval rejected) {
        return new RejectedRun(history, startsOn(history, rejected.day()).getOrDefault(rejected, rejected), rejected);
    }

    private static Map<DispatchInterval, DispatchInterval> startsOn(History history, LocalDate day) {
        StartsOn starts = new StartsOn(day);
        return history.shared(starts, () -> history.resultOf(starts));
    }

    private static List<Recorded<PriceRejected>> rejectionsIn(History history, IntervalRange range) {
        return history.select(ReviewEvent.TOPIC.during(range), PriceRejected.class);
    }

    /** The last earlier interval that was not rejected. */
    ReviewHistory before() {
        record Before(DispatchInterval first) {}
        return history.shared(new Before(first), () -> ReviewHistories.of(history, first.plus(-1)));
    }

    /** The intervals whose rejections {@link #evidence} leaves out, if any. */
    @Nullable
    IntervalRun uncited() {
        DispatchInterval from = first.plus(1);
        DispatchInterval to = last.plus(1 - MAX_CITED_INTERVALS);
        return to.isBefore(from) ? null : IntervalRun.of(from, to);
    }

    /** The run's rejections, the latest first. Of a long run, only the latest and the very first are given. */
    List<Recorded<PriceRejected>> evidence() {
        IntervalRun uncited = uncited();
        return (uncited == null
                        ? Stream.of(IntervalRange.of(first, last))
                        : Stream.of(
                                IntervalRange.of(first),
                                IntervalRange.of(uncited.lastInterval().plus(1), last)))
                .flatMap(range -> rejectionsIn(history, range).stream())
                .sorted(Comparator.comparing(rejection -> rejection.event().interval(), Comparator.reverseOrder()))
                .toList();
    }
}
