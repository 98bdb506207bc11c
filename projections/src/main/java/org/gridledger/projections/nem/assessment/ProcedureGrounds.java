package org.gridledger.projections.nem.assessment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckRecorded;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.ConclusionRecorded;
import org.gridledger.events.IncidentEvent.Declarer;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentView.Check;
import org.gridledger.projections.nem.assessment.AssessmentView.Conclusion;
import org.gridledger.projections.nem.assessment.AssessmentView.Ground;
import org.gridledger.projections.nem.assessment.AssessmentView.GroundName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** What has been checked, declared and concluded about whether the central dispatch process was followed. */
public record ProcedureGrounds(
        List<Check> checks,
        List<Recorded<SchedulingErrorDeclared>> declarations,
        @Nullable Conclusion conclusion) {

    public static ProcedureGrounds of(History history, String incident) {
        List<Recorded<Event>> events = history.select(Tag.stream(IncidentEvent.streamOf(incident)), Event.class);
        Map<String, Check> latest = new LinkedHashMap<>();
        for (Recorded<CheckRecorded> check : Recorded.only(CheckRecorded.class, events)) {
            latest.put(
                    check.event().check(),
                    new Check(check.event().check(), check.event().result(), List.of(Evidence.of(check))));
        }
        Conclusion conclusion = Recorded.only(ConclusionRecorded.class, events).stream()
                .reduce((earlier, later) -> later)
                .map(last -> new Conclusion(last.event().verdict(), List.of(Evidence.of(last))))
                .orElse(null);
        return new ProcedureGrounds(
                List.copyOf(latest.values()), Recorded.only(SchedulingErrorDeclared.class, events), conclusion);
    }

    public boolean wereFollowed() {
        return !checks.isEmpty() && checks.stream().allMatch(check -> check.result() == CheckResult.FOLLOWED);
    }

    /** The lack of a declaration is a "no" only once the procedures have been checked and found followed. */
    Ground ground(Declarer by) {
        GroundName name = by == Declarer.AEMO ? GroundName.AEMO_DECLARATION : GroundName.PANEL_DETERMINATION;
        List<Evidence> declared = Evidence.of(declarations.stream()
                .filter(declaration -> declaration.event().by() == by)
                .toList());
        if (!declared.isEmpty()) {
            return new Ground(
                    name,
                    YesNoUnknown.YES,
                    declared.stream().map(e -> e.summary() + ".").collect(Collectors.joining(" ")),
                    declared);
        }
        String none = by == Declarer.AEMO
                ? "No declaration by AEMO is recorded"
                : "No determination by the panel is recorded";
        List<Evidence> checked = Evidence.merged(checks.stream().flatMap(check -> check.evidence().stream()));
        return wereFollowed()
                ? new Ground(name, YesNoUnknown.NO, none + ", and every procedure checked was followed.", checked)
                : new Ground(
                        name,
                        YesNoUnknown.UNKNOWN,
                        none + ", and checks do not show that the procedures were followed.",
                        checked);
    }

    List<String> missing() {
        if (checks.isEmpty()) {
            return List.of(
                    "No procedure check is recorded. Use record-check for each procedure that AEMO had to follow.");
        }
        return checks.stream()
                .filter(check -> check.result() != CheckResult.FOLLOWED)
                .map(
                        check -> "The check \"" + check.check() + "\" "
                                + (check.result() == CheckResult.OPEN
                                        ? "is still open. Record its result."
                                        : "was not followed, but a failed check is not a declaration: neither AEMO nor the panel has made one."))
                .toList();
    }
}
