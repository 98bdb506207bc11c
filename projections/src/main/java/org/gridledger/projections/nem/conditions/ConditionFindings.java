package org.gridledger.projections.nem.conditions;

import java.util.List;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;

/** Conditions whose sources disagree about their times. */
public final class ConditionFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        return ConditionGroup.of(MarketConditions.overlapping(
                        history, incident.window(), incident.scope().regions()))
                .stream()
                .filter(group -> !group.condition().conflicts().isEmpty())
                .map(group -> new Finding(
                        "conflicting-evidence",
                        group.describe() + " "
                                + String.join(" ", group.condition().conflicts()),
                        group.condition().evidence()))
                .toList();
    }
}
