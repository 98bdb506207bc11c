package org.gridledger.projections.nem.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gridledger.testing.Mornings.INCIDENT;
import static org.gridledger.testing.Mornings.at;
import static org.gridledger.testing.Mornings.attestedComplete;
import static org.gridledger.testing.Mornings.confirmed;
import static org.gridledger.testing.Mornings.constrained;
import static org.gridledger.testing.Mornings.interval;
import static org.gridledger.testing.Mornings.priced;
import static org.gridledger.testing.Mornings.rejected;
import static org.gridledger.testing.Mornings.triggered;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.Declarer;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.projections.Finding;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.testing.Histories;
import org.gridledger.testing.Mornings;
import org.gridledger.text.YesNoUnknown;
import org.junit.jupiter.api.Test;

class AssessmentQueryTest {
    private static final Event ALL_ATTESTED = attestedComplete("08:05", "08:30");

    @Test
    void anEmptyRecordIsUndeterminedAndNoGroundIsCalledNo() {
        AssessmentView view = assess();

        assertThat(view.verdict().value()).isEqualTo(Verdict.UNDETERMINED);
        assertThat(view.grounds()).extracting(each -> each.met().value()).containsOnly(YesNoUnknown.UNKNOWN);
        assertThat(view.missing())
                .hasSize(2)
                .anyMatch(text -> text.contains("record-check"))
                .anyMatch(text -> text.contains("6 intervals"));
    }

    @Test
    void followedChecksAndClearedIntervalsRuleOutAnError() {
        AssessmentView view = assess(
                check("10:00", CheckResult.OPEN),
                check("11:00", CheckResult.FOLLOWED),
                triggered("08:10"),
                ALL_ATTESTED);

        assertThat(view.verdict().value()).isEqualTo(Verdict.NO_SCHEDULING_ERROR);
        assertThat(view.grounds())
                .allMatch(ground -> ground.met().value() == YesNoUnknown.NO
                        && !ground.evidence().isEmpty());
        assertThat(view.missing()).isEmpty();
    }

    @Test
    void oneUnknownIntervalLeavesItUndetermined() {
        AssessmentView view = assess(check("11:00", CheckResult.FOLLOWED), attestedComplete("08:10", "08:30"));

        assertThat(view.verdict().value()).isEqualTo(Verdict.UNDETERMINED);
        assertThat(view.missing()).singleElement().asString().contains("1 interval (4 Mar 2025 08:05)");
    }

    @Test
    void aFailedCheckIsNotADeclaration() {
        Event[] events = {check("11:00", CheckResult.NOT_FOLLOWED), ALL_ATTESTED};

        assertThat(assess(events).verdict().value()).isEqualTo(Verdict.UNDETERMINED);
        assertThat(codes(events)).containsExactly("undeclared-failure");
        assertThat(codes(events[0], declared(Declarer.PANEL, null))).isEmpty();
    }

    @Test
    void aConclusionNeverFeedsTheVerdict() {
        Event concluded = new IncidentEvent.ConclusionRecorded(at("13:00"), INCIDENT, Verdict.NO_SCHEDULING_ERROR);

        assertThat(assess(concluded).verdict().value()).isEqualTo(Verdict.UNDETERMINED);
        assertThat(codes(concluded)).containsExactly("conclusion-differs");
        assertThat(codes(concluded, check("11:00", CheckResult.FOLLOWED), ALL_ATTESTED))
                .isEmpty();
    }

    @Test
    void anIntervalBothRejectedAndDeclaredIsAffectedOnce() {
        AssessmentView view = assess(
                rejected("08:05", "08:20"),
                rejected("08:10", "08:20"),
                rejected("08:35", "08:40"),
                declared(Declarer.AEMO, null));

        assertThat(view.verdict().value()).isEqualTo(Verdict.SCHEDULING_ERROR);
        assertThat(view.grounds())
                .extracting(each -> each.met().value())
                .containsExactly(YesNoUnknown.UNKNOWN, YesNoUnknown.YES, YesNoUnknown.YES);
        assertThat(view.affectedIntervals().value()).isEqualTo(6);
    }

    @Test
    void withAnEquationOnlyTheIntervalsWhereItBoundAreAffected() {
        AssessmentView view = assess(
                declared(Declarer.AEMO, "E"),
                constrained("08:05", false, "E", -5),
                constrained("08:10", false, "E", -5),
                constrained("08:15", false, "E", 0),
                constrained("08:20", true, "OTHER", -5),
                constrained("08:25", false, "OTHER", -5));

        assertThat(view.affectedRuns()).containsExactly(new IntervalRun(interval("08:10"), interval("08:10"), 1));
        assertThat(view.undecidedIntervals())
                .as("08:25 saw part of the table, and 08:30 none")
                .isEqualTo(2);
    }

    @Test
    void aRejectionIsLateOnlyAfterThirtyMinutes() {
        assertThat(codes(priced("08:05", "50", null), rejected("08:05", "08:30")))
                .isEmpty();
        assertThat(codes(priced("08:05", "50", null), rejected("08:05", "08:30:01")))
                .containsExactly("late-rejection");
        assertThat(codes(rejected("08:05", "08:30:09")))
                .as("the publication's second is not known")
                .isEmpty();
        assertThat(codes(rejected("08:05", "08:31"))).containsExactly("late-rejection");
    }

    @Test
    void opposedDecisionsAreAConflict() {
        assertThat(codes(confirmed("08:05", "08:10"), rejected("08:05", "08:20")))
                .containsExactly("conflicting-evidence");
    }

    /** Also holds the short cut that replays use to the full assessment. */
    private static AssessmentView assess(Event... events) {
        History history = history(events);
        AssessmentView view = new AssessmentQuery(INCIDENT).answer(history);
        assertThat(AssessmentQuery.verdict(history, history.incident(INCIDENT).event()))
                .isEqualTo(view.verdict().value());
        return view;
    }

    private static List<String> codes(Event... events) {
        return new FindingsQuery(INCIDENT)
                .answer(history(events)).findings().stream().map(Finding::code).toList();
    }

    private static History history(Event... events) {
        return Histories.historyOf(Stream.concat(Stream.of(Mornings.opened("08:00", "08:30")), Stream.of(events))
                .toList());
    }

    private static Event check(String clock, CheckResult result) {
        return new IncidentEvent.CheckRecorded(at(clock), INCIDENT, "approval", result);
    }

    private static Event declared(Declarer by, String whenBinding) {
        return new IncidentEvent.SchedulingErrorDeclared(
                at("14:00"), INCIDENT, by, interval("08:10"), interval("08:30"), whenBinding);
    }
}
