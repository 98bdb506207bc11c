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
import org.gridledger.projections.nem.security.SecuritySituation.Reading;

/** What one incident's entries say of the secure state, from moment to moment. */
final class SecurityAccount {
    private static final Reading UNKNOWN = new Reading(SecurityState.UNKNOWN, List.of());

    /** A system that was secure this long before a window opened may have been anything within it. */
    static final Duration SECURE_FOR_AT_MOST = Duration.ofDays(7);

    private final IncidentOpened incident;
    private final List<Recorded<SecurityEvent>> entries;
    private final NavigableMap<OffsetDateTime, Reading> changes = new TreeMap<>(OffsetDateTime.timeLineOrder());

    SecurityAccount(History history, IncidentOpened incident) {
        this.incident = incident;
        this.entries = new OpenViolations()
                .takeAll(
                        history.select(Tag.stream(SecurityEvent.streamOf(incident.incident())), SecurityEvent.class),
                        Recorded::event,
                        stranded -> {});
        SecuritySituation situation = SecuritySituation.NOTHING_RECORDED;
        for (Recorded<SecurityEvent> entry : entries) {
            Cancellation.check();
            situation = situation.after(entry);
            Reading reading = situation.reading();
            changes.put(
                    entry.at(),
                    reading.state() == SecurityState.SECURE
                                    && reading.because().stream().allMatch(this::isStale)
                            ? UNKNOWN
                            : reading);
        }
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

    Reading at(OffsetDateTime time) {
        Map.Entry<OffsetDateTime, Reading> change = changes.floorEntry(time);
        return change == null ? UNKNOWN : change.getValue();
    }

    boolean isStale(Recorded<?> entry) {
        return entry.at().isBefore(incident.from().minus(SECURE_FOR_AT_MOST));
    }

    /** The declaration that leaves the system not secure with no end on record, if that is all that the account ends on. */
    Optional<Recorded<?>> unendedDeclaration() {
        Reading last = changes.isEmpty() ? UNKNOWN : changes.lastEntry().getValue();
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
