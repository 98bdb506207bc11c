package org.gridledger.queries.incident;

import java.util.List;
import org.gridledger.projections.incident.IncidentsQuery;
import org.gridledger.projections.incident.IncidentsView;
import org.gridledger.projections.incident.findings.FindingsQuery;
import org.gridledger.projections.incident.findings.FindingsView;
import org.gridledger.projections.incident.log.EventsQuery;
import org.gridledger.projections.incident.log.EventsView;
import org.gridledger.projections.incident.replay.ReplayQuery;
import org.gridledger.projections.incident.replay.ReplayView;
import org.gridledger.projections.incident.timeline.TimelineQuery;
import org.gridledger.projections.incident.timeline.TimelineView;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.AssessmentView;
import org.gridledger.projections.nem.interval.IntervalQuery;
import org.gridledger.projections.nem.interval.IntervalView;
import org.gridledger.projections.nem.interval.ReviewsQuery;
import org.gridledger.projections.nem.interval.ReviewsView;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.queries.FindingsPresenter;
import org.gridledger.queries.QueryDefinition;
import org.gridledger.queries.QueryGroup;
import org.gridledger.queries.nem.AssessmentPresenter;
import org.gridledger.queries.nem.ReviewPresenter;
import org.gridledger.queries.nem.SecurityPresenter;

/** Questions about an incident and its intervals. */
public final class IncidentQueries implements QueryGroup {
    @Override
    public List<QueryDefinition<?>> questions() {
        return List.of(
                QueryDefinition.of("interval", IntervalQuery.class, IntervalView.class, ReviewPresenter::interval)
                        .taking("interval")
                        .at("/intervals/{interval}")
                        .like("interval '2014-05-22 09:00'", "interval 2014-05-22T09:00 --as-of 2014-05-22T09:02"),
                QueryDefinition.of("reviews", ReviewsQuery.class, ReviewsView.class, ReviewPresenter::reviews)
                        .taking("incident")
                        .at("/reviews", "/incidents/{incident}/reviews")
                        .like("reviews mt-piper-2014", "reviews --from 2025-01-01 --to 2025-02-01 --format csv"),
                QueryDefinition.of("incidents", IncidentsQuery.class, IncidentsView.class, TimelinePresenter::incidents)
                        .at("/incidents")
                        .like("incidents"),
                QueryDefinition.of("events", EventsQuery.class, EventsView.class, TimelinePresenter::events)
                        .at("/events")
                        .like("events --after 20 --limit 10", "events --type review-triggered --format json"),
                ofIncident(
                        QueryDefinition.of(
                                "timeline", TimelineQuery.class, TimelineView.class, TimelinePresenter::timeline),
                        "timeline"),
                ofIncident(
                        QueryDefinition.of("replay", ReplayQuery.class, ReplayView.class, TimelinePresenter::replay),
                        "replay"),
                ofIncident(
                        QueryDefinition.of(
                                "security", SecurityQuery.class, SecurityView.class, SecurityPresenter::security),
                        "security"),
                ofIncident(
                        QueryDefinition.of(
                                "assess", AssessmentQuery.class, AssessmentView.class, AssessmentPresenter::assessment),
                        "assessment"),
                ofIncident(
                        QueryDefinition.of(
                                "findings", FindingsQuery.class, FindingsView.class, FindingsPresenter::findings),
                        "findings"));
    }

    private static QueryDefinition<?> ofIncident(QueryDefinition<?> question, String route) {
        String example = question.verb() + " mt-piper-2014";
        return question.taking("incident")
                .at("/incidents/{incident}/" + route)
                .like(example, example + " --as-of '2014-05-22 08:52'");
    }
}
