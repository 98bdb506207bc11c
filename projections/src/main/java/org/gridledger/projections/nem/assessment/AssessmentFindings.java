package org.gridledger.projections.nem.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.EnteredDeclaration;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.PrematureStatement;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** Checks that failed or conflict, declarations with implausible dates, and a conclusion that the record does not bear out. */
public final class AssessmentFindings implements FindingRule {

    @Override
    public List<Finding> findings(History history, IncidentOpened incident) {
        ProcedureGrounds procedures = new ProcedureGrounds(history, incident);
        List<Recorded<SchedulingErrorDeclared>> own =
                history.select(Tag.stream(IncidentEvent.streamOf(incident.incident())), SchedulingErrorDeclared.class);
        List<Finding> findings = new ArrayList<>(procedures.checks().conflicts());
        procedures.checks().checks().stream()
                .filter(check -> check.result() == CheckResult.NOT_FOLLOWED
                        && procedures.declarations().isEmpty())
                .forEach(check -> findings.add(new Finding(
                        "undeclared-failure",
                        "The check \"" + check.check()
                                + "\" found a procedure not followed, and no scheduling error is declared.",
                        check.evidence())));
        own.forEach(declared -> outsideWindow(declared, incident).ifPresent(findings::add));
        Stream.concat(own.stream(), procedures.entries(history).stream())
                .distinct()
                .forEach(declared -> PrematureStatement.of(
                                declared,
                                declared.event().range(),
                                EnteredDeclaration.rangeCounted(declared),
                                "declaration of a scheduling error")
                        .ifPresent(findings::add));
        differingConclusion(history, incident).ifPresent(findings::add);
        return findings;
    }

    private static Optional<Finding> outsideWindow(
            Recorded<SchedulingErrorDeclared> declared, IncidentOpened incident) {
        return declared.event().range().overlaps(incident.window())
                ? Optional.empty()
                : Optional.of(new Finding(
                        "declaration-outside-window",
                        declared.event().describe() + ". None of those is in the incident's window, "
                                + incident.window().plain() + ", so it is no ground here. Check the dates of both.",
                        List.of(Evidence.of(declared))));
    }

    private static Optional<Finding> differingConclusion(History history, IncidentOpened incident) {
        AssessmentView.Conclusion conclusion = AssessmentQuery.conclusion(history, incident.incident());
        if (conclusion == null || conclusion.verdict() == AssessmentQuery.verdict(history, incident)) {
            return Optional.empty();
        }
        AssessmentView derived = new AssessmentQuery(incident.incident()).answer(history);
        Stream<Evidence> met = derived.grounds().stream()
                .filter(ground -> ground.met().is(YesNoUnknown.YES))
                .flatMap(ground -> ground.evidence().stream());
        return Optional.of(new Finding(
                "conclusion-differs",
                "The recorded conclusion is \"" + Text.plain(conclusion.verdict()) + "\", but the record gives \""
                        + derived.verdict().text(Text::plain) + "\".",
                Evidence.merged(Stream.concat(conclusion.evidence().stream(), met))));
    }
}
