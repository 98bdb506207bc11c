package org.gridledger.projections.nem.congestion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.EventTypes;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.Tag;
import org.gridledger.log.SpanIndex;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.constraints.ConstraintScope;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.security.ActivePeriod;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.tables.BindingResult;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** Equations that were invoked, and did nothing, while a contingency violation was open. */
public final class HeadroomFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<ActivePeriod> violations = new SecurityQuery(incident.incident())
                .answer(history).violations().stream()
                        .filter(violation -> violation.kind() == SecurityEvent.ViolationKind.CONTINGENCY)
                        .toList();
        if (violations.isEmpty()) {
            return List.of();
        }
        Function<DispatchInterval, List<SetInvocation>> invocations =
                SetInvocations.inRange(history, incident.window())::inForceAt;
        Map<SetInvocation, Boolean> inScope = new HashMap<>();
        Map<String, Idle> idle = new TreeMap<>();
        SpanIndex<ActivePeriod> byTime = new SpanIndex<>();
        violations.forEach(violation -> byTime.add(
                violation.start().toEpochSecond(),
                violation.to().isKnown() ? violation.to().get().toEpochSecond() : Tag.FOREVER,
                violation));
        for (IntervalRange part : incident.window().parts()) {
            // A part's first interval can start before the part does.
            if (byTime.overlapping(
                            part.first().start().toEpochSecond(), part.to().toEpochSecond())
                    .isEmpty()) {
                continue;
            }
            MarketResults.constraints(history, part).forEach((interval, results) -> {
                long start = interval.start().toEpochSecond();
                List<ActivePeriod> open = byTime.overlapping(start, start).stream()
                        .filter(violation -> wasOpenAtDispatch(violation, interval))
                        .toList();
                if (open.isEmpty()) {
                    return;
                }
                invocations.apply(interval).stream()
                        .filter(invocation -> bearsOn(incident, invocation))
                        .filter(invocation -> inScope.computeIfAbsent(
                                invocation, any -> ConstraintScope.bearsOn(history, incident.scope(), invocation)))
                        .forEach(invocation -> invocation.equations().stream()
                                .filter(equation ->
                                        incident.scope().touchesConstraints(List.of(invocation.set(), equation)))
                                .forEach(equation -> headroom(equation, results)
                                        .ifPresent(shown -> idle.computeIfAbsent(equation, Idle::new)
                                                .add(interval, invocation, open, shown))));
            });
        }
        return idle.values().stream().map(Idle::finding).toList();
    }

    /** AEMO's table lists hundreds of sets at any time, most of them idle, so one known only from it must be in scope by name. */
    private static boolean bearsOn(IncidentEvent.IncidentOpened incident, SetInvocation invocation) {
        String invoked =
                EventTypes.storedAs(ConstraintEvent.ConstraintInvoked.class).value();
        return !incident.constraints().isEmpty()
                || invocation.evidence().stream()
                        .anyMatch(evidence -> evidence.type().equals(invoked));
    }

    private static boolean wasOpenAtDispatch(ActivePeriod violation, DispatchInterval interval) {
        return !violation.start().isAfter(interval.start())
                && !violation.to().matches(end -> !end.isAfter(interval.start()));
    }

    /** With no marginal value on record, an equation whose two sides differ, and that was not violated, had room to spare. */
    private static Optional<List<Evidence>> headroom(String equation, PublishedRows<String, ConstraintResult> results) {
        BindingResult binding = BindingResult.of(equation, results);
        Optional<ConstraintResult> result = results.latest(equation).map(row -> row.value());
        boolean slack = result.filter(row -> row.lhs() != null
                        && row.rhs() != null
                        && row.lhs().compareTo(row.rhs()) != 0
                        && row.violationMw() != null)
                .isPresent();
        boolean idle = binding.bound() == YesNoUnknown.NO || (binding.bound() == YesNoUnknown.UNKNOWN && slack);
        return idle && result.filter(ConstraintResult::isViolated).isEmpty()
                ? Optional.of(binding.evidence())
                : Optional.empty();
    }

    /** The intervals in which one equation had headroom. */
    private static final class Idle {
        private final String equation;
        private final SortedSet<DispatchInterval> intervals = new TreeSet<>();
        private final Set<String> violations = new TreeSet<>();
        private final Set<Evidence> evidence = new HashSet<>();

        Idle(String equation) {
            this.equation = equation;
        }

        void add(DispatchInterval interval, SetInvocation invocation, List<ActivePeriod> open, List<Evidence> shown) {
            intervals.add(interval);
            evidence.addAll(invocation.evidence());
            evidence.addAll(shown);
            for (ActivePeriod violation : open) {
                violations.add(violation.violation());
                evidence.addAll(violation.evidence());
            }
        }

        Finding finding() {
            List<IntervalRun> runs = new ArrayList<>();
            intervals.forEach(interval -> IntervalRun.extend(runs, interval));
            return new Finding(
                    "constraint-not-binding",
                    "Equation " + equation + " was invoked but had headroom in "
                            + Text.count(intervals.size(), "interval") + " (" + IntervalRun.plain(runs)
                            + "), while contingency violation " + Text.list(violations) + " was open.",
                    Evidence.merged(evidence.stream()));
        }
    }
}
