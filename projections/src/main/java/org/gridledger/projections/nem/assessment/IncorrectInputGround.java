package org.gridledger.projections.nem.assessment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.events.DispatchEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.nem.AemoFile;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.market.nem.notice.NoticeTopic;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.IntervalRun;
import org.gridledger.projections.nem.assessment.AssessmentView.Ground;
import org.gridledger.projections.nem.assessment.AssessmentView.GroundName;
import org.gridledger.projections.nem.conditions.FcasDetermination;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.projections.nem.reviews.ReviewStretch;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;

/** What the reviews of a window's intervals show about manifestly incorrect inputs. */
final class IncorrectInputGround {
    private static final String FCAS_UNCHECKED = "Whether that is a ground under clause 3.8.24 is unchecked.";

    private final List<DispatchInterval> rejected = new ArrayList<>();
    private final List<Recorded<PriceRejected>> rejections = new ArrayList<>();
    private final List<IntervalRun> unknown = new ArrayList<>();
    private final List<IntervalRun> pending = new ArrayList<>();
    private final List<IntervalRun> unrecorded = new ArrayList<>();
    private final List<Evidence> reviewed = new ArrayList<>();

    /** A long window's "no" rests on a row for every interval, so only the first and last from each source are cited. */
    private final Map<String, List<Recorded<?>>> notReviewed = new HashMap<>();

    /** AEMO's findings of incorrect inputs in ancillary service prices. Whether they are a ground is unchecked. */
    private final List<FcasDetermination> fcas;

    private final UnreadNotices unread;
    private final IntervalRange window;

    IncorrectInputGround(History history, IntervalRange window) {
        this.window = window;
        this.unread = UnreadNotices.near(history, window)
                .on(window, List.of(), Set.of(NoticeTopic.PRICES, NoticeTopic.FCAS_PRICES));
        this.fcas = FcasDetermination.during(history, window).stream()
                .filter(FcasDetermination::incorrectInputs)
                .toList();
        ReviewStretch.during(history, window).forEach(this::take);
    }

    private void take(ReviewStretch stretch) {
        ReviewHistory review = stretch.first();
        ReviewOutcome outcome = review.outcome();
        if (outcome != null) {
            reviewed.addAll(Evidence.of(review.grounds()));
        }
        if (outcome == ReviewOutcome.REJECTED) {
            rejected.add(review.interval());
            rejections.addAll(review.rejections());
        } else if (outcome == ReviewOutcome.PENDING) {
            IntervalRun.extend(pending, review.interval());
        } else if (outcome == ReviewOutcome.UNRECORDED) {
            IntervalRun.extend(unrecorded, review.interval());
        } else if (review.subjectToReview() == YesNoUnknown.UNKNOWN) {
            stretch.extend(unknown);
        } else if (outcome == null) {
            (stretch.last().interval().equals(review.interval())
                            ? Stream.of(review)
                            : Stream.of(review, stretch.last()))
                    .flatMap(end -> end.grounds().stream())
                    .forEach(ground -> notReviewed.merge(
                            sourceOf(ground), List.of(ground, ground), (ends, next) -> List.of(ends.get(0), ground)));
        }
    }

    private static String sourceOf(Recorded<?> ground) {
        Origin origin = ground.provenance().origin();
        return origin != null && ground.event() instanceof DispatchEvent ? origin.sha256() : "#" + ground.position();
    }

    boolean hasPendingReview() {
        return !pending.isEmpty();
    }

    List<DispatchInterval> rejected() {
        return rejected;
    }

    List<Recorded<PriceRejected>> rejections() {
        return rejections;
    }

    Ground ground(String incident) {
        GroundName name = GroundName.MANIFESTLY_INCORRECT_INPUT;
        if (!rejected.isEmpty()) {
            List<String> others = rejections.stream()
                    .flatMap(rejection ->
                            Stream.ofNullable(rejection.provenance().incident()))
                    .filter(other -> !other.equals(incident))
                    .distinct()
                    .toList();
            String reason = "Prices were rejected for " + Text.count(rejected.size(), "interval")
                    + (others.isEmpty() ? "" : " (recorded in incident " + Text.list(others) + ")") + ".";
            // It is disputed only if each rejection is.
            boolean disputed = rejected.stream()
                    .noneMatch(interval -> unread.on(IntervalRange.of(interval), NoticeTopic.PRICES)
                            .isEmpty());
            return new Ground(name, YesNoUnknown.YES, reason, Evidence.of(rejections))
                    .disputedBy(disputed ? unread.disputes() : List.of());
        }
        if (window.count() == 0) {
            return new Ground(
                    name,
                    YesNoUnknown.UNKNOWN,
                    "No interval ends in the window, so no review was examined.",
                    List.of());
        }
        if (!fcas.isEmpty()) {
            return new Ground(
                    name,
                    YesNoUnknown.UNKNOWN,
                    "No rejection of energy prices is recorded. "
                            + fcas.stream().map(FcasDetermination::message).collect(Collectors.joining(" ")) + " "
                            + FCAS_UNCHECKED,
                    Evidence.merged(fcas.stream().flatMap(found -> found.evidence().stream())));
        }
        if (!unread.isEmpty()) {
            return new Ground(
                    name,
                    YesNoUnknown.UNKNOWN,
                    "No rejection is recorded, but one cannot be ruled out. " + unread.describe(),
                    unread.evidence());
        }
        List<Evidence> evidence = Evidence.merged(Stream.concat(
                reviewed.stream(),
                notReviewed.values().stream().flatMap(List::stream).map(Evidence::of)));
        long open = IntervalRun.count(unknown) + IntervalRun.count(pending) + IntervalRun.count(unrecorded);
        return open == 0
                ? new Ground(
                        name,
                        YesNoUnknown.NO,
                        "Every interval was either not subject to review, or had its prices accepted.",
                        evidence)
                : new Ground(
                        name,
                        YesNoUnknown.UNKNOWN,
                        "No rejection is recorded, but one cannot be ruled out for " + Text.count(open, "interval")
                                + ".",
                        evidence);
    }

    List<String> missing() {
        List<String> missing = new ArrayList<>(unread.toSettle().toList());
        if (window.count() == 0) {
            missing.add("No interval ends in the window. Correct the incident so that it ends at "
                    + window.first().plain() + " or later.");
        }
        if (!fcas.isEmpty()) {
            missing.add("AEMO found manifestly incorrect inputs in the window's ancillary service prices. "
                    + FCAS_UNCHECKED);
        }
        if (!unknown.isEmpty()) {
            missing.add("Nothing shows whether there was a review of " + intervals(unknown) + ". Import "
                    + AemoFile.settlingReviewOf(unknown.get(0).firstInterval()) + ".");
        }
        if (!pending.isEmpty()) {
            missing.add("The review is still pending for " + intervals(pending) + ".");
        }
        if (!unrecorded.isEmpty()) {
            missing.add("No decision is recorded on the review of " + intervals(unrecorded)
                    + ". Import AEMO's notices, or record confirm-price, reject-price or attest-reviews.");
        }
        return missing;
    }

    private static String intervals(List<IntervalRun> runs) {
        return Text.count(IntervalRun.count(runs), "interval") + " (" + IntervalRun.plain(runs) + ")";
    }
}
