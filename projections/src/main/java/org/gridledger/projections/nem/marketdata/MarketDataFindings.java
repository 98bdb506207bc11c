package org.gridledger.projections.nem.marketdata;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.congestion.HeadroomFindings;
import org.gridledger.projections.nem.screen.IntervalScreening;
import org.gridledger.projections.nem.screen.RegionResult;
import org.gridledger.projections.nem.screen.ScreenedStretch;
import org.gridledger.text.YesNoUnknown;

/** Findings that depend on market data. */
public final class MarketDataFindings implements FindingRule {
    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        List<Finding> findings = new ArrayList<>();
        ScreenedStretch.during(history, incident.window(), review -> review.subjectToReview() == YesNoUnknown.NO)
                .map(ScreenedStretch::screening)
                .filter(screening -> screening.fires() == YesNoUnknown.YES)
                .forEach(screening -> findings.add(triggerWithoutReview(screening)));
        Stream.of(new HeadroomFindings(), new PriceFindings())
                .forEach(rule -> findings.addAll(rule.findings(history, incident)));
        return findings;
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
