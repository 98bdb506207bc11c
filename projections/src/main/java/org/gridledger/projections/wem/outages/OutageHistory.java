package org.gridledger.projections.wem.outages;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageCertified;
import org.gridledger.events.FacilityOutageEvent.OnLimits;
import org.gridledger.events.FacilityOutageEvent.ParticipantNotified;
import org.gridledger.events.OutageKind;
import org.gridledger.events.OutageTerms;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.market.wem.WemInterval;
import org.gridledger.projections.Evidence;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/** All that stands on record about one outage of a facility. */
public final class OutageHistory {
    /** An open consequential outage takes its status from its trigger, once that has changed. */
    public enum Status {
        SCHEDULED,
        IN_PROGRESS,
        PAST_EXPECTED_END,
        ENDED,
        CANCELLED,
        TRIGGER_MOVED,
        TRIGGER_RECALLED,
        TRIGGER_ENDED,
        TRIGGER_CANCELLED
    }

    private final String name;
    private final List<Recorded<FacilityOutageEvent>> events;
    private final List<OutageRevision> revisions;
    private final List<Recorded<OnLimits>> onLimits;
    private final ParticipantNotifications notifications;
    private final List<Evidence> evidence;
    private final @Nullable TriggeringOutage trigger;

    private OutageHistory(
            History history, String name, List<Recorded<FacilityOutageEvent>> events, List<OutageRevision> revisions) {
        this.name = name;
        this.events = events;
        this.revisions = revisions;
        this.onLimits = Recorded.only(OnLimits.class, events);
        this.notifications = new ParticipantNotifications(Recorded.only(ParticipantNotified.class, events));
        this.evidence =
                Evidence.of(revisions.stream().map(OutageRevision::source).toList());
        this.trigger = triggerOf(history, revisions, notifications);
    }

    public static Optional<OutageHistory> find(History history, String name) {
        record Named(String name) {}
        return history.shared(new Named(name), () -> read(history, name));
    }

    private static Optional<OutageHistory> read(History history, String name) {
        List<Recorded<FacilityOutageEvent>> events = eventsOf(history, name);
        List<OutageRevision> revisions = OutageRevision.in(events);
        return revisions.isEmpty()
                ? Optional.empty()
                : Optional.of(new OutageHistory(history, name, events, revisions));
    }

    /** A facility's outages, in order of their start. */
    public static List<OutageHistory> ofFacility(History history, String facility) {
        return namesUnder(history, FacilityEvent.recordOf(facility)).stream()
                .flatMap(name -> find(history, name).stream())
                .filter(outage -> outage.terms().facility().equals(facility))
                .sorted(Comparator.comparing((OutageHistory outage) ->
                                outage.terms().period().from())
                        .thenComparing(OutageHistory::name))
                .toList();
    }

    /** The outages that the events under a tag speak of. */
    public static List<String> namesUnder(History history, Tag tag) {
        return history.select(tag, FacilityOutageEvent.class).stream()
                .map(recorded -> recorded.event().outage())
                .distinct()
                .toList();
    }

    static List<Recorded<FacilityOutageEvent>> eventsOf(History history, String name) {
        return history.select(Tag.stream(FacilityOutageEvent.streamOf(name)), FacilityOutageEvent.class);
    }

    private static @Nullable TriggeringOutage triggerOf(
            History history, List<OutageRevision> revisions, ParticipantNotifications notifications) {
        OutageTerms terms = revisions.get(revisions.size() - 1).terms();
        String named = terms.trigger();
        if (named == null || terms.kind() != OutageKind.CONSEQUENTIAL) {
            return null;
        }
        OutageRevision naming = revisions.stream()
                .filter(revision -> named.equals(revision.terms().trigger()))
                .findFirst()
                .orElseThrow();
        return TriggeringOutage.of(history, named, naming.source(), notifications);
    }

    public String name() {
        return name;
    }

    public OutageTerms terms() {
        return revisions.get(revisions.size() - 1).terms();
    }

    /** The report and amendments that its terms rest on. */
    public List<Evidence> evidence() {
        return evidence;
    }

    public @Nullable TriggeringOutage trigger() {
        return trigger;
    }

    public boolean isConsequential() {
        return terms().kind() == OutageKind.CONSEQUENTIAL;
    }

    /** A consequential outage falls with a trigger that is cancelled before it starts. */
    public boolean isCalledOff() {
        return terms().closure() == OutageTerms.Closure.CANCELLED
                || (trigger != null && trigger.wasCancelledBy(terms().period().from()));
    }

    public boolean covers(WemInterval interval) {
        return terms().covers(interval) && !isCalledOff();
    }

    public OutageLimits limitsIn(WemInterval interval) {
        return OutageLimits.of(interval, isConsequential() ? onLimits : List.of());
    }

    public Status status(OffsetDateTime now) {
        if (terms().closure() != OutageTerms.Closure.OPEN) {
            return terms().closure() == OutageTerms.Closure.ENDED ? Status.ENDED : Status.CANCELLED;
        }
        return switch (trigger == null ? TriggeringOutage.State.UNKNOWN : trigger.state()) {
            case MOVED -> Status.TRIGGER_MOVED;
            case RECALLED -> Status.TRIGGER_RECALLED;
            case ENDED -> Status.TRIGGER_ENDED;
            case CANCELLED -> Status.TRIGGER_CANCELLED;
            case STANDING, UNKNOWN -> progress(now);
        };
    }

    private Status progress(OffsetDateTime now) {
        if (now.isBefore(terms().period().from())) {
            return Status.SCHEDULED;
        }
        return now.isBefore(terms().period().to()) ? Status.IN_PROGRESS : Status.PAST_EXPECTED_END;
    }

    List<OutageRevision> revisions() {
        return revisions;
    }

    List<Recorded<FacilityOutageCertified>> certifications() {
        return Recorded.only(FacilityOutageCertified.class, events);
    }

    List<LimitsReplacementNotice> replacements() {
        return LimitsReplacementNotice.in(onLimits, terms().facility(), notifications);
    }
}
