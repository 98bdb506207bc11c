package org.gridledger.projections.nem.security;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.events.SecurityEvent.StateDeclared;
import org.gridledger.events.Tag;
import org.gridledger.log.Cancellation;
import org.gridledger.log.OpenViolations;
import org.gridledger.market.MarketTime;
import org.gridledger.market.TimePrecision;
import org.gridledger.projections.EntryScopes;
import org.gridledger.projections.History;

/**
 * What one incident's entries say of the secure state, from moment to moment, for one of the windows and scopes that they
 * were recorded under. An entry of another scope can end a state here, but gives one only if its scope holds this one.
 */
final class SecurityAccount {
    static final StateReading UNKNOWN = StateReading.of(SecurityState.UNKNOWN, List.of());

    private final IncidentOpened incident;
    private final List<Recorded<SecurityEvent>> entries;
    private final NavigableMap<OffsetDateTime, StateReading> changes = new TreeMap<>(OffsetDateTime.timeLineOrder());

    private final Function<Recorded<?>, IncidentOpened> scopeOf;

    /** An incident's entries, in the order in which they took effect. */
    static List<Recorded<SecurityEvent>> entriesOf(History history, IncidentOpened incident) {
        return new OpenViolations()
                .takeAll(
                        history.select(Tag.stream(SecurityEvent.streamOf(incident.incident())), SecurityEvent.class),
                        Recorded::event,
                        stranded -> {});
    }

    /** One account for each window and scope that any of an incident's entries has. */
    static List<SecurityAccount> of(History history, IncidentOpened incident, List<Recorded<SecurityEvent>> entries) {
        Map<Long, IncidentOpened> scopes = new LinkedHashMap<>();
        entries.forEach(
                entry -> scopes.put(entry.position(), EntryScopes.in(history).of(entry, incident)));
        return scopes.values().stream()
                .distinct()
                .map(scope -> new SecurityAccount(
                        scope, entries, entry -> Objects.requireNonNull(scopes.get(entry.position()))))
                .toList();
    }

    private SecurityAccount(
            IncidentOpened incident, List<Recorded<SecurityEvent>> all, Function<Recorded<?>, IncidentOpened> scopeOf) {
        this.incident = incident;
        this.scopeOf = scopeOf;
        this.entries = all.stream()
                .filter(entry -> scopeOf.apply(entry).overlaps(incident))
                .toList();
        Predicate<Recorded<?>> isForAll = entry -> scopeOf.apply(entry).covers(incident);
        StateGrounds grounds = new StateGrounds();
        SecuritySituation situation = new SecuritySituation(grounds);
        NavigableMap<OffsetDateTime, List<Runnable>> steps = new TreeMap<>(OffsetDateTime.timeLineOrder());
        for (Recorded<SecurityEvent> entry : entries) {
            steps.computeIfAbsent(entry.event().effectiveAt(), any -> new ArrayList<>())
                    .add(() -> situation.take(entry));
            if (entry.event() instanceof StateDeclared declared && declared.to() != null) {
                steps.computeIfAbsent(declared.to(), any -> new ArrayList<>()).add(() -> situation.lapse(entry));
            }
        }
        steps.forEach((at, atThatMoment) -> {
            Cancellation.check();
            atThatMoment.forEach(Runnable::run);
            changes.put(at, grounds.read());
        });
        grounds.finish();
        changes.replaceAll((at, reading) -> reading.state() == SecurityState.SECURE
                        && reading.because().stream().allMatch(entry -> isStale(entry, incident))
                ? UNKNOWN
                : reading);
        if (!entries.stream().allMatch(isForAll)) {
            changes.replaceAll((at, reading) -> restsOn(reading, isForAll) ? reading : UNKNOWN);
        }
    }

    /** Security needs every one of its grounds. Any other state needs one violation or declaration. */
    private static boolean restsOn(StateReading reading, Predicate<Recorded<?>> counts) {
        return reading.state().isSecure()
                ? reading.because().stream().allMatch(counts)
                : reading.because().stream()
                        .filter(entry -> entry.event() instanceof StateDeclared
                                || entry.event() instanceof SecurityEvent.ViolationFlagged)
                        .anyMatch(counts);
    }

    /** Its incident, on this account's window and scope. */
    IncidentOpened incident() {
        return incident;
    }

    /** In the order in which they took effect. */
    List<Recorded<SecurityEvent>> entries() {
        return entries;
    }

    /** The start of its window, or its first entry if that is earlier. */
    OffsetDateTime reachesFrom() {
        return ownTimes().reduce(incident.from(), MarketTime::earlier);
    }

    /** The end of its window, or its last entry if that is later. */
    OffsetDateTime reachesTo() {
        return ownTimes().reduce(incident.to(), MarketTime::later);
    }

    /** The times of the entries that were recorded under just this window and scope. */
    private Stream<OffsetDateTime> ownTimes() {
        return entries.stream()
                .filter(entry -> scopeOf.apply(entry).equals(incident))
                .map(entry -> entry.event().effectiveAt());
    }

    /** Its declarations that give an end. Each speaks for its whole period, so an entry within that period may contradict it. */
    Stream<StateSource> declaredPeriods() {
        return Recorded.only(StateDeclared.class, entries).stream()
                .filter(entry ->
                        entry.event().to() != null && scopeOf.apply(entry).equals(incident))
                .map(entry -> StateSource.ofPeriod(entry, incident));
    }

    Set<OffsetDateTime> changeTimes() {
        return changes.keySet();
    }

    StateReading at(OffsetDateTime time) {
        Map.Entry<OffsetDateTime, StateReading> change = changes.floorEntry(time);
        return change == null ? UNKNOWN : change.getValue();
    }

    static boolean isStale(Recorded<?> entry, IncidentOpened scope) {
        return !(entry.event() instanceof StateDeclared declared && declared.to() != null)
                && timeOf(entry).isBefore(scope.from().minus(SecurityRecord.SECURE_FOR_AT_MOST));
    }

    /** The moment that an entry speaks of. */
    static OffsetDateTime timeOf(Recorded<?> entry) {
        return ((SecurityEvent) entry.event()).effectiveAt();
    }

    /** The same in words. An entry's precision is that of its own date. */
    static String when(Recorded<?> entry) {
        return (timeOf(entry).isEqual(entry.at()) ? entry.precision() : TimePrecision.EXACT)
                .withPreposition(timeOf(entry));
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
                        && !at(change).state().isNotSecure()
                        && at(change).state() != SecurityState.UNKNOWN)
                .findFirst();
    }
}
