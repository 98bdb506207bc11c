package org.gridledger.app.logs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gridledger.commands.EventCommands;
import org.gridledger.events.Event;
import org.gridledger.events.Recorded;
import org.gridledger.projections.History;

/**
 * Works out which entries came from earlier versions of an author's own log, which has no stamp to say so. The ledger
 * knows the file and line of each entry, but not which rows of a file were repeats, so this goes by what the log still
 * shares with each earlier file. Where it cannot tell, it says so, and nothing is then changed without an id.
 */
final class EarlierVersions {
    /** An earlier file, with its standing entries by line. */
    private record Version(boolean sameName, Map<EntryHistory, Long> lines) {}

    private final LogIncidents incidents;
    private final Set<Long> named;
    private final Predicate<EntryHistory> isResembled;
    private final BiPredicate<EntryHistory, EntryHistory> isEditOf;
    private final List<Version> accepted = new ArrayList<>();
    private final List<Version> doubtful = new ArrayList<>();

    /**
     * @param fromSameName whether an event came from the same author's file of the same name
     * @param named the keys of the entries that the log's rows repeat, or name by id
     * @param isResembled whether one of the log's other rows could be an edit of an entry
     * @param isEditOf whether the row of one entry could be an edit of another entry
     */
    EarlierVersions(
            List<ImportedFile> files,
            History history,
            LogIncidents incidents,
            Predicate<Recorded<Event>> fromSameName,
            Set<Long> named,
            Predicate<EntryHistory> isResembled,
            BiPredicate<EntryHistory, EntryHistory> isEditOf) {
        this.incidents = incidents;
        this.isEditOf = isEditOf;
        this.named = named;
        this.isResembled = isResembled;
        List<Version> versions = files.stream()
                .map(file -> new Version(fromSameName.test(file.events().get(0)), linesOf(file, history)))
                .filter(version -> !incidents.isAnothers(version.lines().keySet()))
                .sorted(Comparator.comparing((Version version) -> !isProven(version))
                        .thenComparing(version -> !missing(version).isEmpty())
                        .thenComparing(version -> !isMostlyShared(version)))
                .toList();
        for (Version version : versions) {
            boolean likely = isMostlyShared(version)
                    || (version.sameName()
                            && (!accepted.isEmpty() || missing(version).stream().allMatch(isResembled)));
            if (isProven(version) || (likely && !clashes(version))) {
                accepted.add(version);
            } else if (likely || version.sameName() || sharesAnEntry(version)) {
                doubtful.add(version);
            }
        }
    }

    /** The entries that the log surely held. */
    Stream<EntryHistory> held() {
        return accepted.stream()
                .flatMap(version -> incidents.heldOf(version.lines().keySet()).stream());
    }

    /** Those that it may have held. */
    Stream<EntryHistory> perhapsHeld() {
        return Stream.concat(accepted.stream(), doubtful.stream())
                .flatMap(version -> version.lines().keySet().stream());
    }

    /** A typed correction's replacement was never a row of its own. */
    private static Map<EntryHistory, Long> linesOf(ImportedFile file, History history) {
        Map<EntryHistory, Long> lines = new TreeMap<>(Comparator.comparingLong(EntryHistory::key));
        for (Recorded<Event> event : file.events()) {
            EntryHistory entry = EntryHistory.of(event, history);
            if (entry.stands()
                    && EventCommands.of(event.event().type()).isPresent()
                    && history.amendments()
                            .correctionThatAdded(event.position())
                            .map(EntryHistory::isByUpdate)
                            .orElse(true)) {
                lines.put(
                        entry,
                        Objects.requireNonNull(event.provenance().origin()).line());
            }
        }
        return lines;
    }

    private List<EntryHistory> missing(Version version) {
        return version.lines().keySet().stream()
                .filter(entry -> !named.contains(entry.key()))
                .toList();
    }

    /** Several authors' logs can each open the same incident, so an opening shows nothing. */
    private boolean sharesAnEntry(Version version) {
        return version.lines().keySet().stream().anyMatch(entry -> named.contains(entry.key()) && !entry.isOpening());
    }

    private boolean isProven(Version version) {
        return version.sameName() && sharesAnEntry(version);
    }

    /** One row that looks edited counts as shared, so that a log of two rows can be edited too. */
    private boolean isMostlyShared(Version version) {
        List<EntryHistory> missing = missing(version);
        int size = version.lines().size();
        int shared = size - missing.size();
        boolean halfWillDo = version.sameName() || sharesAnEntry(version);
        return shared > 0
                && (shared * 2 > size
                        || (halfWillDo && shared * 2 == size)
                        || ((shared + 1) * 2 > size && missing.stream().anyMatch(isResembled)));
    }

    /**
     * Two files that put different entries on one line are taken for two logs, unless they share other entries and the
     * later looks like an edit that was imported as a new row.
     */
    private boolean clashes(Version version) {
        Map<Long, EntryHistory> missingByLine = new HashMap<>();
        missing(version).forEach(entry -> missingByLine.put(version.lines().get(entry), entry));
        return accepted.stream()
                .flatMap(other -> other.lines().entrySet().stream())
                .anyMatch(line -> {
                    EntryHistory rival = missingByLine.get(line.getValue());
                    return rival != null
                            && !version.lines().containsKey(line.getKey())
                            && !(sharesAnEntry(version) && isEditOf.test(line.getKey(), rival));
                });
    }
}
