package org.gridledger.projections.nem.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent.CheckResult;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** A failed check that nobody declared, and a conclusion that the record does not bear out. */
public final class AssessmentFindings implements FindingRule {

    @Override
    public List<Finding> findings(History history, IncidentOpened incident) {
        ProcedureGrounds procedures = ProcedureGrounds.of(history, incident.incident());
        List<Finding> findings = new ArrayList<>();
        procedures.checks().stream()
                .filter(check -> check.result() == CheckResult.NOT_FOLLOWED
                        && procedures.declarations().isEmpty())
                .forEach(check -> findings.add(new Finding(
                        "undeclared-failure",
                        "The check \"" + check.check()
                                + "\" found a procedure not followed, and no scheduling error is declared.",
                        check.evidence())));
        AssessmentView.Conclusion conclusion = procedures.conclusion();
        if (conclusion != null && conclusion.verdict() != AssessmentQuery.verdict(history, incident)) {
            AssessmentView derived = new AssessmentQuery(incident.incident()).answer(history);
            Stream<Evidence> met = derived.grounds().stream()
                    .filter(ground -> ground.met() == YesNoUnknown.YES)
                    .flatMap(ground -> ground.evidence().stream());
            findings.add(new Finding(
                    "conclusion-differs",
                    "The recorded conclusion is \"" + Text.plain(conclusion.verdict()) + "\", but the record gives \""
                            + Text.plain(derived.verdict()) + "\".",
                    Evidence.merged(Stream.concat(conclusion.evidence().stream(), met))));
        }
        return findings;
    }
}
