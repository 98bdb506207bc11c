package org.gridledger.projections.incident.replay;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.DispatchEvent.DispatchPublished;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.ReviewsAttested;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.Tag;
import org.gridledger.log.Amendments;
import org.gridledger.market.nem.DispatchInterval;
import org.gridledger.market.nem.IntervalRange;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.projections.incident.timeline.EntryStatus;
import org.gridledger.projections.nem.constraints.RunningInvocations;
import org.gridledger.projections.nem.constraints.SetInvocation;
import org.gridledger.projections.nem.constraints.SetInvocations;
import org.gridledger.projections.nem.reviews.ReviewBatches;
import org.gridledger.projections.nem.reviews.ReviewHistories;
import org.gridledger.projections.nem.reviews.ReviewHistory;
import org.gridledger.projections.nem.reviews.ReviewOutcome;
import org.gridledger.projections.nem.security.SecurityRecord;
import org.gridledger.projections.nem.security.SecurityState;
import org.gridledger.text.Text;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** Steps through an incident, asking the other projections again after each event that could change their answer. */
final class IncidentReplay {
    private final IncidentOpened incident;
    private final History whole;
    private final @Nullable OffsetDateTime asOf;
    private final ReplayCursor cursor;
    private final ReplayVerdict verdicts;
    private final Map<String, RunningInvocations> sets = new HashMap<>();
    private History known;
    private final SecurityRecord security;
    private final Amendments amendments;
    private final Map<DispatchInterval, String> reviews = new HashMap<>();
    private final SortedMap<DispatchInterval, OffsetDateTime> pendingUntil = new TreeMap<>();
    private SecurityState state = SecurityState.UNKNOWN;
    private @Nullable OffsetDateTime stateChangedAt;
    private Verdict verdict = Verdict.UNDETERMINED;

    IncidentReplay(History history, IncidentOpened incident) {
        this.incident = incident;
        this.whole = history.asOf(null);
        this.asOf = history.asOf();
        this.known = whole;
        this.cursor = new ReplayCursor(history, any -> true);
        this.verdicts = new ReplayVerdict(history, incident);
        this.security = new SecurityRecord(history, incident);
        this.amendments = history.amendments();
    }

    /** An as-of timeline can end with a later opening or correction. What was known at that later time is no part of it. */
    ReplayView.Step step(Recorded<?> recorded) {
        List<String> changes = asOf != null && recorded.at().isAfter(asOf) ? List.of() : changesAt(recorded);
        Evidence event = Evidence.of(
                recorded,
                recorded.event() instanceof DispatchPublished run ? run.unusualRows(incident.scope()) : List.of());
        return new ReplayView.Step(
                event.position(),
                event.at(),
                recorded.precision(),
                event.type(),
                event.summary(),
                event.source(),
                EntryStatus.of(recorded, amendments),
                changes,
                state,
                verdict);
    }

    private List<String> changesAt(Recorded<?> recorded) {
        moveTo(recorded);
        List<String> changes = new ArrayList<>();
        security(recorded, changes);
        if (amendments.stands(recorded)) {

            recorded.as(ConstraintEvent.OfSet.class).ifPresent(event -> constraints(event, changes));
            recorded.as(ReviewEvent.class).ifPresent(event -> reviews(event.event(), changes));
        }
        pendingUntil.keySet().stream()
                .filter(interval -> recorded.at().isAfter(pendingUntil.get(interval)))
                .toList()
                .forEach(interval -> review(ReviewHistories.of(known, interval), changes));
        Verdict now = verdicts.after(recorded);
        change("Verdict", Text.plain(verdict), Text.plain(now), changes);
        verdict = now;
        return changes;
    }

    private void moveTo(Recorded<?> step) {
        long changedFrom = cursor.moveTo(step).orElse(Long.MAX_VALUE);
        History before = known;
        known = cursor.known();
        ReviewBatches.of(before).carryOverTo(known, changedFrom);
        if (!known.amended().equals(before.amended())) {
            sets.clear();
        }
    }

    /** What the entries of one moment change is shown at the first of them. */
    private void security(Recorded<?> recorded, List<String> changes) {
        if (recorded.event() instanceof SecurityEvent && amendments.stands(recorded)) {
            stateChangedAt = recorded.at();
        }
        SecurityState now = security.stateAt(
                recorded.at().equals(stateChangedAt)
                        ? recorded.at()
                        : recorded.at().minusSeconds(1));
        change("Power system", Text.plain(state), Text.plain(now), changes);
        state = now;
    }

    private void constraints(Recorded<ConstraintEvent.OfSet> event, List<String> changes) {
        invocationsCiting(event)
                .forEach(invocation -> changes.add(invocation.set() + " in force " + invocation.span()));
    }

    private List<SetInvocation> invocationsCiting(Recorded<ConstraintEvent.OfSet> event) {
        if (event.event() instanceof ConstraintEvent.ConstraintSetDefined) {
            return SetInvocations.of(known, event.event().set()).stream()
                    .filter(invocation ->
                            invocation.evidence().stream().anyMatch(cited -> cited.position() == event.position()))
                    .toList();
        }
        return sets.computeIfAbsent(event.event().set(), this::running)
                .citing(
                        event,
                        one -> cursor.hasReached(one)
                                && known.isKnown(one)
                                && known.amendments().stands(one));
    }

    private RunningInvocations running(String set) {
        return new RunningInvocations(whole.amended().select(Tag.stream(ConstraintEvent.streamOf(set))).stream()
                .sorted(Recorded.BY_TIME_AND_CONTENT)
                .toList());
    }

    private void reviews(ReviewEvent event, List<String> changes) {
        if (event instanceof ReviewEvent.Step step) {
            review(ReviewHistories.of(known, step.interval()), changes);
        } else if (event instanceof ReviewsAttested attested) {
            IntervalRange range = attested.range().within(incident.window());
            ReviewHistories.flagged(known, range).forEach(review -> review(review, changes));
            long no = ReviewHistories.during(known, range)
                    .filter(review -> review.subjectToReview() == YesNoUnknown.NO)
                    .count();
            if (no > 0) {
                changes.add(Text.count(no, "interval") + " known not to have been subject to review");
            }
        }
    }

    private void review(ReviewHistory review, List<String> changes) {
        ReviewOutcome outcome = review.outcome();
        pendingUntil.compute(
                review.interval(), (interval, any) -> outcome == ReviewOutcome.PENDING ? review.deadline() : null);
        if (outcome != null) {
            String now = Text.plain(outcome) + (review.denials().isEmpty() ? "" : ", with conflicting evidence");
            String before = reviews.put(review.interval(), now);
            change("Review of " + review.interval().plain(), before == null ? "none recorded" : before, now, changes);
        }
    }

    private static void change(String what, String before, String after, List<String> changes) {
        if (!before.equals(after)) {
            changes.add(what + ": " + before + " -> " + after);
        }
    }
}
