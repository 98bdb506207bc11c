package org.gridledger.projections.nem.reviews;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.ReviewEvent.ReviewsAttested;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.Finding;
import org.gridledger.projections.FindingRule;
import org.gridledger.projections.History;
import org.gridledger.projections.PrematureStatement;

/** Late rejections, and sources that disagree about a review. */
public final class ReviewFindings implements FindingRule {
    private static final String CONFLICT = "conflicting-evidence";

    @Override
    public List<Finding> findings(History history, IncidentEvent.IncidentOpened incident) {
        Stream<Finding> ofIntervals = ReviewHistories.flagged(history, incident.window()).stream()
                .flatMap(review -> Stream.concat(lateRejection(review).stream(), conflicts(review).stream()));
        return Stream.concat(ofIntervals, prematureAttestations(history, incident))
                .toList();
    }

    /** Where sources disagree on whether an interval was reviewed, or on how the review ended. */
    public static List<Finding> conflicts(ReviewHistory review) {
        return Stream.of(deniedReview(review), opposedDecisions(review))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Those that name the incident, and those that fail to count for some of its window. */
    private static Stream<Finding> prematureAttestations(History history, IncidentEvent.IncidentOpened incident) {
        IntervalRange window = incident.window();
        return Stream.concat(
                        history.select(Tag.incident(incident.incident()), ReviewsAttested.class).stream(),
                        history.select(ReviewEvent.TOPIC.during(window), ReviewsAttested.class).stream()
                                .filter(attested -> attested.event()
                                                .rangeCounted()
                                                .within(window)
                                                .count()
                                        < attested.event()
                                                .range()
                                                .within(window)
                                                .count()))
                .distinct()
                .flatMap(attested -> PrematureStatement.of(
                        attested, attested.event().range(), attested.event().rangeCounted(), "attestation of reviews")
                        .stream());
    }

    /** Only the first rejection can be late; any other is a second account of it. */
    private static Optional<Finding> lateRejection(ReviewHistory review) {
        Optional<Recorded<PriceRejected>> late =
                review.rejections().stream().findFirst().filter(first -> review.isLate(first.event()));
        return late.map(rejection -> new Finding(
                "late-rejection",
                "Prices for interval " + review.interval().plain() + " were rejected "
                        + rejection.precision().withPreposition(rejection.at())
                        + ", after the 30 minutes ran out at " + MarketTime.clock(review.deadline())
                        + countedFrom(review) + ".",
                both(
                        List.of(rejection),
                        review.firstOfBatch().firstPublication().stream().toList())));
    }

    private static String countedFrom(ReviewHistory review) {
        ReviewHistory first = review.firstOfBatch();
        boolean published = first.firstPublication().isPresent();
        if (first.interval().equals(review.interval())) {
            return published ? "" : " (counted from the interval's start)";
        }
        return " (counted from the " + (published ? "prices" : "start") + " of interval "
                + first.interval().plain() + ", the first of its batch)";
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
