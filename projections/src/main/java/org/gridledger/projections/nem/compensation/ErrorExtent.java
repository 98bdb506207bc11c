package org.gridledger.projections.nem.compensation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.assessment.ProcedureGrounds;
import org.gridledger.projections.nem.prices.BindingResult;
import org.gridledger.projections.nem.prices.MarketResults;
import org.gridledger.projections.nem.prices.PublishedRows;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** Which intervals an incident's scheduling error reaches, and the events that show it. */
final class ErrorExtent {
    /** Whether one interval is affected. */
    record Reach(YesNoUnknown affected, List<Evidence> evidence) {}

    private final History history;
    private final AssessmentView assessment;
    private final List<Recorded<SchedulingErrorDeclared>> declarations;
    private final Map<DispatchInterval, Evidence> rejections = new TreeMap<>();

    ErrorExtent(History history, String incident) {
        this.history = history;
        this.assessment = new AssessmentQuery(incident).answer(history);
        this.declarations = ProcedureGrounds.of(history, incident).declarations();
        history.select(
                        ReviewEvent.TOPIC.during(
                                history.incident(incident).event().window()),
                        PriceRejected.class)
                .forEach(rejection -> rejections.put(rejection.event().interval(), Evidence.of(rejection)));
    }

    Verdict verdict() {
        return assessment.verdict();
    }

    /** What the verdict rests on. */
    List<Evidence> evidence() {
        return Evidence.merged(assessment.grounds().stream()
                .filter(ground -> ground.met() == YesNoUnknown.YES || verdict() == Verdict.NO_SCHEDULING_ERROR)
                .flatMap(ground -> ground.evidence().stream()));
    }

    Stream<DispatchInterval> affected() {
        return assessment.affectedRuns().stream()
                .flatMap(run -> IntervalRange.of(run.firstInterval(), run.lastInterval()).intervals().stream());
    }

    /** How many declared intervals lack the constraint results to tell. */
    long undecided() {
        return assessment.undecidedIntervals();
    }

    /** The equations whose binding decides which declared intervals count. */
    List<String> equations() {
        return declarations.stream()
                .map(declared -> declared.event().whenBinding())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Answers for the intervals of a range, which should be short enough to hold its constraint results. */
    Function<DispatchInterval, Reach> during(IntervalRange range) {
        Map<DispatchInterval, PublishedRows<String, ConstraintResult>> results =
                equations().isEmpty() ? Map.of() : MarketResults.constraints(history, range);
        return interval -> reach(interval, results.get(interval));
    }

    private Reach reach(DispatchInterval interval, @Nullable PublishedRows<String, ConstraintResult> results) {
        Evidence rejection = rejections.get(interval);
        if (rejection != null) {
            return new Reach(YesNoUnknown.YES, List.of(rejection));
        }
        YesNoUnknown affected = verdict() == Verdict.UNDETERMINED ? YesNoUnknown.UNKNOWN : YesNoUnknown.NO;
        List<Evidence> against = new ArrayList<>(Evidence.of(declarations));
        for (Recorded<SchedulingErrorDeclared> declared : declarations) {
            if (declared.event().range().contains(interval)) {
                String equation = declared.event().whenBinding();
                BindingResult binding = equation == null
                        ? new BindingResult(YesNoUnknown.YES, List.of())
                        : BindingResult.of(equation, results);
                if (binding.bound() == YesNoUnknown.YES) {
                    return new Reach(
                            YesNoUnknown.YES,
                            Stream.concat(Stream.of(Evidence.of(declared)), binding.evidence().stream())
                                    .toList());
                }
                affected = binding.bound() == YesNoUnknown.UNKNOWN ? YesNoUnknown.UNKNOWN : affected;
                against.addAll(binding.evidence());
            }
        }
        return new Reach(affected, against);
    }
}
