package org.gridledger.queries.nem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.document.Cell;
import org.gridledger.document.Document;
import org.gridledger.document.Table;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.TradingInterval;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Finding;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.assessment.SchedulingError;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** Price reviews, in words. */
public final class ReviewPresenter {
    /** More reviewed intervals than this are shown as runs. */
    private static final int MAX_INTERVALS_LISTED = 12;

    private ReviewPresenter() {}

    public static Document interval(IntervalView view) {
        DispatchInterval interval = view.interval();
        Document.Builder document = Document.titled("Interval " + interval.plain() + " (the five minutes from "
                        + MarketTime.clock(interval.start()) + ")")
                .sheet(table(Qualified.exact(List.of(view))))
                .paragraph(answer(view), view.evidence());

        if (view.deadline().isKnown()) {
            document.paragraph(deadline(view));
        }
        Qualified.items(view.schedulingErrors()).stream()
                .filter(error -> error.ground() != AssessmentView.GroundName.MANIFESTLY_INCORRECT_INPUT)
                .forEach(error -> document.paragraph(declared(error), error.evidence()));
        view.fcasDeterminations().forEach(found -> document.paragraph(found.message(), found.evidence()));
        view.conflicts()
                .forEach(conflict ->
                        document.paragraph("Conflicting evidence. " + conflict.message(), conflict.evidence()));
        if (view.replacedFrom() != null) {
            document.paragraph("The prices of interval " + view.replacedFrom().plain() + " replace the rejected ones.");
        }
        uncitedRejections(view).ifPresent(document::paragraph);
        SortedSet<Region> regions = new TreeSet<>(Qualified.keys(view.prices()));
        regions.addAll(view.publishedPrices().keySet());
        return document.table(
                        Table.of("Dispatch prices ($/MWh)", regions)
                                .column("Region", region -> region)
                                .column(
                                        "Published",
                                        region -> Cell.dollars(
                                                view.publishedPrices().get(region)))
                                .column(
                                        view.outcome().is(ReviewOutcome.PENDING) ? "Current" : "Final",
                                        region -> Cell.dollars(Qualified.at(view.prices(), region)))
                                .build(),
                        view.priceEvidence().isEmpty()
                                ? "No dispatch price is recorded."
                                : "The record does not settle a dispatch price.")
                .table(Table.of(
                                "Spot prices ($/MWh), "
                                        + TradingInterval.holding(interval).minutes() + " minutes to "
                                        + MarketTime.clock(TradingInterval.holding(interval)
                                                .end()),
                                spotRegions(view))
                        .column("Region", region -> region)
                        .column("Spot price", region -> Cell.dollars(Qualified.at(view.spotPrices(), region)))
                        .build())
                .table(fcasPrices(view))
                .table(Table.of("Market conditions", view.conditions())
                        .column("Condition", Condition::label)
                        .column("Region", Condition::region)
                        .column("Period", Condition::period)
                        .column("Evidence", Condition::evidence)
                        .build())
                .table(
                        invocations(view.invocations()),
                        view.constraintSets().text(none -> "No constraint set is recorded as in force") + ".")
                .table(Table.of(
                                "Invoked long before with no revocation on record, and not presumed in force",
                                view.unclosedInvocations())
                        .column("Set", SetInvocation::set)
                        .column("First interval", SetInvocation::firstInterval)
                        .column("Evidence", SetInvocation::evidence)
                        .build())
                .bullets(
                        view.earlierUnclosedInvocations() == 0
                                ? List.of()
                                : List.of("Not listed: " + Text.count(view.earlierUnclosedInvocations(), "invocation")
                                        + " from before interval "
                                        + view.unclosedListedFrom().plain() + " with no revocation on record."))
                .evidence(Stream.of(
                                Stream.of(
                                        view.evidence(),
                                        view.conflictingEvidence(),
                                        view.priceEvidence(),
                                        view.spotPriceEvidence()),
                                view.invocations().stream().map(SetInvocation::evidence),
                                view.unclosedInvocations().stream().map(SetInvocation::evidence),
                                Qualified.items(view.schedulingErrors()).stream()
                                        .map(SchedulingError::evidence),
                                Qualified.items(view.conditions()).stream().map(Condition::evidence),
                                view.fcasDeterminations().stream().map(FcasDetermination::evidence),
                                view.conflicts().stream().map(Finding::evidence))
                        .flatMap(lists -> lists.flatMap(List::stream)))
                .build();
    }

    private static Table fcasPrices(IntervalView view) {
        Set<Region> regions = Qualified.keys(view.fcasPrices());
        SortedSet<String> services = new TreeSet<>();
        regions.forEach(region -> services.addAll(Qualified.keys(Qualified.at(view.fcasPrices(), region))));
        Table.Builder<String> table = Table.of(
                        "FCAS prices ($/MW)", view.fcasPrices().map(any -> List.copyOf(services)))
                .column("Service", service -> service);
        regions.forEach(region -> table.column(
                region.name(),
                service ->
                        Cell.dollars(Qualified.at(Qualified.at(view.fcasPrices().undisputed(), region), service))));
        return table.build();
    }

    /** Says what the evidence for an interval's prices leaves out, if anything. */
    public static Optional<String> uncitedRejections(IntervalView view) {
        return Optional.ofNullable(view.uncitedRejections())
                .map(run -> "The prices also rest on the rejection of "
                        + Text.count(run.intervals(), "earlier interval") + " (" + run.plain()
                        + "), which the evidence here leaves out. The price reviews list each one.");
    }

    /** How many intervals had each outcome, by its words with their doubts, in the order of the outcomes. */
    public static Map<String, Long> outcomeCounts(List<IntervalView> intervals, Function<ReviewOutcome, String> words) {
        return intervals.stream()
                .map(IntervalView::outcome)
                .sorted(Qualified.byValue())
                .collect(Collectors.groupingBy(
                        outcome -> outcome.text(words), LinkedHashMap::new, Collectors.counting()));
    }

    /** None where the spot prices are only the dispatch prices over again. */
    private static Set<Region> spotRegions(IntervalView view) {
        return view.spotPriceEvidence().equals(view.priceEvidence()) ? Set.of() : Qualified.keys(view.spotPrices());
    }

    private static String deadline(IntervalView view) {
        DispatchInterval first = Objects.requireNonNull(view.batchStart());
        return "The time to reject " + (view.outcome().is(ReviewOutcome.PENDING) ? "runs" : "ran") + " out at "
                + view.deadline().text(MarketTime::plain)
                + (first.equals(view.interval())
                        ? "."
                        : ", with that of interval " + first.plain() + ", the first of its batch.")
                + (view.deadlineIsLatestPossible()
                        ? " Whether the interval before the batch was reviewed is not on record."
                        : "")
                + (view.minutesConfirmedLate() == null
                        ? ""
                        : " The prices were confirmed " + Text.count(view.minutesConfirmedLate(), "minute")
                                + " after that.");
    }

    private static String declared(SchedulingError error) {
        return (error.ground() == AssessmentView.GroundName.AEMO_DECLARATION
                        ? "AEMO declared"
                        : "The dispute resolution panel determined")
                + " a scheduling error that "
                + error.affected()
                        .text(affected ->
                                (affected == YesNoUnknown.YES ? "affected" : "may have affected") + " this interval")
                + (error.regions().isEmpty() ? "" : " in " + Text.list(error.regions()))
                + (error.incident() == null ? "." : " (recorded in incident " + error.incident() + ").")
                + (error.affected().is(YesNoUnknown.YES)
                        ? ""
                        : " The constraint results that would tell are not recorded.");
    }

    /** The answer and the outcome, as a sentence or two. */
    public static String answer(IntervalView view) {
        String answer = "Subject to review: " + view.subjectToReview().text(Text::plain) + ".";
        if (view.outcome().isKnown()) {
            return answer + " " + view.outcome().text(outcome -> outcome(outcome, view)) + ".";
        }
        return view.settledBy() == null
                ? answer
                : answer + " The ledger holds nothing that says either way. To settle it, " + settle(view.settledBy());
    }

    private static String outcome(ReviewOutcome outcome, IntervalView view) {
        return switch (outcome) {
            case PENDING -> "The review is pending: no decision is recorded, and AEMO's 30 minutes have not passed";
            case CONFIRMED ->
                view.acceptedAtDeadline()
                        ? "The prices were confirmed as the 30 minutes ran out, which happens automatically"
                        : "The prices were confirmed";
            case REJECTED -> "The prices were rejected for a manifestly incorrect input";
            case LAPSED -> "The review lapsed: the 30 minutes passed with no decision, so the prices were accepted";
            case UNRECORDED ->
                "The outcome is unrecorded: the 30 minutes have passed, and the ledger holds no decision";
        };
    }

    public static Document reviews(ReviewsView view) {
        String about = view.incident() != null ? view.incident() : MarketTime.span(view.from(), view.to());
        Document.Builder document = Document.titled("Price reviews: " + about)
                .detail(
                        "Subject to review",
                        view.intervals()
                                .text(reviewed -> Text.count(reviewed.size(), "interval")
                                        + (reviewed.isEmpty()
                                                ? ""
                                                : " in "
                                                        + Text.count(
                                                                Qualified.items(view.runs())
                                                                        .size(),
                                                                "run"))))
                .detail("Not subject to review", Qualified.count(view.notReviewedIntervals(), "interval"))
                .detail("Unknown", Text.count(view.unknownIntervals(), "interval"))
                .sheet(
                        view.reviewed().isEmpty() && !view.unknownRuns().isEmpty()
                                ? unknown(view)
                                : table(view.intervals()));
        if (view.reviewed().size() <= MAX_INTERVALS_LISTED) {
            document.table(table(Qualified.exact(view.reviewed())));
        } else {
            ReviewRuns.addTo(document, view);
            document.table(table(Qualified.exact(view.reviewed().stream()
                            .filter(interval -> interval.outcome().is(ReviewOutcome.REJECTED))
                            .toList()))
                    .captioned("Rejected intervals"));
        }
        List<String> unrevoked = view.reviewed().stream()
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

    /** With no review to list, a row for each run that is unknown, under the usual headings. */
    private static Table unknown(ReviewsView view) {
        List<String> columns = table(view.intervals()).columns();
        return new Table(
                "",
                columns,
                view.unknownRuns().stream()
                        .map(run -> Stream.concat(
                                        Stream.of(
                                                Cell.of(run.firstInterval()),
                                                Cell.of(YesNoUnknown.UNKNOWN)
                                                        .standingFor(List.of(Doubt.partial(
                                                                "unknown for " + Text.count(run.intervals(), "interval")
                                                                        + ", " + run.plain(),
                                                                "")))),
                                        Stream.generate(() -> Cell.EMPTY))
                                .limit(columns.size())
                                .toList())
                        .toList());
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
    public static Table table(Qualified<List<IntervalView>> listed) {
        List<IntervalView> intervals = Qualified.items(listed);
        Table.Builder<IntervalView> table = Table.of("", listed)
                .column("Interval", view -> Cell.named("interval", view.interval()))
                .column("Reviewed", IntervalView::subjectToReview)
                .column("Outcome", IntervalView::outcome);
        SortedSet<Region> regions = new TreeSet<>();
        for (IntervalView view : intervals) {
            regions.addAll(Qualified.keys(view.prices()));
            regions.addAll(view.publishedPrices().keySet());
        }
        boolean changed = intervals.stream().anyMatch(view -> !view.prices().is(view.publishedPrices()));
        for (Region region : regions) {
            if (changed) {
                table.column(
                        region + " published",
                        view -> Cell.dollars(view.publishedPrices().get(region)));
            }
            table.column(region + (changed ? " final" : ""), view -> Cell.dollars(Qualified.at(view.prices(), region)));
        }
        return table.column("Constraint sets", IntervalView::constraintSets)
                .column("Evidence", IntervalView::evidence)
                .build();
    }
}
