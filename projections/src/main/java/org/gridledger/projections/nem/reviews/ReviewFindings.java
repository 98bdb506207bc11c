package org.gridledger.projections.nem.reviews;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;

/** Late rejections, and sources that disagree about a review. */
public final class ReviewFindings implements FindingRule {
    private static final String CONFLICT = "conflicting-evidence";

    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        return ReviewHistories.flagged(history, incident.window()).stream()
                .flatMap(review -> Stream.of(lateRejection(review), deniedReview(review), opposedDecisions(review)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Only the first rejection can be late; any other is a second account of it. */
    private static Optional<Finding> lateRejection(ReviewHistory review) {
        Optional<Recorded<PriceRejected>> late =
                review.rejections().stream().findFirst().filter(first -> review.isLate(first.event()));
        return late.map(rejection -> new Finding(
                "late-rejection",
                "Prices for interval " + review.interval().plain() + " were rejected at "
                        + MarketTime.plain(rejection.at())
                        + ", after the 30 minutes ran out at " + MarketTime.clock(review.deadline())
                        + (review.firstPublication().isPresent() ? "." : " (counted from the interval's start)."),
                both(List.of(rejection), review.firstPublication().stream().toList())));
    }

    private static Optional<Finding> deniedReview(ReviewHistory review) {
        if (review.denials().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                CONFLICT,
                "Sources disagree on whether interval " + review.interval().plain()
                        + " was subject to review. It is taken to have been.",
                both(review.grounds(), review.denials())));
    }

    private static Optional<Finding> opposedDecisions(ReviewHistory review) {
        if (review.rejections().isEmpty() || review.confirmations().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                CONFLICT,
                "Prices for interval " + review.interval().plain()
                        + " are recorded as both confirmed and rejected. They are taken as rejected.",
                both(review.confirmations(), review.rejections())));
    }

    private static List<Evidence> both(List<? extends Recorded<?>> some, List<? extends Recorded<?>> others) {
        return Evidence.merged(Stream.concat(Evidence.of(some).stream(), Evidence.of(others).stream()));
    }
}
