package org.gridledger.projections.nem.screen;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.Review;
import org.gridledger.projections.nem.reviews.Reviews;
import org.gridledger.text.Answer;

/** The automated test for one interval, beside what the record says of its review. */
public final class Screening {
    private final Review review;
    private final Review previous;
    private final Dispatched before;
    private final Dispatched now;
    private final List<RegionResult> results;

    private Screening(Thresholds thresholds, Review previous, Review review, Map<DispatchInterval, Dispatched> runs) {
        this.review = review;
        this.previous = previous;
        this.before = runs.getOrDefault(previous.interval(), Dispatched.NOTHING);
        this.now = runs.getOrDefault(review.interval(), Dispatched.NOTHING);
        this.results = now.sources().isEmpty()
                ? List.of()
                : Thresholds.REGIONS.stream()
                        .map(region -> new AutomatedTest(thresholds, review.interval(), region, before, now).result())
                        .toList();
    }

    /** The intervals of a range whose reviews are wanted, in order. Only a week of events is held at a time. */
    public static Stream<Screening> during(History history, IntervalRange range, Predicate<Review> wanted) {
        return range.parts().stream().filter(part -> part.count() > 0).flatMap(part -> {
            IntervalRange withPrevious = IntervalRange.of(part.first().plus(-1), part.last());
            List<Review> reviews = Reviews.during(history, withPrevious).toList();
            if (reviews.stream().noneMatch(wanted)) {
                return Stream.empty();
            }
            Map<DispatchInterval, Dispatched> runs = Dispatched.during(history, withPrevious, reviews);
            return IntStream.range(1, reviews.size())
                    .filter(i -> wanted.test(reviews.get(i)))
                    .mapToObj(i -> new Screening(history.thresholds(), reviews.get(i - 1), reviews.get(i), runs));
        });
    }

    public Review review() {
        return review;
    }

    /** One for each region; none if the ledger holds no results for the interval. */
    public List<RegionResult> results() {
        return results;
    }

    public List<RegionResult> fired() {
        return results.stream().filter(result -> result.fires() == Answer.YES).toList();
    }

    /** One region flags the interval for all, so "no" needs every region's answer. */
    public Answer fires() {
        return results.isEmpty()
                ? Answer.UNKNOWN
                : results.stream().map(RegionResult::fires).reduce(Answer.NO, Logic::or);
    }

    /** The dispatch results that were tested, and the events that show whether there was a review. */
    public List<Evidence> evidence() {
        return Evidence.of(Stream.of(before.sources(), now.sources(), review.grounds())
                .flatMap(List::stream)
                .toList());
    }

    /** Intervals after a flagged one stay flagged until it is settled, whatever the test says of them. */
    boolean followsAReview() {
        return previous.subjectToReview() == Answer.YES;
    }

    /** The archives that hold what the test lacked. */
    Set<String> wanting() {
        Set<String> files = new TreeSet<>();
        DispatchInterval interval = review.interval();
        if (results.isEmpty()) {
            return Set.of(AemoFile.DISPATCH_PRICES.holding(interval), AemoFile.FLOWS.holding(interval));
        }
        for (RegionResult result : results) {
            if (result.fires() == Answer.UNKNOWN && result.priceAndFlow() == Answer.UNKNOWN) {
                wanting(AemoFile.DISPATCH_PRICES, result.price(), files);
                result.flows().stream()
                        .filter(link -> result.flow() == Answer.UNKNOWN)
                        .forEach(link -> wanting(AemoFile.FLOWS, link, files));
            }
            if (result.fcas() != null && result.fcas().exceeded() == Answer.UNKNOWN) {
                files.add(AemoFile.REGION_TOTALS.holding(interval));
            }
        }
        return files;
    }

    private void wanting(AemoFile table, RegionResult.Move move, Set<String> files) {
        if (move.before() == null) {
            files.add(table.holding(previous.interval()));
        }
        if (move.now() == null) {
            files.add(table.holding(review.interval()));
        }
    }
}
