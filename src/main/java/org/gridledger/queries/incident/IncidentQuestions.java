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
import org.gridledger.projections.nem.reviews.IntervalQuery;
import org.gridledger.projections.nem.reviews.IntervalView;
import org.gridledger.projections.nem.reviews.ReviewsQuery;
import org.gridledger.projections.nem.reviews.ReviewsView;
import org.gridledger.projections.nem.security.SecurityQuery;
import org.gridledger.projections.nem.security.SecurityView;
import org.gridledger.queries.Area;
import org.gridledger.queries.FindingsWords;
import org.gridledger.queries.Question;
import org.gridledger.queries.nem.AssessmentWords;
import org.gridledger.queries.nem.ReviewWords;
import org.gridledger.queries.nem.SecurityWords;

/** Questions about an incident and its intervals. */
public final class IncidentQuestions implements Area {
    @Override
    public List<Question<?>> questions() {
        return List.of(
                Question.of("interval", IntervalQuery.class, IntervalView.class, ReviewWords::interval)
                        .taking("interval")
                        .at("/intervals/{interval}")
                        .like("interval '2014-05-22 09:00'", "interval 2014-05-22T09:00 --as-of 2014-05-22T09:02"),
                Question.of("reviews", ReviewsQuery.class, ReviewsView.class, ReviewWords::reviews)
                        .taking("incident")
                        .at("/reviews", "/incidents/{incident}/reviews")
                        .like("reviews mt-piper-2014", "reviews --from 2025-01-01 --to 2025-02-01 --format csv"),
                Question.of("incidents", IncidentsQuery.class, IncidentsView.class, TimelineWords::incidents)
                        .at("/incidents")
                        .like("incidents"),
                Question.of("events", EventsQuery.class, EventsView.class, TimelineWords::events)
                        .at("/events")
                        .like("events --after 20 --limit 10", "events --type review-triggered --format json"),
                ofIncident(
                        Question.of("timeline", TimelineQuery.class, TimelineView.class, TimelineWords::timeline),
                        "timeline"),
                ofIncident(Question.of("replay", ReplayQuery.class, ReplayView.class, TimelineWords::replay), "replay"),
                ofIncident(
                        Question.of("security", SecurityQuery.class, SecurityView.class, SecurityWords::security),
                        "security"),
                ofIncident(
                        Question.of("assess", AssessmentQuery.class, AssessmentView.class, AssessmentWords::assessment),
                        "assessment"),
                ofIncident(
                        Question.of("findings", FindingsQuery.class, FindingsView.class, FindingsWords::findings),
                        "findings"));
    }

    private static Question<?> ofIncident(Question<?> question, String route) {
        String example = question.verb() + " mt-piper-2014";
        return question.taking("incident")
                .at("/incidents/{incident}/" + route)
                .like(example, example + " --as-of '2014-05-22 08:52'");
    }
}
