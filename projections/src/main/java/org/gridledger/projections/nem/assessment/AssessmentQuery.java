package org.gridledger.projections.nem.assessment;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.ConclusionRecorded;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.StandingDisputes;
import org.gridledger.projections.nem.assessment.AssessmentView.Conclusion;
import org.gridledger.projections.nem.assessment.AssessmentView.Ground;
import org.gridledger.projections.nem.assessment.AssessmentView.GroundName;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

@Doc("Derive whether an incident was a scheduling error, ground by ground.")
public record AssessmentQuery(String incident) implements Query<AssessmentView> {
    private static final String NOT_IN_THE_WEM =
            "This incident is in the WEM, where the NEM's rule on scheduling errors (National Electricity Rules 3.8.24) does not apply.";

    @Override
    public AssessmentView answer(History history) {
        IncidentOpened opened = history.incident(incident).event();
        if (opened.market() != MarketTime.NEM) {
            return outsideTheNem(history, opened);
        }
        ProcedureGrounds procedures = new ProcedureGrounds(history, opened);
        IncorrectInputGround inputs = new IncorrectInputGround(history, opened.window());
        AffectedIntervals affected = AffectedIntervals.of(history, procedures.declarations(), inputs.rejected());
        Verdict verdict = verdict(
                !inputs.rejected().isEmpty() || !procedures.declarations().isEmpty(),
                procedures.isRuledOut(),
                () -> inputs.missing().isEmpty());
        List<String> missing = Stream.concat(procedures.missing().stream(), inputs.missing().stream())
                .toList();
        List<Ground> grounds = Stream.of(
                        procedures.ground(GroundName.PANEL_DETERMINATION),
                        procedures.ground(GroundName.AEMO_DECLARATION),
                        inputs.ground(incident))
                .map(ground -> ground.disputedBy(StandingDisputes.doubts(history, ground.evidence().stream())))
                .toList();
        Qualified<Verdict> qualified = new Qualified<>(verdict, disputes(verdict, grounds));
        return new AssessmentView(
                history.position(),
                incident,
                qualified,
                grounds,
                procedures.checks().checks(),
                verdict == Verdict.UNDETERMINED ? missing : List.of(),
                new Qualified<>(IntervalRun.count(affected.runs()), bounds(verdict, affected))
                        .with(qualified.doubts())
                        .with(procedures.unread().disputes()),
                affected.undecided(),
                affected.runs(),
                conclusion(history, incident),
                true,
                affected.outside(opened.window()),
                Stream.concat(
                                procedures.declarations().stream()
                                        .map(declared -> SchedulingError.of(
                                                declared,
                                                new Qualified<>(
                                                        YesNoUnknown.YES,
                                                        procedures.unread().disputes()),
                                                List.of())),
                                SchedulingError.of(inputs.rejections()).stream())
                        .toList(),
                procedures.checks().conflicts());
    }

    /** One undisputed ground is enough for a scheduling error. A verdict of none rests on all three. */
    private static List<Doubt> disputes(Verdict verdict, List<Ground> grounds) {
        List<List<Doubt>> ofGrounds = grounds.stream()
                .filter(ground ->
                        verdict == Verdict.NO_SCHEDULING_ERROR || ground.met().is(YesNoUnknown.YES))
                .map(ground -> ground.met().doubts())
                .toList();
        return verdict == Verdict.SCHEDULING_ERROR && ofGrounds.contains(List.of())
                ? List.of()
                : ofGrounds.stream().flatMap(List::stream).toList();
    }

    private static List<Doubt> bounds(Verdict verdict, AffectedIntervals affected) {
        if (verdict == Verdict.UNDETERMINED) {
            return List.of(Doubt.atLeast(
                    "Whether there was a scheduling error is undetermined, so any interval may have been affected.",
                    List.of()));
        }
        return affected.undecided() == 0
                ? List.of()
                : List.of(Doubt.atLeast(
                        "The constraint results that would show whether they were affected are not recorded for "
                                + Text.count(affected.undecided(), "declared interval") + ".",
                        List.of()));
    }

    private AssessmentView outsideTheNem(History history, IncidentOpened opened) {
        ProcedureChecks checks = new ProcedureChecks(history, opened);
        return new AssessmentView(
                history.position(),
                incident,
                Qualified.exact(Verdict.UNDETERMINED),
                Stream.of(GroundName.values())
                        .map(name -> new Ground(
                                name, YesNoUnknown.UNKNOWN, "The NEM's rule does not apply in the WEM.", List.of()))
                        .toList(),
                checks.checks(),
                List.of(NOT_IN_THE_WEM),
                new Qualified<>(0L, List.of(Doubt.atLeast(NOT_IN_THE_WEM, List.of()))),
                0,
                List.of(),
                conclusion(history, incident),
                false,
                0,
                List.of(),
                checks.conflicts());
    }

    static @Nullable Conclusion conclusion(History history, String incident) {
        return history.select(Tag.stream(IncidentEvent.streamOf(incident)), ConclusionRecorded.class).stream()
                .reduce((earlier, later) -> later)
                .map(last -> new Conclusion(last.event().verdict(), List.of(Evidence.of(last))))
                .orElse(null);
    }

    /** The verdict alone, reading no more of the window than it takes. */
    public static Verdict verdict(History history, IncidentOpened incident) {
        if (incident.market() != MarketTime.NEM) {
            return Verdict.UNDETERMINED;
        }
        IntervalRange window = incident.window();
        ProcedureGrounds procedures = new ProcedureGrounds(history, incident);
        boolean priceRejected = !history.select(ReviewEvent.TOPIC.during(window), PriceRejected.class)
                .isEmpty();
        return verdict(
                priceRejected || !procedures.declarations().isEmpty(),
                procedures.isRuledOut(),
                () -> everyIntervalCleared(history, window) == YesNoUnknown.YES);
    }

    /** One ground makes a scheduling error. There was none only if every ground is ruled out. */
    public static Verdict verdict(
            boolean aGroundIsMet, boolean declarationRuledOut, BooleanSupplier everyIntervalCleared) {
        if (aGroundIsMet) {
            return Verdict.SCHEDULING_ERROR;
        }
        return declarationRuledOut && everyIntervalCleared.getAsBoolean()
                ? Verdict.NO_SCHEDULING_ERROR
                : Verdict.UNDETERMINED;
    }

    /** Whether the record settles every review of a window in which no price was rejected. Unknown while one is pending. */
    public static YesNoUnknown everyIntervalCleared(History history, IntervalRange window) {
        if (window.count() == 0) {
            return YesNoUnknown.NO;
        }
        ReviewHistory last = ReviewHistories.of(history, window.last());
        if (!last.isCleared()) {
            return last.outcome() == ReviewOutcome.PENDING ? YesNoUnknown.UNKNOWN : YesNoUnknown.NO;
        }
        IncorrectInputGround inputs = new IncorrectInputGround(history, window);
        return inputs.missing().isEmpty()
                ? YesNoUnknown.YES
                : inputs.hasPendingReview() ? YesNoUnknown.UNKNOWN : YesNoUnknown.NO;
    }
}
