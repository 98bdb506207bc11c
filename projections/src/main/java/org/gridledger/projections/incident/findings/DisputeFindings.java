package org.gridledger.projections.incident.findings;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.Amendment;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.timeline.TimelineEvents;
import org.gridledger.text.Text;

/** The disputes that stand against an incident's events. Correcting or retracting the event settles one. */
final class DisputeFindings implements FindingRule {
    @Override
    public boolean appliesIn(MarketTime market) {
        return true;
    }

    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<Finding> findings = new ArrayList<>();
        for (Recorded<Amendment.Disputed> dispute :
                Recorded.only(Amendment.Disputed.class, TimelineEvents.of(history, incident))) {
            long position = dispute.event().target();
            history.read(position, position).stream()
                    .filter(target -> history.amendments().stands(target)
                            && history.amendments().stands(dispute))
                    .forEach(target -> findings.add(new Finding(
                            "disputed",
                            "The entry of " + target.when() + ", \""
                                    + target.event().describe() + "\", is disputed. "
                                    + Text.sentence(dispute.event().reason()),
                            Evidence.of(List.of(target, dispute)))));
        }
        return findings;
    }
}
