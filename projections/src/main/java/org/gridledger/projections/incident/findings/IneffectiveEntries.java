package org.gridledger.projections.incident.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gridledger.events.ConditionEvent;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.projections.History;
import org.gridledger.projections.nem.security.SecurityRecord;
import org.gridledger.projections.nem.security.SecurityState;

/** Entries that name an incident and can change none of its conclusions, because they speak of another time or region. */
public final class IneffectiveEntries {
    private IneffectiveEntries() {}

    /** A warning for each such entry among some that were just made. */
    public static List<String> among(List<Recorded<Event>> entries, History history) {
        List<String> warnings = new ArrayList<>();
        for (Recorded<Event> entry : entries) {
            String name = entry.provenance().incident();
            if (name != null && (entry.event() instanceof SecurityEvent || entry.event() instanceof ConditionEvent)) {
                history.findIncident(history.presentNameOf(name))
                        .map(Recorded::event)
                        .ifPresent(incident -> remedy(entry.event(), incident, history)
                                .ifPresent(remedy -> warnings.add("#" + entry.position() + " (" + entry.when() + ": "
                                        + entry.event().describe() + ") has no effect on " + incident.incident()
                                        + ", which covers " + incident.windowAndScopeInWords() + ". " + remedy)));
            }
        }
        return warnings;
    }

    private static Optional<String> remedy(Event event, IncidentOpened incident, History history) {
        if (!event.concerns(incident.scope())) {
            return Optional.of("Check its regions.");
        }
        if (event instanceof StateDeclared declared && missesWindow(declared, incident, history)) {
            return Optional.of(
                    declared.from() == null
                            ? "If it speaks of another time than when it was made, correct it, and give that time as from and to."
                            : "Check its from and to.");
        }
        if (event instanceof SecurityEvent.ViolationFlagged flag
                && flag.kind() != SecurityEvent.ViolationKind.CONSTRAINT
                && startsAfterWindow(flag, incident, history)) {
            return Optional.of("Its at must be when the violation began.");
        }
        if (event instanceof ConditionEvent.TripRecorded trip
                && (trip.time().isBefore(incident.from()) || trip.time().isAfter(incident.to()))) {
            return Optional.of(
                    trip.occurredAt() == null
                            ? "If it was reported later, correct it, and give its time as occurredAt."
                            : "Check its occurredAt.");
        }
        return event instanceof ConditionEvent.ConditionRecorded condition
                        && (!condition.from().isBefore(incident.to())
                                || (condition.to() != null && !condition.to().isAfter(incident.from())))
                ? Optional.of("Check its from and to.")
                : Optional.empty();
    }

    private static boolean missesWindow(StateDeclared declared, IncidentOpened incident, History history) {
        return startsAfterWindow(declared, incident, history)
                || (declared.to() != null
                        ? !declared.to().isAfter(incident.from())
                        : declared.state() == SecurityEvent.DeclaredState.SECURE
                                && declared.effectiveAt()
                                        .isBefore(incident.from().minus(SecurityRecord.SECURE_FOR_AT_MOST)));
    }

    /** An entry after the window still counts if the system was not yet secure, since it bears on how long that lasted. */
    private static boolean startsAfterWindow(SecurityEvent event, IncidentOpened incident, History history) {
        record Security(IncidentOpened incident) {}
        if (event.effectiveAt().isBefore(incident.to())) {
            return false;
        }
        SecurityRecord record = history.shared(new Security(incident), () -> new SecurityRecord(history, incident));
        return Stream.of(incident.to(), event.effectiveAt())
                .map(time -> record.stateAt(time.minusSeconds(1)))
                .anyMatch(state -> state.isSecure() || state == SecurityState.UNKNOWN);
    }
}
