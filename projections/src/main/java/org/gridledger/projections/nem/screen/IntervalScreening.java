package org.gridledger.projections.nem.screen;

import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Thresholds;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.text.YesNoUnknown;

/** The automated test for one interval, beside what the record says of its review. */
public final class IntervalScreening {
    private final ReviewHistory review;
    private final ReviewHistory previous;
    private final ScreenInputs before;
    private final ScreenInputs now;
    private final List<AutomatedTest> tests;

    private IntervalScreening(
            Thresholds thresholds,
            ReviewHistory previous,
            ReviewHistory review,
            Map<DispatchInterval, ScreenInputs> runs) {
        this.review = review;
        this.previous = previous;
        this.before = runs.getOrDefault(previous.interval(), ScreenInputs.NOTHING);
        this.now = runs.getOrDefault(review.interval(), ScreenInputs.NOTHING);
        this.tests = now.sources().isEmpty()
                ? List.of()
                : Thresholds.REGIONS.stream()
                        .map(region -> new AutomatedTest(thresholds, review.interval(), region, before, now))
                        .toList();
    }

    /** The intervals of a range whose reviews are wanted, in order. Only a week of events is held at a time. */
    public static Stream<IntervalScreening> during(
            History history, IntervalRange range, Predicate<ReviewHistory> wanted) {
        return range.parts().stream().filter(part -> part.count() > 0).flatMap(part -> {
            IntervalRange withPrevious = IntervalRange.of(part.first().plus(-1), part.last());
            List<ReviewHistory> reviews =
                    ReviewHistories.during(history, withPrevious).toList();
            if (reviews.stream().noneMatch(wanted)) {
                return Stream.empty();
            }
            Map<DispatchInterval, ScreenInputs> runs = ScreenInputs.during(history, withPrevious, reviews);
            return IntStream.range(1, reviews.size())
                    .filter(i -> wanted.test(reviews.get(i)))
                    .mapToObj(
                            i -> new IntervalScreening(history.thresholds(), reviews.get(i - 1), reviews.get(i), runs));
        });
    }

    public ReviewHistory review() {
        return review;
    }

    /** One for each region; none if the ledger holds no results for the interval. */
    List<AutomatedTest> tests() {
        return tests;
    }

    public List<RegionResult> results() {
        return tests.stream().map(AutomatedTest::result).toList();
    }

    public List<RegionResult> fired() {
        return results().stream()
                .filter(result -> result.fires() == YesNoUnknown.YES)
                .toList();
    }

    /** One region flags the interval for all, so "no" needs every region's answer. */
    public YesNoUnknown fires() {
        return tests.isEmpty()
                ? YesNoUnknown.UNKNOWN
                : tests.stream().map(AutomatedTest::fires).reduce(YesNoUnknown.NO, ThreeValuedLogic::or);
    }

    /** The dispatch results that were tested, and the events that show whether there was a review. */
    public List<Evidence> evidence() {
        return Evidence.of(Stream.concat(
                        Stream.concat(before.sources().stream(), now.sources().stream())
                                .map(Supplier::get),
                        review.grounds().stream())
                .toList());
    }

    /** Intervals after a flagged one stay flagged until it is settled, whatever the test says of them. */
    boolean followsAReview() {
        return previous.subjectToReview() == YesNoUnknown.YES;
    }

    /** One of AEMO's tables for a month. */
    record Archive(AemoFile table, YearMonth month) {}

    /** The archives that hold what the test lacked. */
    Set<Archive> wanting() {
        Set<Archive> files = new HashSet<>();
        if (tests.isEmpty()) {
            files.add(archive(AemoFile.DISPATCH_PRICES, review));
            files.add(archive(AemoFile.FLOWS, review));
        }
        for (AutomatedTest result : tests) {
            if (result.fires() == YesNoUnknown.UNKNOWN && result.priceAndFlow() == YesNoUnknown.UNKNOWN) {
                wanting(AemoFile.DISPATCH_PRICES, result.price(), files);
                result.flows().stream()
                        .filter(link -> result.flow() == YesNoUnknown.UNKNOWN)
                        .forEach(link -> wanting(AemoFile.FLOWS, link, files));
            }
            RegionResult.Fcas fcas = result.fcas();
            if (fcas != null && fcas.exceeded() == YesNoUnknown.UNKNOWN) {
                files.add(archive(AemoFile.REGION_TOTALS, review));
            }
        }
        return files;
    }

    private void wanting(AemoFile table, RegionResult.Move move, Set<Archive> files) {
        if (move.before() == null) {
            files.add(archive(table, previous));
        }
        if (move.now() == null) {
            files.add(archive(table, review));
        }
    }

    private static Archive archive(AemoFile table, ReviewHistory review) {
        return new Archive(table, YearMonth.from(review.interval().day()));
    }
}
