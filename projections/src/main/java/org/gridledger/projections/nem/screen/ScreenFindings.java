package org.gridledger.projections.nem.screen;

import java.util.List;
import java.util.stream.Collectors;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.text.YesNoUnknown;

/** Intervals in which the automated test fires, though they were not reviewed. */
public final class ScreenFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        return incident.window().parts().stream()
                .filter(part -> !ReviewHistories.isBlank(history, part))
                .flatMap(part ->
                        IntervalScreening.during(history, part, review -> review.subjectToReview() == YesNoUnknown.NO))
                .filter(screening -> screening.fires() == YesNoUnknown.YES)
                .map(ScreenFindings::triggerWithoutReview)
                .toList();
    }

    private static Finding triggerWithoutReview(IntervalScreening screening) {
        List<RegionResult> fired = screening.fired();
        return new Finding(
                "trigger-without-review",
                "Interval " + screening.review().interval().plain()
                        + " was not subject to review, but the automated test fires "
                        + fired.stream()
                                .map(result -> "for " + result.region() + ": " + result.reason())
                                .collect(Collectors.joining("; and "))
                        + "."
                        + (fired.stream().allMatch(RegionResult::indicative)
                                ? " This is indicative: the thresholds of that day are not known."
                                : ""),
                screening.evidence());
    }
}
