package org.gridledger.projections.nem.compensation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.Doubt;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.assessment.DeclaredError;
import org.gridledger.projections.nem.assessment.ProcedureGrounds;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.tables.BindingResult;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** Which intervals an incident's scheduling error reaches, and the events that show it. */
final class ErrorExtent {
    /** Whether one interval is affected. */
    record Reach(YesNoUnknown affected, List<Evidence> evidence) {}

    private final History history;
    private final AssessmentView assessment;
    private final List<DeclaredError> declarations;
    private final IntervalRange window;
    private final Region region;
    private final boolean inScope;
    private final UnreadNotices unread;

    ErrorExtent(History history, String incident, Region region) {
        IncidentOpened opened = history.incident(incident).event();
        this.history = history;
        this.assessment = new AssessmentQuery(incident).answer(history);
        this.declarations = new ProcedureGrounds(history, opened).declarations();
        this.window = opened.window();
        this.region = region;
        this.inScope = opened.regionsOrAll().contains(region);
        this.unread = UnreadNotices.onSchedulingErrors(history, window);
    }

    /** Where the error was recorded, if that was in another incident than the claim's. */
    List<String> notes() {
        return assessment.schedulingErrors().stream()
                .flatMap(error -> Stream.ofNullable(error.incident()))
                .filter(other -> !other.equals(assessment.incident()))
                .distinct()
                .map(other -> "The scheduling error is recorded in incident " + other + ", and counts here too.")
                .toList();
    }

    Verdict verdict() {
        return assessment.verdict().get();
    }

    Qualified<Verdict> assessed() {
        return assessment.verdict();
    }

    /** What may change whether there was an error, or which intervals it affected. */
    List<Doubt> disputes() {
        return assessment.verdict().with(unread.disputes()).disputes();
    }

    UnreadNotices unread() {
        return unread;
    }

    /** What the verdict rests on. */
    List<Evidence> evidence() {
        return Evidence.merged(assessment.grounds().stream()
                .filter(ground -> ground.met().is(YesNoUnknown.YES) || verdict() == Verdict.NO_SCHEDULING_ERROR)
                .flatMap(ground -> ground.evidence().stream()));
    }

    Stream<DispatchInterval> affected() {
        return assessment.affectedRuns().stream().flatMap(run -> run.range().intervals().stream());
    }

    /** How many declared intervals lack the constraint results to tell. */
    long undecided() {
        return assessment.undecidedIntervals();
    }

    /** The equations whose binding decides which declared intervals count. */
    List<String> equations() {
        return declarations.stream()
                .map(DeclaredError::equation)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /**
     * Answers for the intervals of a range, which should be short enough to hold its constraint results. An error counts
     * wherever it applies to the claim's region, even outside the window of the claim's incident.
     */
    Function<DispatchInterval, Reach> during(IntervalRange range) {
        List<DeclaredError> declared = DeclaredError.naming(history, range).stream()
                .filter(error -> declarations.contains(error) || error.touches(List.of(region)))
                .toList();
        boolean mayBeDeclared =
                !UnreadNotices.onSchedulingErrors(history, range).isEmpty();
        Map<DispatchInterval, Evidence> rejections = new HashMap<>();
        history.select(ReviewEvent.TOPIC.during(range), PriceRejected.class)
                .forEach(rejection -> rejections.put(rejection.event().interval(), Evidence.of(rejection)));
        Map<DispatchInterval, PublishedRows<String, ConstraintResult>> results =
                declared.stream().allMatch(error -> error.equation() == null)
                        ? Map.of()
                        : MarketResults.constraints(history, range);
        return interval -> {
            Evidence rejection = rejections.get(interval);
            return rejection != null
                    ? new Reach(YesNoUnknown.YES, List.of(rejection))
                    : reach(interval, declared, results.get(interval), mayBeDeclared);
        };
    }

    /** Whether the incident's own declaration was made before the claim's region was added to it, and so says nothing of that region. */
    private boolean predatesRegion(DeclaredError error) {
        return inScope && assessment.incident().equals(error.incident()) && !error.touches(List.of(region));
    }

    /** A verdict of no scheduling error speaks only for its own window. */
    private Reach reach(
            DispatchInterval interval,
            List<DeclaredError> declared,
            @Nullable PublishedRows<String, ConstraintResult> results,
            boolean mayBeDeclared) {
        boolean unassessed = mayBeDeclared
                || verdict() == Verdict.UNDETERMINED
                || (verdict() == Verdict.NO_SCHEDULING_ERROR && !window.contains(interval));
        YesNoUnknown affected = unassessed ? YesNoUnknown.UNKNOWN : YesNoUnknown.NO;
        List<Evidence> against =
                new ArrayList<>(Evidence.merged(declarations.stream().flatMap(error -> error.evidence().stream())));
        for (DeclaredError error : declared) {
            BindingResult binding = error.affects(interval, results);
            if (binding.bound() == YesNoUnknown.YES && !predatesRegion(error)) {
                return new Reach(
                        YesNoUnknown.YES,
                        Stream.concat(error.evidence().stream(), binding.evidence().stream())
                                .toList());
            }
            affected = binding.bound() == YesNoUnknown.NO ? affected : YesNoUnknown.UNKNOWN;
            against.addAll(binding.evidence());
        }
        return new Reach(affected, against);
    }
}
