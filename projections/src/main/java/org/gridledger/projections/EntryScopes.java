package org.gridledger.projections;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.gridledger.events.Amendment.Corrected;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.IncidentEvent.CheckRecorded;
import org.gridledger.events.IncidentEvent.EntryScoped;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.IncidentEvent.SchedulingErrorDeclared;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.SecurityEvent;
import org.gridledger.log.Amendments;
import org.gridledger.market.nem.Scope;

/**
 * The window and scope that a declaration, check or security entry speaks for: those that its incident had when the entry
 * was first recorded. Amending the incident changes them only if the amendment says to carry the entries.
 */
public final class EntryScopes {
    private final History history;

    /** All of them, even in a strict look back, since what an entry was recorded under does not depend on the question. */
    private final Amendments amendments;

    private final List<Recorded<IncidentOpened>> openings;
    private final Map<Long, EntryScoped> imported = new HashMap<>();
    private final Map<String, NavigableMap<Long, Recorded<IncidentOpened>>> versionsByIncident = new HashMap<>();

    private EntryScopes(History history) {
        this.history = history;
        this.amendments = history.isStrict() ? history.log().amended().amendments() : history.amendments();
        this.openings = Recorded.only(IncidentOpened.class, history.amended().select(IncidentEvent.OPENINGS.all()));
        Recorded.only(EntryScoped.class, history.amended().select(EntryScoped.TOPIC.all())).stream()
                .filter(history.amendments()::stands)
                .forEach(scoped -> imported.put(scoped.event().entry(), scoped.event()));
    }

    public static EntryScopes in(History history) {
        return history.shared(EntryScopes.class, () -> new EntryScopes(history));
    }

    /** Whether an event takes its window and regions from its incident. */
    public static boolean appliesTo(Event event) {
        return event instanceof SecurityEvent
                || event instanceof CheckRecorded
                || event instanceof SchedulingErrorDeclared;
    }

    /** The incidents that may have an entry whose window and scope pass a test. */
    public List<IncidentOpened> incidentsThatHad(Predicate<IncidentOpened> wanted) {
        Set<Long> firstVersions = new HashSet<>();
        Set<String> names = new HashSet<>();
        for (Recorded<IncidentOpened> opened : openings) {
            if (wanted.test(opened.event())) {
                firstVersions.add(amendments.firstVersionOf(opened.position()));
            }
        }
        openings.stream()
                .filter(opened -> firstVersions.contains(amendments.firstVersionOf(opened.position())))
                .forEach(opened -> names.add(opened.event().incident()));
        imported.values().forEach(scoped -> names.add(scoped.incident()));
        return history.incidents(opened -> names.contains(opened.incident())).stream()
                .map(Recorded::event)
                .toList();
    }

    /** An entry's incident, on the window and scope that the entry speaks for. Constraints limit only a check. */
    public IncidentOpened of(Recorded<?> entry, IncidentOpened incident) {
        IncidentOpened then = history.findIncident(incident.incident())
                .flatMap(present -> recordedUnder(entry, present))
                .orElse(incident);
        Scope scope = then.market() == incident.market() ? then.scope() : incident.scope();
        return incident.on(
                then.window(),
                entry.event() instanceof CheckRecorded ? scope : new Scope(scope.regions(), incident.constraints()));
    }

    private Optional<IncidentOpened> recordedUnder(Recorded<?> entry, Recorded<IncidentOpened> present) {
        NavigableMap<Long, Recorded<IncidentOpened>> versions = versionsOf(present);
        if (versions.size() == 1 && imported.isEmpty()) {
            return Optional.empty();
        }
        Recorded<?> first = firstVersionIn(present.event().incident(), entry);
        long made = versions.keySet().stream()
                .flatMap(version -> amendments.correctionThatAdded(version).stream())
                .filter(amendment -> precedesInItsLog(first, amendment))
                .map(Recorded::position)
                .reduce(first.position(), Math::min);
        return amendments.correctionsBehind(present.position()).stream()
                .filter(amendment -> amendment.event().carryEntries() && amendment.position() >= made)
                .findFirst()
                .map(amendment -> versions.get(amendment.position() + 1))
                .map(Recorded::event)
                .or(() -> Optional.ofNullable(imported.get(first.position()))
                        .map(scoped -> scoped.appliedTo(present.event())))
                .or(() -> versions.headMap(made, false).descendingMap().values().stream()
                        .filter(version -> amendments.stoodBefore(version, made))
                        .findFirst()
                        .map(Recorded::event));
    }

    /** By position: every correction of an opening, and any opening of that name that was retracted before it. */
    private NavigableMap<Long, Recorded<IncidentOpened>> versionsOf(Recorded<IncidentOpened> present) {
        return versionsByIncident.computeIfAbsent(present.event().incident(), name -> {
            long first = amendments.firstVersionOf(present.position());
            NavigableMap<Long, Recorded<IncidentOpened>> versions = new TreeMap<>();
            openings.stream()
                    .filter(opened -> opened.event().incident().equals(name)
                            || amendments.firstVersionOf(opened.position()) == first)
                    .forEach(opened -> versions.put(opened.position(), opened));
            return versions;
        });
    }

    /** Correcting an entry leaves its scope as it was, unless the correction brings it from another incident. */
    private Recorded<?> firstVersionIn(String incident, Recorded<?> entry) {
        Recorded<?> first = entry;
        for (Recorded<Corrected> correction : amendments.correctionsBehind(entry.position())) {
            Optional<Recorded<Event>> earlier = history.log()
                    .get(correction.event().target())
                    .map(history.amended()::renamed)
                    .filter(version -> appliesTo(version.event())
                            && incident.equals(version.provenance().incident()));
            if (earlier.isEmpty()) {
                break;
            }
            first = earlier.get();
        }
        return first;
    }

    /**
     * A log applies {@code amend-incident} before its other lines, so their dates tell which came first. The corrections
     * that an update makes name no incident, and the rows that it adds are meant for the opening that they came with.
     */
    private static boolean precedesInItsLog(Recorded<?> entry, Recorded<Event> amendment) {
        Provenance own = entry.provenance();
        Provenance other = amendment.provenance();
        boolean sameLog = (own.origin() != null && other.origin() != null)
                ? own.origin().sha256().equals(other.origin().sha256())
                : own.request() != null && own.request().equals(other.request());
        return sameLog && other.incident() != null && !entry.at().isAfter(amendment.at());
    }
}
