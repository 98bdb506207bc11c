package org.gridledger.projections.nem.notices;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;

/** The notices that were not wholly read, and may bear on an incident. */
public final class NoticeFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        UnreadNotices near = UnreadNotices.near(history, incident.window());
        return Stream.concat(
                        near.on(incident.window(), incident.regions(), EnumSet.allOf(NoticeTopic.class)).all().stream(),
                        UnreadNotices.onSchedulingErrors(history, incident.window()).all().stream())
                .distinct()
                .map(notice -> new Finding(
                        "unread-notice",
                        notice.describe() + " " + UnreadNotice.REMEDY,
                        List.of(Evidence.of(notice.recorded()))))
                .toList();
    }
}
