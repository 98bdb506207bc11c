package org.gridledger.projections.wem.outages;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import org.gridledger.events.FacilityOutageEvent.Subject;
import org.gridledger.events.OutageEvent;
import org.gridledger.events.OutageEvent.OutageRecorded;
import org.gridledger.events.OutageEvent.OutageStatus;
import org.gridledger.events.OutageTerms;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.MarketTime;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.gridledger.text.PublicName;
import org.gridledger.text.YesNoUnknown;
import org.jspecify.annotations.Nullable;

/**
 * The outage that caused a consequential one: another facility's, or one of network equipment.
 *
 * @param from with {@code to}, the times that the record gives for it
 * @param changes those made since it was named as the trigger
 */
@PublicName("Trigger")
public record TriggeringOutage(
        String outage,
        State state,
        @Nullable OffsetDateTime from,
        @Nullable OffsetDateTime to,
        List<Change> changes,
        List<Evidence> evidence) {

    public enum State {
        /** No outage of this name is on record. */
        UNKNOWN,
        STANDING,
        MOVED,
        RECALLED,
        ENDED,
        CANCELLED
    }

    /** A change to the trigger. Without a later notification on record, whether the participant was told is unknown. */
    @PublicName("org.gridledger.projections.outages.Trigger.Change")
    public record Change(
            OffsetDateTime at,
            State change,
            String summary,
            YesNoUnknown told,
            @Nullable OffsetDateTime toldAt,
            List<Evidence> evidence) {}

    private record Step(
            Recorded<?> source,
            State state,
            @Nullable OffsetDateTime from,
            @Nullable OffsetDateTime to) {}

    static TriggeringOutage of(
            History history, String name, Recorded<?> naming, ParticipantNotifications notifications) {
        List<Step> ofFacility = facilitySteps(history, name);
        List<Step> steps = ofFacility.isEmpty() ? networkSteps(history, name) : ofFacility;
        if (steps.isEmpty()) {
            return new TriggeringOutage(name, State.UNKNOWN, null, null, List.of(), List.of());
        }
        List<Change> changes = steps.stream()
                .filter(step -> step.state != State.STANDING && Recorded.IN_TIME_ORDER.compare(step.source, naming) > 0)
                .map(step -> change(step, notifications))
                .toList();
        Step last = steps.get(steps.size() - 1);
        State state = last.state == State.MOVED && changes.isEmpty() ? State.STANDING : last.state;
        return new TriggeringOutage(
                name,
                state,
                last.from,
                last.to,
                changes,
                Evidence.of(steps.stream().map(Step::source).toList()));
    }

    private static Change change(Step step, ParticipantNotifications notifications) {
        ParticipantNotifications.Telling telling = notifications.of(Subject.TRIGGER_CHANGE, step.source);
        return new Change(
                step.source.at(),
                step.state,
                step.source.event().describe(),
                telling.told(),
                telling.at(),
                telling.evidence());
    }

    private static List<Step> facilitySteps(History history, String name) {
        List<Step> steps = new ArrayList<>();
        for (OutageRevision revision : OutageRevision.in(OutageHistory.eventsOf(history, name))) {
            OutageTerms before = revision.before();
            OutageTerms terms = revision.terms();
            if (before == null
                    || before.closure() != terms.closure()
                    || !before.period().equals(terms.period())) {
                State state = switch (terms.closure()) {
                    case OPEN -> before == null ? State.STANDING : State.MOVED;
                    case ENDED -> State.ENDED;
                    case CANCELLED -> State.CANCELLED;
                };
                steps.add(new Step(
                        revision.source(),
                        state,
                        terms.period().from(),
                        terms.period().to()));
            }
        }
        return steps;
    }

    private static List<Step> networkSteps(History history, String name) {
        List<Step> steps = new ArrayList<>();
        OffsetDateTime started = null;
        for (var step : history.select(Tag.stream(OutageEvent.streamOf(name)), OutageRecorded.class)) {
            OffsetDateTime at = MarketTime.WEM.of(step.at());
            started = step.event().status() == OutageStatus.STARTED ? at : started;
            State state = switch (step.event().status()) {
                case WITHDRAWN -> State.CANCELLED;
                case RETURNED -> State.ENDED;
                case RECALLED, PERMISSION_TO_RESTORE -> State.RECALLED;
                default -> State.STANDING;
            };
            steps.add(new Step(step, state, started, state == State.ENDED ? at : null));
        }
        return steps;
    }

    /** Whether it had been called off by a time. */
    boolean wasCancelledBy(OffsetDateTime time) {
        return state == State.CANCELLED
                && evidence.stream().noneMatch(step -> step.at().isAfter(time));
    }

    /** Whether the record shows that no part of an interval was during this outage. */
    boolean excludes(WemInterval interval) {
        return state == State.CANCELLED
                || (from != null && !from.isBefore(interval.end()))
                || (to != null && !to.isAfter(interval.start()));
    }
}
