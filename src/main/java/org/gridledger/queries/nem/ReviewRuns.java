package org.gridledger.queries.nem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.text.Decimals;
import org.gridledger.text.Text;

/** Consecutive reviewed intervals as one row each, since a month can have hundreds of intervals in a few dozen runs. */
final class ReviewRuns {
    /** A page shows this many rows of a table, so with more the ones that matter must come first. */
    private static final int MAX_IN_TIME_ORDER = 25;

    private static final int MAX_SHOWN = 60;

    private record Run(IntervalRun span, List<IntervalView> intervals) {
        long rejected() {
            return intervals.stream()
                    .filter(view -> view.outcome().is(ReviewOutcome.REJECTED))
                    .count();
        }

        /** The published price that is furthest from zero, which is usually what drew the review. */
        Optional<Map.Entry<Region, BigDecimal>> extreme() {
            return intervals.stream()
                    .flatMap(view -> new TreeMap<>(view.publishedPrices()).entrySet().stream())
                    .max(Comparator.comparing(price -> price.getValue().abs()));
        }

        BigDecimal size() {
            return extreme().map(price -> price.getValue().abs()).orElse(BigDecimal.ZERO);
        }

        List<String> outcomes() {
            return ReviewPresenter.outcomeCounts(intervals, Text::plain).entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey())
                    .toList();
        }
    }

    private ReviewRuns() {}

    static void addTo(Document.Builder document, ReviewsView view) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (IntervalRun run : Qualified.items(view.runs())) {
            int next = first + (int) run.intervals();
            runs.add(new Run(run, view.reviewed().subList(first, next)));
            first = next;
        }
        boolean ranked = runs.size() > MAX_IN_TIME_ORDER;
        if (ranked) {
            runs.sort(Comparator.comparingLong(Run::rejected)
                    .thenComparing(Run::size)
                    .thenComparingLong(run -> run.span.intervals())
                    .reversed());
        }
        List<Run> shown = runs.subList(0, Math.min(runs.size(), MAX_SHOWN));
        document.table(Table.of(
                                ranked
                                        ? "Runs: those with a rejection first, then by their most extreme price"
                                        : "Runs",
                                shown)
                        .column("Intervals ending", run -> run.span.plain())
                        .column("Intervals", run -> run.span.intervals())
                        .column("Outcomes", Run::outcomes)
                        .column(
                                "Most extreme price",
                                run -> run.extreme()
                                        .map(price -> price.getKey() + " " + Decimals.dollars(price.getValue()))
                                        .orElse("unknown"))
                        .column(
                                "Evidence",
                                run -> Evidence.merged(
                                        run.intervals.stream().flatMap(interval -> interval.evidence().stream())))
                        .build())
                .paragraph((shown.size() < runs.size()
                                ? "These are " + shown.size() + " of " + Text.count(runs.size(), "run") + ". "
                                : "")
                        + "CSV and JSON give every interval, as does a shorter range.");
    }
}
