package org.gridledger.log;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.ConstraintEvent;
import org.gridledger.events.ConstraintEvent.ConstraintInvoked;
import org.gridledger.events.ConstraintEvent.ConstraintRevoked;
import org.gridledger.events.EquationEvent;
import org.gridledger.events.EquationEvent.EquationDefined;
import org.gridledger.events.Event;
import org.gridledger.events.FacilityEvent;
import org.gridledger.events.FacilityEvent.FacilityRegistered;
import org.gridledger.events.FacilityOutageEvent;
import org.gridledger.events.FacilityOutageEvent.FacilityOutageReported;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.OutageEvent.OutageRecorded;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.PlanAgreed;
import org.gridledger.events.SecurityEvent.ViolationFlagged;
import org.gridledger.text.RecordFields;
import org.jspecify.annotations.Nullable;

/** The kinds of name that one entry gives and later entries refer to. */
enum NameKind {
    INCIDENT(IncidentOpened.class, "incident", Event.class, "incident/", "stream/incident/", "stream/security/"),
    VIOLATION(ViolationFlagged.class, "violation", SecurityEvent.class),
    PLAN(PlanAgreed.class, "plan", SecurityEvent.class),
    CONSTRAINT_SET(ConstraintInvoked.class, "set", ConstraintRevoked.class, "stream/" + ConstraintEvent.streamOf("")),
    EQUATION(EquationDefined.class, "equation", Event.class, "stream/" + EquationEvent.streamOf(""), "revisions/"),
    CLAIM(ClaimLodged.class, "claim", CompensationEvent.class, "stream/claim/", "claim-working/"),
    NETWORK_OUTAGE(OutageRecorded.class, "outage", OutageRecorded.class, "stream/outage/"),
    FACILITY_OUTAGE(FacilityOutageReported.class, "outage", FacilityOutageEvent.class, "stream/facility-outage/"),
    FACILITY(FacilityRegistered.class, "facility", FacilityEvent.OfFacility.class, "facility/", "facility-readings/");

    private final Class<? extends Event> givenBy;
    private final String field;
    private final Class<?> usedBy;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable.
    private final List<String> topicPrefixes;

    NameKind(Class<? extends Event> givenBy, String field, Class<?> usedBy, String... topicPrefixes) {
        this.givenBy = givenBy;
        this.field = field;
        this.usedBy = usedBy;
        this.topicPrefixes = List.of(topicPrefixes);
    }

    /** The name that an event gives, if it gives one of this kind. */
    @Nullable
    String givenBy(Event event) {
        return givenBy.isInstance(event) ? RecordFields.text(event, field) : null;
    }

    static boolean isAnyGivenBy(Event event) {
        return Stream.of(values()).anyMatch(kind -> kind.givenBy.isInstance(event));
    }

    /** Whether a name is free again once its thing has ended, as a violation's is once it is cleared. */
    boolean isReusable() {
        return this == VIOLATION || this == PLAN || this == CONSTRAINT_SET;
    }

    /** Where events are indexed under a name of this kind: each topic is one of these and then the name. */
    List<String> topicPrefixes() {
        return topicPrefixes;
    }

    /** The names of this kind that an entry gives or refers to, each of which {@link #renamed} may change. */
    List<String> namesIn(Recorded<Event> recorded) {
        Event event = recorded.event();
        String other = switch (this) {
            case NETWORK_OUTAGE, FACILITY_OUTAGE -> RecordFields.text(event, "trigger");
            case EQUATION -> RecordFields.text(event, "whenBinding");
            case INCIDENT -> recorded.provenance().incident();
            default -> null;
        };
        String own = usedBy.isInstance(event) ? RecordFields.text(event, field) : null;
        return Stream.of(own, other).filter(Objects::nonNull).toList();
    }

    /** Whether its names mean something only among one incident's security entries. */
    boolean isOfSecurity() {
        return this == VIOLATION || this == PLAN;
    }

    /** The event with one name in place of another, wherever it refers to it. */
    Event renamed(Event event, String from, String to) {
        Event renamed = usedBy.isInstance(event) ? RecordFields.replacing(event, field, from, to) : event;
        return switch (this) {
            case NETWORK_OUTAGE, FACILITY_OUTAGE -> RecordFields.replacing(renamed, "trigger", from, to);
            case EQUATION -> RecordFields.replacing(renamed, "whenBinding", from, to);
            default -> renamed;
        };
    }

    static boolean isInAnyTopic(String topic) {
        return Stream.of(values()).flatMap(kind -> kind.topicPrefixes.stream()).anyMatch(topic::startsWith);
    }
}
