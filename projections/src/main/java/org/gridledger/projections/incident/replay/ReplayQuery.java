package org.gridledger.projections.incident.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gridledger.binding.Doc;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.History;
import org.gridledger.projections.Qualified;
import org.gridledger.projections.Query;
import org.gridledger.projections.incident.timeline.TimelineEvents;
import org.gridledger.projections.nem.notices.UnreadNotices;

@Doc("Step through an incident, showing what changed at each event.")
public record ReplayQuery(String incident) implements Query<ReplayView> {
    @Override
    public ReplayView answer(History history) {
        IncidentOpened opened = history.incident(incident).event();
        IncidentReplay replay = new IncidentReplay(history, opened);
        List<ReplayView.Step> steps = new ArrayList<>();
        TimelineEvents.withSpikes(history, opened).forEach(event -> steps.add(replay.step(event)));
        UnreadNotices unread = opened.market() != MarketTime.NEM
                ? UnreadNotices.NONE
                : UnreadNotices.near(history, opened.window())
                        .on(
                                opened.window(),
                                opened.regions(),
                                Set.of(NoticeTopic.SCHEDULING_ERROR, NoticeTopic.PRICES, NoticeTopic.SECURE_STATE));
        return new ReplayView(history.position(), incident, opened.title(), new Qualified<>(steps, unread.disputes()));
    }
}
