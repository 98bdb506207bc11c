package org.gridledger.app.logs;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gridledger.commands.incident.IncidentCommand.OpenIncident;
import org.gridledger.events.CompensationEvent;
import org.gridledger.events.CompensationEvent.ClaimLodged;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.History;
import org.gridledger.text.RecordFields;

/**
 * The incidents that an author's own log is about. Logs of different incidents often have one name and a row in common,
 * so neither shows that the log held another incident's entries.
 */
final class LogIncidents {
    private final History history;
    private final Predicate<EntryHistory> isResembled;
    private final Set<String> named = new HashSet<>();
    private final Set<String> opened = new HashSet<>();

    /** Those of which the log still has an entry other than the opening. */
    private final Set<String> shared = new HashSet<>();

    private final Set<Long> matchedOpenings;
    private final Map<String, Optional<String>> byClaim = new HashMap<>();

    /**
     * @param matched the entries that the rows repeat, or name by id
     * @param isResembled whether one of the other rows could be an edit of an entry
     */
    LogIncidents(
            List<LogRow> rows, Collection<EntryHistory> matched, Predicate<EntryHistory> isResembled, History history) {
        this.history = history;
        this.isResembled = isResembled;
        Map<String, String> presentNames = new HashMap<>();
        for (LogRow row : rows) {
            Optional.ofNullable(row.parsed().common().incident())
                    .map(incident -> presentNames.computeIfAbsent(incident, history::presentNameOf))
                    .or(() -> incidentOfClaimIn(row.parsed().command()))
                    .ifPresent(incident -> {
                        named.add(incident);
                        if (row.parsed().command() instanceof OpenIncident) {
                            opened.add(incident);
                        }
                    });
        }
        matched.stream()
                .filter(entry -> !entry.isOpening())
                .flatMap(entry -> incidentOf(entry).stream())
                .filter(named::contains)
                .forEach(shared::add);
        this.matchedOpenings = matched.stream()
                .filter(EntryHistory::isOpening)
                .map(EntryHistory::key)
                .collect(Collectors.toSet());
    }

    /** Whether an earlier file opened only incidents that this log does not, while this log opens its own. */
    boolean isAnothers(Collection<EntryHistory> file) {
        List<EntryHistory> openings =
                file.stream().filter(EntryHistory::isOpening).toList();
        return !opened.isEmpty()
                && !openings.isEmpty()
                && openings.stream()
                        .noneMatch(opening ->
                                incidentOf(opening).filter(opened::contains).isPresent() || hasRow(opening));
    }

    /**
     * Of an earlier version's entries, those that this log can be taken to have held. An entry of no incident goes with
     * the file's others.
     */
    List<EntryHistory> heldOf(Collection<EntryHistory> file) {
        Set<String> all =
                file.stream().flatMap(entry -> incidentOf(entry).stream()).collect(Collectors.toSet());
        Set<String> own = new HashSet<>(shared);
        if (named.size() == 1 && all.size() == 1) {
            own.addAll(named);
            file.stream().filter(entry -> entry.isOpening() && hasRow(entry)).forEach(opening -> own.addAll(all));
        }
        return file.stream()
                .filter(entry -> incidentOf(entry)
                        .map(incident -> own.contains(incident) || hasRow(entry))
                        .orElse(own.containsAll(all)))
                .toList();
    }

    /** Whether a row stands for an opening, or could be an edit of an entry. */
    private boolean hasRow(EntryHistory entry) {
        return matchedOpenings.contains(entry.key()) || isResembled.test(entry);
    }

    private Optional<String> incidentOf(EntryHistory entry) {
        Recorded<Event> latest = history.amended().renamed(entry.latest());
        return Optional.ofNullable(latest.provenance().incident()).or(() -> incidentOfClaimIn(latest.event()));
    }

    private Optional<String> incidentOfClaimIn(Object commandOrEvent) {
        return Optional.ofNullable(RecordFields.text(commandOrEvent, "claim"))
                .flatMap(claim -> byClaim.computeIfAbsent(
                        claim,
                        any -> history.select(Tag.stream(CompensationEvent.streamOf(claim)), ClaimLodged.class).stream()
                                .findFirst()
                                .map(lodged -> lodged.event().incident())));
    }
}
