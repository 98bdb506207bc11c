package org.gridledger.queries.nem;

import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.reviews.IntervalView;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.projections.nem.reviews.ReviewsView;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** Price reviews, in words. */
public final class ReviewPresenter {
    private ReviewPresenter() {}

    public static Document interval(IntervalView view) {
        DispatchInterval interval = view.interval();
        Document.Builder document = Document.titled("Interval " + interval.plain() + " (the five minutes from "
                        + MarketTime.clock(interval.start()) + ")")
                .sheet(table(List.of(view)))
                .paragraph(answer(view), view.evidence());
        if (!view.conflictingEvidence().isEmpty()) {
            document.paragraph(
                    "Another source says that it was not. A record of a review outranks that.",
                    view.conflictingEvidence());
        }
        if (view.replacedFrom() != null) {
            document.paragraph("The prices of interval " + view.replacedFrom().plain() + " replace the rejected ones.");
        }
        SortedSet<Region> regions = new TreeSet<>(view.prices().keySet());
        regions.addAll(view.publishedPrices().keySet());
        return document.table(
                        Table.of("Dispatch prices ($/MWh)", regions)
                                .column("Region", region -> region)
                                .column(
                                        "Published",
                                        region -> Cell.dollars(
                                                view.publishedPrices().get(region)))
                                .column(
                                        view.outcome() == ReviewOutcome.PENDING ? "Current" : "Final",
                                        region -> Cell.dollars(view.prices().get(region)))
                                .build(),
                        "No prices are recorded.")
                .table(invocations(view.invocations()), "No constraint set is recorded as in force.")
                .evidence(Stream.concat(
                        Stream.of(view.evidence(), view.conflictingEvidence(), view.priceEvidence())
                                .flatMap(List::stream),
                        view.invocations().stream().flatMap(invocation -> invocation.evidence().stream())))
                .build();
    }

    /** The answer and the outcome, as a sentence or two. */
    public static String answer(IntervalView view) {
        ReviewOutcome outcome = view.outcome();
        if (outcome != null) {
            return "Subject to review: yes. "
                    + switch (outcome) {
                        case PENDING ->
                            "The review is pending: no decision is recorded, and AEMO's 30 minutes have not passed.";
                        case CONFIRMED -> "The prices were confirmed.";
                        case REJECTED -> "The prices were rejected for a manifestly incorrect input.";
                        case LAPSED ->
                            "The review lapsed: the 30 minutes passed with no decision, so the prices were accepted.";
                        case UNRECORDED ->
                            "The outcome is unrecorded: the 30 minutes have passed, and the ledger holds no decision.";
                    };
        }
        return view.subjectToReview() == YesNoUnknown.NO
                ? "Subject to review: no."
                : "Subject to review: unknown. The ledger holds nothing that says either way. To settle it, "
                        + settle(Objects.requireNonNull(view.settledBy()));
    }

    public static Document reviews(ReviewsView view) {
        String about = view.incident() != null ? view.incident() : MarketTime.span(view.from(), view.to());
        Document.Builder document = Document.titled("Price reviews: " + about)
                .detail(
                        "Subject to review",
                        Text.count(view.intervals().size(), "interval")
                                + (view.runs().isEmpty()
                                        ? ""
                                        : " in " + Text.count(view.runs().size(), "run")))
                .detail("Not subject to review", Text.count(view.notReviewedIntervals(), "interval"))
                .detail("Unknown", Text.count(view.unknownIntervals(), "interval"))
                .table(table(view.intervals()));
        List<String> unrevoked = view.intervals().stream()
                .flatMap(interval -> interval.invocations().stream()
                        .filter(invocation -> invocation.isOnlyPresumedIn(interval.interval())))
                .map(SetInvocation::set)
                .distinct()
                .toList();
        if (!unrevoked.isEmpty()) {
            document.paragraph("Invoked with no revocation on record, and so not certainly still in force: "
                    + Text.list(unrevoked) + ".");
        }
        if (view.settledBy() != null) {
            document.paragraph("Unknown: " + IntervalRun.plain(view.unknownRuns()) + ". To settle the first, "
                    + settle(view.settledBy()));
        }
        return document.build();
    }

    /** The archive may be in the ledger already, as a copy that someone filtered. */
    private static String settle(String settledBy) {
        return "import " + settledBy + (settledBy.endsWith(".zip") ? ", uncut." : ".");
    }

    public static Table invocations(List<SetInvocation> invocations) {
        return Table.of("Constraint sets", invocations)
                .column("Set", SetInvocation::set)
                .column("In force", SetInvocation::span)
                .column("Evidence", SetInvocation::evidence)
                .build();
    }

    /** A row for each interval, with a column for each region's final price, and its published one where any differ. */
    public static Table table(List<IntervalView> intervals) {
        Table.Builder<IntervalView> table = Table.of("", intervals)
                .column("Interval", IntervalView::interval)
                .column("Reviewed", IntervalView::subjectToReview)
                .column("Outcome", IntervalView::outcome);
        SortedSet<Region> regions = new TreeSet<>();
        intervals.forEach(view ->
                Stream.of(view.prices(), view.publishedPrices()).forEach(prices -> regions.addAll(prices.keySet())));
        boolean changed = intervals.stream().anyMatch(view -> !view.prices().equals(view.publishedPrices()));
        for (Region region : regions) {
            if (changed) {
                table.column(
                        region + " published",
                        view -> Cell.dollars(view.publishedPrices().get(region)));
            }
            table.column(
                    region + (changed ? " final" : ""),
                    view -> Cell.dollars(view.prices().get(region)));
        }
        return table.column("Constraint sets", IntervalView::constraintSets)
                .column("Evidence", IntervalView::evidence)
                .build();
    }
}
