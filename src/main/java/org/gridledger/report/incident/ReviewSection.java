package org.gridledger.report.incident;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.gridledger.document.Cell;
import org.gridledger.document.Table;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.queries.nem.ReviewPresenter;
import org.gridledger.text.Text;

/** The intervals that were subject to review, and what became of their prices. */
final class ReviewSection {
    private ReviewSection() {}

    static void write(ReportData data, SectionText text) {
        if (data.reviews().reviewed().isEmpty()
                && data.reviews().notReviewedIntervals().is(0L)) {
            if (data.reviews().unknownIntervals() > 0) {
                text.notRecorded("whether prices were subject to review, for "
                        + Text.count(data.reviews().unknownIntervals(), "interval"));
            }
            return;
        }
        totals(data, text.subheading("Price reviews"));
        List<IntervalView> listed = new ArrayList<>(data.reviews().reviewed());
        if (listed.size() > SectionText.MAX_ROWS
                && listed.stream().anyMatch(view -> !view.outcome().is(ReviewOutcome.CONFIRMED))) {
            text.paragraph("Intervals whose prices were not confirmed are listed first.");
            listed.sort(
                    Comparator.comparing((IntervalView view) -> !view.outcome().is(ReviewOutcome.REJECTED))
                            .thenComparing(view -> view.outcome().is(ReviewOutcome.CONFIRMED)));
        }
        text.table(reviews(listed));
        text.table(replacements(data.reviews().reviewed()));
        if (listed.stream().anyMatch(view -> view.uncitedRejections() != null)) {
            text.paragraph(
                    "A replaced price rests on every earlier rejection in its run. In a long run, a row cites only the first and the most recent of them.");
        }
    }

    static void totals(ReportData data, SectionText text) {
        ReviewsView reviews = data.reviews();
        int reviewed = reviews.reviewed().size();
        List<String> sentences = new ArrayList<>();
        if (reviewed > 0) {
            Map<String, Long> outcomes = ReviewPresenter.outcomeCounts(reviews.reviewed(), ReviewSection::outcome);
            sentences.add(were(reviews.intervals().map(all -> (long) all.size())) + " subject to review ("
                    + IntervalRun.plain(Qualified.items(reviews.runs())) + "): "
                    + Text.list(outcomes.entrySet().stream()
                            .map(outcome -> outcome.getKey()
                                    + (outcomes.size() == 1
                                            ? ""
                                            : " for " + Text.count(outcome.getValue(), "interval")))
                            .toList())
                    + ".");
        }
        if (!reviews.notReviewedIntervals().is(0L)) {
            sentences.add(were(reviews.notReviewedIntervals()) + " not subject to review.");
        }
        if (reviews.unknownIntervals() > 0) {
            sentences.add("Whether there was a review is not recorded for "
                    + Text.count(reviews.unknownIntervals(), "interval") + ".");
        }
        text.sentence(
                data.times().shortened(String.join(" ", sentences)),
                Evidence.merged(reviews.reviewed().stream().flatMap(view -> view.evidence().stream())));
    }

    private static String outcome(ReviewOutcome outcome) {
        return switch (outcome) {
            case PENDING -> "the decision is pending";
            case CONFIRMED -> "the prices were confirmed";
            case REJECTED -> "the prices were rejected";
            case LAPSED -> "the prices were accepted by default";
            case UNRECORDED -> "the outcome is not recorded";
        };
    }

    private static String were(Qualified<Long> intervals) {
        return Text.capitalised(Qualified.count(intervals, "interval")) + (intervals.is(1L) ? " was" : " were");
    }

    private static Table reviews(List<IntervalView> intervals) {
        Table.Builder<IntervalView> table = Table.of(
                        "Intervals subject to review"
                                + (intervals.stream()
                                                .allMatch(view -> view.prices().matches(Map::isEmpty))
                                        ? " (their prices are not recorded)"
                                        : ", with their prices as they stand ($/MWh)"),
                        intervals)
                .column("Interval", IntervalView::interval)
                .column("Outcome", IntervalView::outcome);
        intervals.stream()
                .flatMap(view -> Qualified.keys(view.prices()).stream())
                .distinct()
                .sorted()
                .forEach(region -> table.column(region.name(), view -> recorded(Qualified.at(view.prices(), region))));
        return table.column("Evidence", view -> Evidence.merged(view.evidence(), view.priceEvidence()))
                .build();
    }

    private static Table replacements(List<IntervalView> intervals) {
        List<Map.Entry<IntervalView, Region>> rows = intervals.stream()
                .filter(view -> view.outcome().is(ReviewOutcome.REJECTED))
                .flatMap(view ->
                        view.publishedPrices().keySet().stream().sorted().map(region -> Map.entry(view, region)))
                .toList();
        return Table.of("Rejected prices and their replacements ($/MWh)", rows)
                .column("Interval", row -> row.getKey().interval())
                .column("Region", Map.Entry::getValue)
                .column(
                        "Published",
                        row -> Cell.dollars(row.getKey().publishedPrices().get(row.getValue())))
                .column("Final", row -> recorded(Qualified.at(row.getKey().prices(), row.getValue())))
                .column("Taken from", row -> row.getKey().replacedFrom())
                .column("Evidence", row -> row.getKey().priceEvidence())
                .build();
    }

    private static Cell recorded(Qualified<BigDecimal> price) {
        return !price.isKnown() && price.doubts().isEmpty() ? Cell.of("not recorded") : Cell.dollars(price);
    }
}
