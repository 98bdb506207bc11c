package org.gridledger.projections.nem.compensation;

import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;

/** The findings of each of an incident's compensation claims. */
public final class ClaimFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        return new ClaimsQuery(incident.incident())
                .answer(history).claims().stream()
                        .flatMap(claim -> new CompensationQuery(claim.claim()).answer(history).findings().stream())
                        .toList();
    }
}
