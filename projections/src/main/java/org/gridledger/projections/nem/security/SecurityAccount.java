package org.gridledger.projections.nem.security;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.gridledger.events.Cancellation;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.OpenViolations;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.events.Tag;
import org.gridledger.projections.History;

/** What one incident's entries say of the secure state, from moment to moment. */
final class SecurityAccount {
    private static final StateReading UNKNOWN = StateReading.of(SecurityState.UNKNOWN, List.of());

    /** A system that was secure this long before a window opened may have been anything within it. */
    static final Duration SECURE_FOR_AT_MOST = Duration.ofDays(7);

    private final IncidentOpened incident;
    private final List<Recorded<SecurityEvent>> entries;
    private final NavigableMap<OffsetDateTime, StateReading> changes = new TreeMap<>(OffsetDateTime.timeLineOrder());

    SecurityAccount(History history, IncidentOpened incident) {
        this.incident = incident;
        this.entries = new OpenViolations()
                .takeAll(
                        history.select(Tag.stream(SecurityEvent.streamOf(incident.incident())), SecurityEvent.class),
                        Recorded::event,
                        stranded -> {});
        StateGrounds grounds = new StateGrounds();
        SecuritySituation situation = new SecuritySituation(grounds);
        for (int i = 0; i < entries.size(); i++) {
            Cancellation.check();
            situation.take(entries.get(i));
            OffsetDateTime at = entries.get(i).at();
            if (i + 1 == entries.size() || !entries.get(i + 1).at().isEqual(at)) {
                changes.put(at, grounds.read());
            }
        }
        grounds.finish();
        changes.replaceAll((at, reading) -> reading.state() == SecurityState.SECURE
                        && reading.because().stream().allMatch(this::isStale)
                ? UNKNOWN
                : reading);
    }

    IncidentOpened incident() {
        return incident;
    }

    /** In the order in which they took effect. */
    List<Recorded<SecurityEvent>> entries() {
        return entries;
    }

    Set<OffsetDateTime> changeTimes() {
        return changes.keySet();
    }

    StateReading at(OffsetDateTime time) {
        Map.Entry<OffsetDateTime, StateReading> change = changes.floorEntry(time);
        return change == null ? UNKNOWN : change.getValue();
    }

    boolean isStale(Recorded<?> entry) {
        return entry.at().isBefore(incident.from().minus(SECURE_FOR_AT_MOST));
    }

    /** The declaration that leaves the system not secure with no end on record, if that is all that the account ends on. */
    Optional<Recorded<?>> unendedDeclaration() {
        StateReading last = changes.isEmpty() ? UNKNOWN : changes.lastEntry().getValue();
        boolean declaredOnly = last.because().stream().allMatch(entry -> entry.event() instanceof StateDeclared);
        return last.state().isNotSecure() && declaredOnly
                ? last.because().stream().findFirst()
                : Optional.empty();
    }

    /** When this account next has the system come out of a period of not being secure. */
    Optional<OffsetDateTime> recoveryAfter(OffsetDateTime time) {
        return changes.tailMap(time, false).keySet().stream()
                .filter(change -> at(change.minusSeconds(1)).state().isNotSecure()
                        && !at(change).state().isNotSecure())
                .findFirst();
    }
}
