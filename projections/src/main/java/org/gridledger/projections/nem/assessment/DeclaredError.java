package org.gridledger.projections.nem.assessment;

import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.ConstraintResult;
import org.gridledger.events.IncidentEvent.Declarer;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.Region;
import org.gridledger.market.nem.Scope;
import org.gridledger.market.nem.notice.ConditionStatement;
import org.gridledger.projections.EnteredDeclaration;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentView.GroundName;
import org.gridledger.projections.nem.conditions.Condition;
import org.gridledger.projections.nem.conditions.MarketConditions;
import org.gridledger.projections.nem.tables.BindingResult;
import org.gridledger.projections.nem.tables.MarketResults;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * A declaration that there was a scheduling error. It is a fact about the market, so it is found by its intervals,
 * whichever incident it was recorded in, and whether it was entered by hand or read from AEMO's notice.
 *
 * @param range the intervals that it counts for: those that it names and that had begun when it was made
 * @param equation the equation whose binding decides which of them were affected; null if all were
 * @param regions empty for the whole market
 * @param recordedIn its incident, on the window and regions that it was recorded under; null if it comes from a notice
 */
public record DeclaredError(
        GroundName ground,
        IntervalRange range,
        @Nullable String equation,
        List<Region> regions,
        @Nullable IncidentOpened recordedIn,
        String summary,
        List<Evidence> evidence) {

    /** The standing declarations that name any interval of a range. */
    public static List<DeclaredError> naming(History history, IntervalRange range) {
        Stream<DeclaredError> entered =
                EnteredDeclaration.naming(history, range).stream().map(DeclaredError::of);
        Stream<DeclaredError> announced = MarketConditions.declaredSchedulingErrors(history, range, List.of()).stream()
                .collect(Collectors.groupingBy(
                        condition ->
                                List.of(condition.start(), condition.until(), condition.label(), condition.evidence()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(DeclaredError::of);
        return Stream.concat(entered, announced).toList();
    }

    private static DeclaredError of(EnteredDeclaration declared) {
        SchedulingErrorDeclared event = declared.entry().event();
        IncidentOpened incident = declared.incident();
        return new DeclaredError(
                event.by() == Declarer.AEMO ? GroundName.AEMO_DECLARATION : GroundName.PANEL_DETERMINATION,
                declared.range(),
                event.whenBinding(),
                incident.regions(),
                incident,
                event.describe(),
                List.of(Evidence.of(declared.entry())));
    }

    /** A notice gives one condition for each region. */
    private static DeclaredError of(List<Condition> byRegion) {
        Condition first = byRegion.get(0);
        IntervalRange range = new IntervalRange(first.start(), first.until());
        List<Region> regions = byRegion.size() == Region.values().length
                ? List.of()
                : byRegion.stream().map(Condition::region).toList();
        return new DeclaredError(
                GroundName.AEMO_DECLARATION,
                range,
                ConditionStatement.equationIn(first.subject()),
                regions,
                null,
                "AEMO's notice declares a scheduling error " + first.period()
                        + (first.subject() == null ? "" : ", " + first.subject()),
                first.evidence());
    }

    /** Whether it is about any of some regions. No regions means all. */
    public boolean touches(List<Region> others) {
        return new Scope(regions, List.of()).touchesRegions(others);
    }

    public @Nullable String incident() {
        return recordedIn == null ? null : recordedIn.incident();
    }

    /**
     * Whether it affected an interval.
     *
     * @param results the interval's constraint results, which are needed only if there is an {@link #equation}
     */
    public BindingResult affects(DispatchInterval interval, @Nullable PublishedRows<String, ConstraintResult> results) {
        if (!range().contains(interval)) {
            return new BindingResult(YesNoUnknown.NO, List.of());
        }
        return equation == null ? new BindingResult(YesNoUnknown.YES, List.of()) : BindingResult.of(equation, results);
    }

    /** Whether it is a ground in an incident. */
    YesNoUnknown isGroundIn(History history, IncidentOpened incident) {
        IntervalRange shared = range().within(incident.window());
        if (!touches(incident.regions())) {
            return YesNoUnknown.NO;
        }
        if (shared.count() == 0) {
            // It names the window's intervals but is dated before them, so one of its dates must be wrong.
            return YesNoUnknown.UNKNOWN;
        }
        boolean aboutThisWindow = (recordedIn != null && recordedIn.window().equals(incident.window()))
                || shared.count() == range().count();
        if (equation() == null || aboutThisWindow) {
            return YesNoUnknown.YES;
        }
        Set<YesNoUnknown> answers = EnumSet.noneOf(YesNoUnknown.class);
        for (IntervalRange part : shared.parts()) {
            Map<DispatchInterval, PublishedRows<String, ConstraintResult>> results =
                    MarketResults.constraints(history, part);
            part.intervals()
                    .forEach(interval ->
                            answers.add(affects(interval, results.get(interval)).bound()));
            if (answers.contains(YesNoUnknown.YES)) {
                return YesNoUnknown.YES;
            }
        }
        return answers.contains(YesNoUnknown.UNKNOWN) ? YesNoUnknown.UNKNOWN : YesNoUnknown.NO;
    }

    /** Whether, being a ground in an incident, it stays one whatever notices and constraint results come later. */
    public boolean outlastsLaterEventsIn(IncidentOpened incident) {
        return recordedIn != null && (equation == null || recordedIn.window().equals(incident.window()));
    }

    /** What was declared, and where it was recorded if that is not the incident asked about. */
    String sentenceFor(IncidentOpened incident) {
        return summary
                + (recordedIn == null || recordedIn.incident().equals(incident.incident())
                        ? ""
                        : " (recorded in incident " + recordedIn.incident() + ")")
                + ".";
    }
}
