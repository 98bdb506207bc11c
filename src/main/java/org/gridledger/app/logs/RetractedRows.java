package org.gridledger.app.logs;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent.IncidentOpened;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.log.EventLog;
import org.gridledger.projections.History;

/**
 * The rows that repeat a retracted entry, or take its id. Sent anew, such a row is entered again. In a log that was
 * recorded before, it is an old line, and importing that log again must not undo the retraction.
 */
public final class RetractedRows {
    private final List<LogRow> rows;
    private final History history;
    private final Set<Integer> again = new HashSet<>();

    /** The positions of the events that the rows repeat. */
    private final Set<Long> repeated = new HashSet<>();

    private final Map<Long, Boolean> isCopyOfImport = new HashMap<>();

    /** @param warnings is told what becomes of each such row, except where an update will say so itself */
    public RetractedRows(List<LogRow> rows, EventLog log, boolean update, BiConsumer<LogRow, String> warnings) {
        this.rows = rows;
        this.history = new History(log, null);
        Map<LogRow, Recorded<Event>> retracted = new LinkedHashMap<>();
        boolean repeatsOthers = false;
        for (LogRow row : rows) {
            List<Recorded<Event>> same = row.repeatedIn(history.log()).toList();
            same.forEach(entry -> repeated.add(entry.position()));
            List<Recorded<Event>> earlier = Stream.concat(
                            same.stream(),
                            Stream.ofNullable(row.id()).flatMap(id -> log.select(Provenance.idTag(id)).stream()))
                    .sorted(Comparator.comparingLong(Recorded::position))
                    .toList();
            if (!earlier.isEmpty() && earlier.stream().allMatch(entry -> isWithdrawn(entry, row))) {
                retracted.put(row, earlier.get(earlier.size() - 1));
            } else if (!same.isEmpty()) {
                repeatsOthers |= !(same.get(0).event() instanceof IncidentOpened);
                if (rows.size() == 1 && !update && same.stream().noneMatch(history.amendments()::stands)) {
                    warnings.accept(
                            row, left(same.get(same.size() - 1)) + " To change it back, correct its replacement.");
                }
            }
        }
        Optional<Long> exportedAt = retracted.isEmpty() ? Optional.empty() : exportedAt();
        for (Map.Entry<LogRow, Recorded<Event>> found : retracted.entrySet()) {
            LogRow row = found.getKey();
            Recorded<Event> entry = found.getValue();
            Recorded<Event> by = retractionOf(entry).orElse(null);
            boolean anew = exportedAt.isPresent()
                    ? by != null && by.position() <= exportedAt.get()
                    : !repeatsOthers && !isCopyOfImportOf(entry);
            if (anew) {
                again.add(row.index());
            }
            if (by != null && anew) {
                warnings.accept(
                        row, "#" + entry.position() + " " + LogComparison.mendedBy(by) + ". This enters it again.");
            } else if (by != null && !update && row.repeats(entry) && !repeated.contains(by.position())) {
                warnings.accept(
                        row,
                        left(entry) + " To enter it again, record it by itself; to restore it, retract #"
                                + by.position() + ".");
            }
        }
    }

    /** Whether a row is to be entered, although its content or id is on record. */
    public boolean isEnteredAgain(LogRow row) {
        return again.contains(row.index());
    }

    /** An amendment counts as withdrawn too if its target's id has passed to an entry that was entered again. */
    private boolean isWithdrawn(Recorded<Event> entry, LogRow row) {
        return retractionOf(entry).isPresent()
                || (entry.event() instanceof Amendment amendment
                        && row.repeats(entry)
                        && row.parsed().command() instanceof AmendmentCommand command
                        && EntryIds.target(command.target(), history.log())
                                .filter(target -> history.amendments().firstVersionOf(target.position())
                                        != history.amendments().firstVersionOf(amendment.target()))
                                .isPresent());
    }

    /** The retraction of an entry's last version, or of the correction that brought it in. */
    private Optional<Recorded<Event>> retractionOf(Recorded<Event> entry) {
        return EntryHistory.from(entry, history).retraction();
    }

    /** The position at which the log was exported, if it was exported from this ledger. */
    private Optional<Long> exportedAt() {
        return Optional.of(rows)
                .filter(all -> all.stream().allMatch(row -> row.raw().origin() != null))
                .flatMap(ExportStamp::in)
                .filter(stamp -> stamp.entriesIn(history.log()).isPresent())
                .map(ExportStamp::position);
    }

    /** Whether the log is the file that recorded an entry, or has that file's name and all of its entries. */
    private boolean isCopyOfImportOf(Recorded<Event> entry) {
        Origin own = rows.get(0).raw().origin();
        Origin earlier = entry.provenance().origin();
        if (own == null || earlier == null) {
            return false;
        }
        if (own.sha256().equals(earlier.sha256())) {
            return true;
        }
        if (rows.get(0).sharesFileNameWith(entry) && !isCopyOfImport.containsKey(entry.position())) {
            for (ImportedFile file : ImportedFile.holding(List.of(entry), history.log())) {
                boolean all = file.events().stream().allMatch(event -> repeated.contains(event.position()));
                file.events().forEach(event -> isCopyOfImport.put(event.position(), all));
            }
        }
        return isCopyOfImport.getOrDefault(entry.position(), false);
    }

    private String left(Recorded<Event> entry) {
        Recorded<Event> mend = retractionOf(entry)
                .or(() -> history.amendments().supersededBy(entry))
                .orElseThrow();
        return "this repeats #" + entry.position() + ", which " + LogComparison.mendedBy(mend)
                + " and is left that way.";
    }
}
