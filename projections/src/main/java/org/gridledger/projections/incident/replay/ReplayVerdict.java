package org.gridledger.projections.incident.replay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.CheckRecorded;
import org.gridledger.events.IncidentEvent.ConclusionRecorded;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.Verdict;
import org.gridledger.events.Recorded;
import org.gridledger.events.ReviewEvent;
import org.gridledger.events.ReviewEvent.PriceRejected;
import org.gridledger.market.MarketTime;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.assessment.AssessmentQuery;
import org.gridledger.projections.nem.assessment.DeclaredError;
import org.gridledger.projections.nem.assessment.ProcedureChecks;
import org.gridledger.projections.nem.assessment.ProcedureGrounds;
import org.gridledger.projections.nem.notices.UnreadNotices;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/** An incident's verdict at each step of a replay. Each thing that it rests on is worked out again only when it may have changed. */
final class ReplayVerdict {
    private final IncidentOpened incident;
    private final ReplayCursor ofDeclarations;
    private final ReplayCursor ofReviews;
    private final Deque<Recorded<PriceRejected>> rejections;
    private final Deque<ProcedureChecks.ScopedCheck> laterChecks;
    private final ProcedureChecks checks = new ProcedureChecks(List.of());
    private Map<YesNoUnknown, List<DeclaredError>> declarations = Map.of();
    private boolean declaredForGood;
    private boolean hasUnreadNotice;

    /** Null until it is needed, and while a pending review means that time alone can change it. */
    private @Nullable Boolean everyIntervalCleared;

    ReplayVerdict(History history, IncidentOpened incident) {
        this.incident = incident;
        this.ofDeclarations = new ReplayCursor(history, ReplayVerdict::mayBearOnDeclarations);
        this.ofReviews = new ReplayCursor(history, any -> true);
        History whole = history.asOf(null);
        this.laterChecks = new ArrayDeque<>(ProcedureChecks.countingIn(whole, incident));
        this.rejections = new ArrayDeque<>(Recorded.only(
                PriceRejected.class, whole.selectWithSuperseded(ReviewEvent.TOPIC.during(incident.window()))));
    }

    private static boolean mayBearOnDeclarations(Event event) {
        return !(event instanceof CheckRecorded || event instanceof ConclusionRecorded);
    }

    /** The verdict just after a step. Steps are given in order. */
    Verdict after(Recorded<?> step) {
        if (incident.market() != MarketTime.NEM) {
            return Verdict.UNDETERMINED;
        }
        if (ofReviews.moveTo(step).isPresent()) {
            everyIntervalCleared = null;
        }
        if (!declaredForGood && ofDeclarations.moveTo(step).isPresent()) {
            declarations = ProcedureGrounds.declarationsNaming(ofDeclarations.known(), incident);
            hasUnreadNotice = !UnreadNotices.onSchedulingErrors(ofDeclarations.known(), incident.window())
                    .isEmpty();
            declaredForGood = declarations.getOrDefault(YesNoUnknown.YES, List.of()).stream()
                    .anyMatch(declared -> declared.outlastsLaterEventsIn(incident));
        }
        while (!laterChecks.isEmpty()
                && ofReviews.hasReached(laterChecks.element().entry())) {
            checks.take(laterChecks.remove());
        }
        return AssessmentQuery.verdict(
                isPriceRejected() || declarations.containsKey(YesNoUnknown.YES),
                checks.wereAllFollowed() && !hasUnreadNotice && !declarations.containsKey(YesNoUnknown.UNKNOWN),
                this::isEveryIntervalCleared);
    }

    /** A rejection that no longer stands never stands again at a later step. */
    private boolean isPriceRejected() {
        while (!rejections.isEmpty() && ofReviews.hasReached(rejections.element())) {
            if (ofReviews.known().isStanding(rejections.element())) {
                return true;
            }
            rejections.remove();
        }
        return false;
    }

    private boolean isEveryIntervalCleared() {
        if (everyIntervalCleared != null) {
            return everyIntervalCleared;
        }
        YesNoUnknown cleared = AssessmentQuery.everyIntervalCleared(ofReviews.known(), incident.window());
        everyIntervalCleared = cleared == YesNoUnknown.UNKNOWN ? null : Boolean.valueOf(cleared == YesNoUnknown.YES);
        return cleared == YesNoUnknown.YES;
    }
}
