package org.gridledger.projections.nem.reviews;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gridledger.events.Recorded;
import org.gridledger.events.RegionPrice;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceConfirmed;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.events.ReviewEvent.ReviewTriggered;
import org.gridledger.events.ReviewEvent.ReviewsAttested;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.Region;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.tables.Publication;
import org.gridledger.projections.nem.tables.PublishedRows;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** All that bears on one interval's review (NER 3.9.2B), and what follows from it. */
public final class ReviewHistory {
    /** AEMO may reject prices for this long after first publishing them. */
    public static final Duration LIMIT = Duration.ofMinutes(30);

    /** An acceptance by default is published within this time of the deadline. */
    private static final Duration PROMPT = Duration.ofMinutes(5);

    private static final Predicate<String> SAYS_NOT_REVIEWED = RegionPrice.NOT_MII::equals;
    private static final Predicate<String> SAYS_REVIEWED = SAYS_NOT_REVIEWED.negate();

    private final History history;
    private final DispatchInterval interval;
    private final List<Recorded<ReviewEvent.Step>> steps;
    private final List<Recorded<ReviewsAttested>> attestations;
    private final PublishedRows<Region, RegionPrice> prices;

    ReviewHistory(
            History history,
            DispatchInterval interval,
            List<Recorded<ReviewEvent.Step>> steps,
            List<Recorded<ReviewsAttested>> attestations,
            PublishedRows<Region, RegionPrice> prices) {
        this.history = history;
        this.interval = interval;
        this.steps = steps;
        this.attestations = attestations;
        this.prices = prices;
    }

    public DispatchInterval interval() {
        return interval;
    }

    /** "Yes" outranks "no". A firm price proves nothing: accepted and rejected prices both end firm. */
    public YesNoUnknown subjectToReview() {
        if (!steps.isEmpty()
                || !listing().isEmpty()
                || !withStatus(SAYS_REVIEWED).isEmpty()) {
            return YesNoUnknown.YES;
        }
        return attestations.isEmpty() && withStatus(SAYS_NOT_REVIEWED).isEmpty()
                ? YesNoUnknown.UNKNOWN
                : YesNoUnknown.NO;
    }

    /** Whether both are unknown, or both are known not to have been reviewed, and from the same sources. */
    boolean isLike(ReviewHistory other) {
        List<Publication> own = withStatus(SAYS_NOT_REVIEWED);
        List<Publication> others = other.withStatus(SAYS_NOT_REVIEWED);
        return subjectToReview() != YesNoUnknown.YES
                && other.subjectToReview() != YesNoUnknown.YES
                && attestations.equals(other.attestations)
                && own.size() == others.size()
                && IntStream.range(0, own.size())
                        .allMatch(i -> own.get(i).file() != null
                                && Objects.equals(
                                        own.get(i).file(), others.get(i).file()));
    }

    /** How the review ended; null unless there was one. A rejection is never undone by a confirmation. */
    public @Nullable ReviewOutcome outcome() {
        if (subjectToReview() != YesNoUnknown.YES) {
            return null;
        }
        if (!rejections().isEmpty()) {
            return ReviewOutcome.REJECTED;
        }
        if (!confirmations().isEmpty()) {
            return ReviewOutcome.CONFIRMED;
        }
        if (!history.now().isAfter(deadline())) {
            return ReviewOutcome.PENDING;
        }
        return sayingComplete().isEmpty() ? ReviewOutcome.UNRECORDED : ReviewOutcome.LAPSED;
    }

    /** Whether the record rules out a rejection. */
    public boolean isCleared() {
        ReviewOutcome outcome = outcome();
        return outcome == null
                ? subjectToReview() == YesNoUnknown.NO
                : outcome == ReviewOutcome.CONFIRMED || outcome == ReviewOutcome.LAPSED;
    }

    /** The events that the answer and the outcome rest on. */
    public List<Recorded<?>> grounds() {
        List<Recorded<?>> grounds = sayingYes();
        if (grounds.isEmpty()) {
            grounds.addAll(sayingNo());
            grounds.addAll(sayingComplete());
        } else if (outcome() == ReviewOutcome.LAPSED) {
            grounds.addAll(sayingComplete());
        }
        return grounds;
    }

    /** The events that deny a review which others show. An attestation without a list never does. */
    public List<Recorded<?>> denials() {
        return sayingYes().isEmpty() ? List.of() : sayingNo();
    }

    public List<Recorded<PriceRejected>> rejections() {
        return steps.isEmpty() ? List.of() : Recorded.only(PriceRejected.class, steps);
    }

    public List<Recorded<PriceConfirmed>> confirmations() {
        return Recorded.only(PriceConfirmed.class, steps);
    }

    /** The publication that started the 30 minutes. A row stamped after its interval shows a later change instead. */
    public Optional<Recorded<?>> firstPublication() {
        return prices.publications().stream()
                .filter(each -> !each.is(Publication.Flag.REVISION) && !each.is(Publication.Flag.TIME_INFERRED))
                .filter(each -> each.atSecond() <= interval.endSecond())
                .findFirst()
                .map(Publication::source);
    }

    /** The first interval of this one's batch, whose 30 minutes it shares. Ask only if it was subject to review. */
    public ReviewHistory firstOfBatch() {
        return ReviewBatches.of(history).firstOfBatch(this);
    }

    /** When the batch's time ran out. With no publication on record, the 30 minutes run from its first interval's start. */
    public OffsetDateTime deadline() {
        ReviewHistory first = firstOfBatch();
        return first.firstPublication()
                .map(Recorded::at)
                .orElse(first.interval.start())
                .plus(LIMIT);
    }

    /** Whether the batch may have begun with an earlier interval that is not on record, and so have run out sooner. */
    public boolean isDeadlineOnlyTheLatestPossible() {
        return !ReviewBatches.of(history).isKnownToStartWith(firstOfBatch());
    }

    /** Prices are published some seconds into their interval, so an inferred deadline is good only to the minute. */
    public boolean isLate(PriceRejected rejection) {
        return rejection
                .at()
                .isAfter(
                        firstOfBatch().firstPublication().isPresent()
                                ? deadline()
                                : deadline().plusSeconds(59));
    }

    /** Whether the prices were confirmed as their time ran out, which happens by itself and shows no one's decision. */
    public boolean wasAcceptedAtDeadline() {
        return outcome() == ReviewOutcome.CONFIRMED
                && settledAt()
                        .filter(at -> !at.isBefore(deadline().minusMinutes(1))
                                && at.isBefore(deadline().plus(PROMPT)))
                        .isPresent();
    }

    /** How long after the deadline the prices were confirmed, if that was too long to be their acceptance by default. */
    public Optional<Duration> confirmedLateBy() {
        return outcome() != ReviewOutcome.CONFIRMED
                ? Optional.empty()
                : settledAt().map(at -> Duration.between(deadline(), at)).filter(late -> late.compareTo(PROMPT) >= 0);
    }

    /** When the prices were first confirmed or rejected. */
    Optional<OffsetDateTime> settledAt() {
        return steps.stream()
                .filter(step -> !(step.event() instanceof ReviewTriggered))
                .map(Recorded::at)
                .findFirst();
    }

    /** Every publication of the interval's dispatch prices. */
    public PublishedRows<Region, RegionPrice> prices() {
        return prices;
    }

    private List<Recorded<?>> sayingYes() {
        List<Recorded<?>> yes = new ArrayList<>(steps);
        yes.addAll(listing());
        withStatus(SAYS_REVIEWED).forEach(rows -> yes.add(rows.source()));
        return yes;
    }

    /** The attestations that list it among the intervals that were reviewed. */
    private List<Recorded<ReviewsAttested>> listing() {
        return attestations.isEmpty()
                ? attestations
                : attestations.stream()
                        .filter(attested -> attested.event().reviewed().contains(interval))
                        .toList();
    }

    private List<Recorded<?>> sayingNo() {
        List<Recorded<?>> no = new ArrayList<>();
        withStatus(SAYS_NOT_REVIEWED).forEach(rows -> no.add(rows.source()));
        attestations.stream()
                .filter(attested -> attested.event().listed()
                        && !attested.event().reviewed().contains(interval))
                .forEach(no::add);
        return no;
    }

    private List<Recorded<ReviewsAttested>> sayingComplete() {
        return attestations.stream()
                .filter(attested -> !attested.event().listed())
                .toList();
    }

    private List<Publication> withStatus(Predicate<String> wanted) {
        List<Publication> found = new ArrayList<>(0);
        for (Publication publication : prices.publications()) {
            if (publication.hasWord("miiStatus", wanted)) {
                found.add(publication);
            }
        }
        return found;
    }
}
