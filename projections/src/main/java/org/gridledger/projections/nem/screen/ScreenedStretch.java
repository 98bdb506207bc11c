package org.gridledger.projections.nem.screen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.prices.MarketResults;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.summaries.CheckedStretch;

/**
 * One interval's automated test, and how many intervals it stands for. That is more than one only for those of a day whose
 * prices, as its stored summary shows, all moved too little to fire the test, and those of a week with nothing recorded.
 */
public record ScreenedStretch(IntervalScreening screening, int intervals) {
    /** With more moves than this, reading a whole day is quicker than reading each. */
    private static final int MAX_MOVES_A_DAY = 48;

    /** Accounts for every wanted interval of a range. Those that fire come in order, each by itself. */
    public static Stream<ScreenedStretch> during(
            History history, IntervalRange range, Predicate<ReviewHistory> wanted) {
        boolean builtIn = history.thresholds().added().isEmpty();
        return CheckedStretch.split(
                        history,
                        range,
                        (day, checks) -> builtIn
                                && checks.oneReviewStatus()
                                && checks.priceMoves() != null
                                && checks.priceMoves().cardinality() <= MAX_MOVES_A_DAY)
                .stream()
                .flatMap(stretch -> stretch.checks() == null
                        ? stretch.range().parts().stream().flatMap(part -> ofWeek(history, part, wanted))
                        : ofDay(
                                history,
                                stretch.range().first(),
                                Objects.requireNonNull(stretch.checks().priceMoves()),
                                wanted));
    }

    /** Every interval of a week with nothing recorded is unknown. Its two ends name every archive that would settle it. */
    private static Stream<ScreenedStretch> ofWeek(
            History history, IntervalRange week, Predicate<ReviewHistory> wanted) {
        return ReviewHistories.isBlank(history, week)
                        && MarketResults.flows(history, week).isEmpty()
                        && MarketResults.totals(history, week).isEmpty()
                ? Stream.concat(
                        each(history, IntervalRange.of(week.first()), wanted, 1),
                        each(history, IntervalRange.of(week.last()), wanted, Math.toIntExact(week.count() - 1)))
                : each(history, week, wanted, 1);
    }

    /** The first steady interval stands for them all. A jump and its return are neighbours, and are read together. */
    private static Stream<ScreenedStretch> ofDay(
            History history, DispatchInterval first, BitSet moves, Predicate<ReviewHistory> wanted) {
        int steadySlot = moves.nextClearBit(0);
        DispatchInterval steady = first.plus(steadySlot);
        int steadyCount = DispatchInterval.PER_DAY - moves.cardinality();
        List<IntervalRun> runs = new ArrayList<>();
        IntStream.concat(moves.stream(), IntStream.of(steadySlot))
                .sorted()
                .forEach(slot -> IntervalRun.extend(runs, first.plus(slot)));
        return runs.stream()
                .flatMap(run -> IntervalScreening.during(history, run.range(), wanted))
                .map(screening -> new ScreenedStretch(
                        screening, screening.review().interval().equals(steady) ? steadyCount : 1));
    }

    private static Stream<ScreenedStretch> each(
            History history, IntervalRange range, Predicate<ReviewHistory> wanted, int intervals) {
        return IntervalScreening.during(history, range, wanted)
                .map(screening -> new ScreenedStretch(screening, intervals));
    }
}
