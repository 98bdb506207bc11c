package org.gridledger.projections.incident.findings;

import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.nem.assessment.AssessmentFindings;
import org.gridledger.projections.nem.compensation.ClaimFindings;
import org.gridledger.projections.nem.conditions.ConditionFindings;
import org.gridledger.projections.nem.congestion.CongestionFindings;
import org.gridledger.projections.nem.congestion.HeadroomFindings;
import org.gridledger.projections.nem.falls.UnitFindings;
import org.gridledger.projections.nem.notices.NoticeFindings;
import org.gridledger.projections.nem.prices.PriceFindings;
import org.gridledger.projections.nem.reruns.RerunFindings;
import org.gridledger.projections.nem.reviews.ReviewFindings;
import org.gridledger.projections.nem.screen.ScreenFindings;
import org.gridledger.projections.nem.security.SecurityFindings;
import org.gridledger.projections.wem.facility.FacilityFindings;

@Doc("List what is improper or doubtful in an incident's record.")
public record FindingsQuery(String incident) implements Query<FindingsView> {
    private static final List<FindingRule> RULES = List.of(
            new SecurityFindings(),
            new ReviewFindings(),
            new AssessmentFindings(),
            new DisputeFindings(),
            new OrphanedEntries(),
            new NarrowerEntries(),
            new RivalFindings(),
            new ConditionFindings(),
            new NoticeFindings(),
            new ScreenFindings(),
            new HeadroomFindings(),
            new PriceFindings(),
            new UnitFindings(),
            new RerunFindings(),
            new CongestionFindings(),
            new ClaimFindings(),
            new FacilityFindings());

    @Override
    public FindingsView answer(History history) {
        IncidentEvent.IncidentOpened opened = history.incident(incident).event();
        List<Finding> findings = RULES.stream()
                .filter(rule -> rule.appliesIn(opened.market()))
                .flatMap(rule -> rule.findings(history, opened).stream())
                .distinct()
                .toList();
        return new FindingsView(history.position(), incident, findings);
    }
}
