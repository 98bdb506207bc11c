package org.gridledger.app.logs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.commands.EventCommands;
import org.gridledger.commands.incident.IncidentCommand;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;

/** Finds the entry that each row of a log stands for, and the entries that the log held and no row stands for. */
final class LogMatching {
    /** Pairing rows that have no ids compares each with each, so it has a limit. */
    private static final long MAX_COMPARISONS = 1_000_000;

    private final History history;
    private final RowDifferences differences;
    private final Map<Integer, EntryHistory> matches = new HashMap<>();
    private final Map<Long, LogRow> rowByEntry = new HashMap<>();
    private final List<LogRow> unmatched = new ArrayList<>();
    private final Map<Long, EntryHistory> held = new TreeMap<>();
    private final Map<Long, EntryHistory> perhapsHeld = new TreeMap<>();
    private final Map<Integer, List<EntryHistory>> lookalikes = new HashMap<>();
    private long comparisons;

    /** Matches the rows that repeat an entry, or name one by its id. */
    LogMatching(List<LogRow> rows, History history, RowDifferences differences, boolean fromAnotherLedger) {
        this.history = history;
        this.differences = differences;
        for (LogRow row : rows) {
            Optional<Recorded<Event>> entry = repeated(row).or(() -> namedBy(row, fromAnotherLedger));
            if (entry.isPresent()) {
                match(row, EntryHistory.of(entry.get(), history));
            } else if (!row.isMend()) {
                unmatched.add(row);
            }
        }
    }

    private Optional<Recorded<Event>> repeated(LogRow row) {
        return row.repeatedIn(history.log())
                .max(Comparator.comparing(history.amendments()::stands).thenComparingLong(Recorded::position));
    }

    private Optional<Recorded<Event>> namedBy(LogRow row, boolean fromAnotherLedger) {
        return Optional.ofNullable(row.isMend() ? null : row.id())
                .flatMap(id -> EntryIds.find(id, history.log()))
                .filter(entry -> entry.provenance().id() != null || (!fromAnotherLedger && !entry.isImportedFact()));
    }

    private void match(LogRow row, EntryHistory entry) {
        matches.put(row.index(), entry);
        rowByEntry.put(entry.key(), row);
        if (entry.isOpening() && row.parsed().command() instanceof IncidentCommand.OpenIncident open) {
            differences.expectRename(((IncidentEvent) entry.latest().event()).incident(), open.incident());
        }
    }

    /** An export held its entries. Rows may have been added to it and recorded since. */
    void takeExport(ExportStamp stamp, List<Recorded<Event>> exported, LogRow anyRow) {
        exported.forEach(entry -> put(held, EntryHistory.of(entry.position(), history)));
        history.selectWithSuperseded(Tag.incident(history.presentNameOf(stamp.incident()))).stream()
                .filter(entry -> entry.position() > stamp.position()
                        && anyRow.sharesFileNameWith(entry)
                        && EventCommands.of(entry.event().type()).isPresent())
                .forEach(entry -> put(perhapsHeld, EntryHistory.of(entry.position(), history)));
        pairLookalikes();
    }

    /** An author's own log held what its earlier versions recorded. */
    void findEarlierVersions(List<LogRow> rows, @Nullable String submittedBy) {
        Predicate<Recorded<Event>> fromSameName = event -> rows.get(0).sharesFileNameWith(event)
                && Objects.equals(event.provenance().submittedBy(), submittedBy);
        List<Recorded<Event>> seeds = new ArrayList<>();
        matches.values().forEach(entry -> seeds.addAll(entry.versions()));
        rows.stream()
                .map(row -> row.parsed().common().incident())
                .filter(Objects::nonNull)
                .distinct()
                .forEach(
                        incident -> history.selectWithSuperseded(Tag.incident(history.presentNameOf(incident))).stream()
                                .filter(fromSameName)
                                .forEach(seeds::add));
        Predicate<EntryHistory> isResembled = entry -> unmatched.stream().anyMatch(row -> resembles(row, entry));
        EarlierVersions earlier = new EarlierVersions(
                ImportedFile.holding(seeds, history.log()),
                history,
                new LogIncidents(rows, matches.values(), isResembled, history),
                fromSameName,
                rowByEntry.keySet(),
                isResembled,
                (later, entry) -> rowByEntry.containsKey(later.key())
                        && resembles(Objects.requireNonNull(rowByEntry.get(later.key())), entry));
        earlier.held().forEach(entry -> put(held, entry));
        earlier.perhapsHeld().forEach(entry -> put(perhapsHeld, entry));
        pairLookalikes();
    }

    private static void put(Map<Long, EntryHistory> entries, EntryHistory entry) {
        entries.put(entry.key(), entry);
    }

    private boolean resembles(LogRow row, EntryHistory entry) {
        return ++comparisons <= MAX_COMPARISONS && differences.resembles(row, entry);
    }

    /** A row and a missing entry are paired only if each is the other's one closest lookalike. */
    private void pairLookalikes() {
        List<EntryHistory> missing =
                Stream.concat(missing().stream(), perhapsMissing().stream()).toList();
        Map<Long, List<LogRow>> suitors = new HashMap<>();
        for (LogRow row : unmatched) {
            List<EntryHistory> alike = missing.stream()
                    .takeWhile(any -> !isTooLarge())
                    .filter(entry -> resembles(row, entry))
                    .toList();
            lookalikes.put(row.index(), alike);
            alike.forEach(entry -> suitors.computeIfAbsent(entry.key(), any -> new ArrayList<>())
                    .add(row));
        }
        Map<Long, Optional<LogRow>> closestRows = new HashMap<>();
        for (LogRow row : unmatched) {
            soleClosest(
                            lookalikes.getOrDefault(row.index(), List.of()),
                            entry -> differences.between(row, entry).size())
                    .filter(entry -> held.containsKey(entry.key())
                            && closestRows
                                    .computeIfAbsent(
                                            entry.key(),
                                            key -> soleClosest(
                                                    suitors.getOrDefault(key, List.of()),
                                                    rival -> differences
                                                            .between(rival, entry)
                                                            .size()))
                                    .filter(closest -> closest.index() == row.index())
                                    .isPresent())
                    .ifPresent(entry -> match(row, entry));
        }
    }

    private static <T> Optional<T> soleClosest(List<T> candidates, Function<T, Integer> distance) {
        return candidates.stream()
                .collect(Collectors.groupingBy(distance, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .findFirst()
                .filter(closest -> closest.size() == 1)
                .map(closest -> closest.get(0));
    }

    Optional<EntryHistory> entryOf(LogRow row) {
        return Optional.ofNullable(matches.get(row.index()));
    }

    /** Whether the row was matched by its likeness alone. */
    boolean isByLikeness(LogRow row) {
        return lookalikes.containsKey(row.index());
    }

    /** For a row that was not matched, the missing entries that it could be an edit of. */
    List<EntryHistory> lookalikesOf(LogRow row) {
        return lookalikes.getOrDefault(row.index(), List.of()).stream()
                .filter(entry -> !rowByEntry.containsKey(entry.key()))
                .toList();
    }

    boolean held(EntryHistory entry) {
        return held.containsKey(entry.key());
    }

    /** The standing entries that the log held and that no row stands for. */
    List<EntryHistory> missing() {
        return held.values().stream()
                .filter(entry -> entry.stands() && !rowByEntry.containsKey(entry.key()))
                .toList();
    }

    /** The same, of those that it may have held. */
    List<EntryHistory> perhapsMissing() {
        return perhapsHeld.values().stream()
                .filter(entry -> entry.stands() && !held(entry) && !rowByEntry.containsKey(entry.key()))
                .toList();
    }

    boolean hasUnmatchedRows() {
        return !unmatched.isEmpty();
    }

    /** Whether there were too many changed rows to compare them all. */
    boolean isTooLarge() {
        return comparisons > MAX_COMPARISONS;
    }
}
