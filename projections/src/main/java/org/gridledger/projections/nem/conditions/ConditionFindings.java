package org.gridledger.projections.nem.conditions;

import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;

/** Conditions whose sources disagree about their times, and trips whose sources disagree about their losses. */
public final class ConditionFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        Stream<Finding> ofConditions =
                ConditionGroup.of(MarketConditions.overlapping(
                                history, incident.window(), incident.scope().regions()))
                        .stream()
                        .filter(group -> !group.condition().conflicts().isEmpty())
                        .map(group -> new Finding(
                                "conflicting-evidence",
                                group.describe() + " "
                                        + String.join(" ", group.condition().conflicts()),
                                group.condition().evidence()));
        return Stream.concat(ofConditions, RecordedTrips.conflicts(history, incident.window(), incident.regions()))
                .toList();
    }
}
