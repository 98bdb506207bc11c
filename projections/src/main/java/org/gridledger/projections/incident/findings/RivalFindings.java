package org.gridledger.projections.incident.findings;

import java.util.List;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.RivalEntries;

/** Entries on an incident's timeline that disagree and have the same time. A claim reports its own. */
final class RivalFindings implements FindingRule {
    @Override
    public boolean appliesIn(MarketTime market) {
        return true;
    }

    @Override
    public List<Finding> findings(History history, IncidentOpened incident) {
        return RivalEntries.among(history.select(Tag.incident(incident.incident()), Event.class).stream()
                .filter(entry -> !(entry.event() instanceof CompensationEvent))
                .toList());
    }
}
