package org.gridledger.projections.nem.reviews;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.text.YesNoUnknown;

/**
 * Finds the batch that a flagged interval is reviewed in (SO_OP_3705, 16.2 and 16.3). A batch is a flagged interval and
 * up to five that follow it before it is settled. They share the first one's 30 minutes, and a longer run of flagged
 * intervals is batches laid end to end.
 */
public final class ReviewBatches {
    private static final int MAX_FOLLOWERS = 5;

    /** Prices come out, and a batch times out, within the first minute of an interval. */
    private static final Duration TOLERANCE = Duration.ofMinutes(1);

    private final History history;
    private final NavigableMap<DispatchInterval, ReviewHistory> read;
    private final NavigableMap<DispatchInterval, ReviewHistory> firstOfBatch;

    private ReviewBatches(
            History history,
            NavigableMap<DispatchInterval, ReviewHistory> read,
            NavigableMap<DispatchInterval, ReviewHistory> firstOfBatch) {
        this.history = history;
        this.read = read;
        this.firstOfBatch = firstOfBatch;
    }

    public static ReviewBatches of(History history) {
        return history.shared(ReviewBatches.class, () -> new ReviewBatches(history, new TreeMap<>(), new TreeMap<>()));
    }

    /** Hands the batches found so far to a later history, which knows nothing new of the intervals that end before a second. */
    public void carryOverTo(History later, long changedFromSecond) {
        for (NavigableMap<DispatchInterval, ReviewHistory> kept : List.of(read, firstOfBatch)) {
            while (!kept.isEmpty() && kept.lastKey().endSecond() >= changedFromSecond) {
                kept.pollLastEntry();
            }
        }
        later.shared(ReviewBatches.class, () -> new ReviewBatches(later, read, firstOfBatch));
    }

    /** The review whose 30 minutes a flagged interval shares, which may be its own. */
    ReviewHistory firstOfBatch(ReviewHistory review) {
        // The next interval of a run will look back at this one.
        read.putIfAbsent(review.interval(), review);
        // Walk back to an interval whose batch is known or must start with it, then work forwards.
        Deque<ReviewHistory> run = new ArrayDeque<>();
        ReviewHistory earlier = review;
        while (earlier != null && !firstOfBatch.containsKey(earlier.interval())) {
            run.push(earlier);
            earlier = unsettledBefore(earlier).orElse(null);
        }
        ReviewHistory first = earlier == null ? null : firstOfBatch.get(earlier.interval());
        for (ReviewHistory next : run) {
            boolean joins = first != null
                    && !next.interval().isAfter(first.interval().plus(MAX_FOLLOWERS))
                    && wasStillOpen(first, next);
            first = joins ? first : next;
            firstOfBatch.put(next.interval(), first);
        }
        return Objects.requireNonNull(first);
    }

    /** Whether the record shows that a batch began with this interval, and not with one before it. */
    boolean isKnownToStartWith(ReviewHistory first) {
        return at(first.interval().plus(-1)).subjectToReview() != YesNoUnknown.UNKNOWN;
    }

    /** The nearest earlier flagged interval, if its review was still open. An interval that is not on record is passed over. */
    private Optional<ReviewHistory> unsettledBefore(ReviewHistory review) {
        return IntStream.rangeClosed(1, MAX_FOLLOWERS)
                .mapToObj(back -> at(review.interval().plus(-back)))
                .filter(earlier -> earlier.subjectToReview() != YesNoUnknown.UNKNOWN)
                .findFirst()
                .filter(earlier -> earlier.subjectToReview() == YesNoUnknown.YES && wasStillOpen(earlier, review));
    }

    /** Two that were decided together were in one batch, even if that was in the first minute of the later one. */
    private static boolean wasStillOpen(ReviewHistory earlier, ReviewHistory later) {
        OffsetDateTime settled = earlier.settledAt().orElse(null);
        return settled == null
                || settled.isAfter(later.interval().start().plus(TOLERANCE))
                || later.settledAt()
                        .filter(own -> Duration.between(settled, own).abs().compareTo(TOLERANCE) <= 0)
                        .isPresent();
    }

    private ReviewHistory at(DispatchInterval interval) {
        if (!read.containsKey(interval)) {
            ReviewHistories.during(history, IntervalRange.of(interval.plus(-MAX_FOLLOWERS), interval))
                    .forEach(review -> read.put(review.interval(), review));
        }
        return Objects.requireNonNull(read.get(interval));
    }
}
