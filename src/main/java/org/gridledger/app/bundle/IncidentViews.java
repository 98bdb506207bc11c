package org.gridledger.app.bundle;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.log.EventLog;
import org.gridledger.projections.History;
import org.gridledger.projections.Query;
import org.gridledger.projections.View;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.security.SecurityQuery;

/** The views that a bundle holds, by file name. */
final class IncidentViews {
    private IncidentViews() {}

    static SortedMap<String, Query<?>> queries(String incident) {
        return new TreeMap<>(Map.of(
                "views/timeline.json", new TimelineQuery(incident),
                "views/security.json", new SecurityQuery(incident),
                "views/reviews.json", new ReviewsQuery(incident, null, null),
                "views/assessment.json", new AssessmentQuery(incident),
                "views/findings.json", new FindingsQuery(incident)));
    }

    static SortedMap<String, View> of(String incident, EventLog log) {
        History history = new History(log, null);
        SortedMap<String, View> views = new TreeMap<>();
        queries(incident).forEach((file, query) -> views.put(file, query.answer(history)));
        return views;
    }
}
