package org.gridledger.projections.incident.replay;

import java.util.ArrayList;
import java.util.List;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.timeline.TimelineEvents;

@Doc("Step through an incident, showing what changed at each event.")
public record ReplayQuery(String incident) implements Query<ReplayView> {
    @Override
    public ReplayView answer(History history) {
        IncidentOpened opened = history.incident(incident).event();
        IncidentReplay replay = new IncidentReplay(history, opened);
        List<ReplayView.Step> steps = new ArrayList<>();
        TimelineEvents.withSpikes(history, opened).forEach(event -> steps.add(replay.step(event)));
        return new ReplayView(history.position(), incident, opened.title(), steps);
    }
}
