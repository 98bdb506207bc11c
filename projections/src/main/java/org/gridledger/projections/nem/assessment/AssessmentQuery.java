package org.gridledger.projections.nem.assessment;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.Declarer;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;

@Doc("Derive whether an incident was a scheduling error, ground by ground.")
public record AssessmentQuery(String incident) implements Query<AssessmentView> {

    @Override
    public AssessmentView answer(History history) {
        IncidentOpened opened = history.incident(incident).event();
        ProcedureGrounds procedures = ProcedureGrounds.of(history, incident);
        IncorrectInputGround inputs = new IncorrectInputGround(history, opened.window());
        AffectedIntervals affected = AffectedIntervals.of(history, procedures.declarations(), inputs.rejected());
        Verdict verdict = verdict(
                procedures, !inputs.rejected().isEmpty(), () -> inputs.missing().isEmpty());
        List<String> missing = Stream.concat(procedures.missing().stream(), inputs.missing().stream())
                .toList();
        return new AssessmentView(
                history.position(),
                incident,
                verdict,
                List.of(procedures.ground(Declarer.PANEL), procedures.ground(Declarer.AEMO), inputs.ground()),
                procedures.checks(),
                verdict == Verdict.UNDETERMINED ? missing : List.of(),
                IntervalRun.count(affected.runs()),
                affected.undecided(),
                affected.runs(),
                procedures.conclusion());
    }

    /** The verdict alone, reading no more of the window than it takes. */
    public static Verdict verdict(History history, IncidentOpened incident) {
        IntervalRange window = incident.window();
        return verdict(
                ProcedureGrounds.of(history, incident.incident()),
                !history.select(ReviewEvent.TOPIC.during(window), PriceRejected.class)
                        .isEmpty(),
                () -> window.count() > 0
                        && ReviewHistories.of(history, window.last()).isCleared()
                        && ReviewHistories.during(history, window).allMatch(ReviewHistory::isCleared));
    }

    private static Verdict verdict(
            ProcedureGrounds procedures, boolean priceRejected, BooleanSupplier everyIntervalCleared) {
        if (priceRejected || !procedures.declarations().isEmpty()) {
            return Verdict.SCHEDULING_ERROR;
        }
        return procedures.wereFollowed() && everyIntervalCleared.getAsBoolean()
                ? Verdict.NO_SCHEDULING_ERROR
                : Verdict.UNDETERMINED;
    }
}
