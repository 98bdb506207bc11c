package org.gridledger.app.logs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.gridledger.importing.LogChange.Difference;
import org.gridledger.log.EventLog;
import org.gridledger.projections.History;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * What importing a log would change. In an update, an edited row corrects its entry and a deleted row retracts it. In a
 * plain import nothing is changed, and a row that looks edited gets a warning.
 */
public final class LogComparison {
    /** What is done with a row. One that has no step is entered as a command, as any other. */
    public enum Action {
        /** The ledger already holds it. */
        REPEAT,
        CORRECT,
        /** An update deleted it, and this one puts it back by retracting that retraction. */
        RESTORE
    }

    /** Its target is the entry that is repeated or corrected, or the retraction that is undone. */
    public record RowStep(Action action, Recorded<Event> target, List<Difference> differences) {
        /** The names of the fields that differ. */
        public Set<String> edited() {
            return differences.stream().map(Difference::field).collect(Collectors.toSet());
        }
    }

    private final List<LogRow> rows;
    private final History history;
    private final @Nullable String submittedBy;
    private final RowDifferences differences;
    private final LogMatching matching;
    private final @Nullable ExportStamp stamp;
    private final boolean fromAnotherLedger;
    private final Set<String> typedMends = new HashSet<>();

    /** Each exported entry as it read then, by the key of its history. */
    private final Map<Long, Recorded<Event>> exported = new HashMap<>();

    private final Map<Integer, RowStep> steps = new HashMap<>();
    private final List<Recorded<Event>> retractions = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Takes at least one row, in the file's order. Throws {@link BadInput} for what cannot be settled surely. */
    public LogComparison(List<LogRow> rows, EventLog log, @Nullable String submittedBy, boolean update) {
        this.rows = rows;
        this.history = new History(log, null);
        this.submittedBy = submittedBy;
        this.stamp = ExportStamp.in(rows).orElse(null);
        List<Recorded<Event>> entries =
                stamp == null ? null : stamp.entriesIn(log).orElse(null);
        this.fromAnotherLedger = stamp != null && entries == null;
        this.differences = new RowDifferences(history, entries != null);
        this.matching = new LogMatching(rows, history, differences, fromAnotherLedger);
        rows.stream().filter(LogRow::isMend).forEach(row -> typedMends.addAll(row.hashes()));
        if (stamp != null && entries != null) {
            entries.forEach(entry ->
                    exported.put(EntryHistory.of(entry.position(), history).key(), entry));
            matching.takeExport(stamp, entries, rows.get(0));
        } else if (update || matching.hasUnmatchedRows()) {
            matching.findEarlierVersions(rows, submittedBy);
        }
        refuseRowsFromAnotherLedger();
        if (update) {
            planUpdate();
        } else {
            rows.forEach(this::checkPlainImport);
        }
        if (!refusals.isEmpty()) {
            throw new BadInput(BadInput.Kind.CONFLICT, refusals);
        }
    }

    public Optional<RowStep> stepFor(LogRow row) {
        return Optional.ofNullable(steps.get(row.index()));
    }

    /** The entries whose rows were deleted. */
    public List<Recorded<Event>> retractions() {
        return retractions;
    }

    /** The entries whose rows were edited. */
    public List<Recorded<Event>> corrections() {
        return steps.values().stream()
                .filter(step -> step.action() == Action.CORRECT)
                .map(RowStep::target)
                .toList();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Positions differ between ledgers, so such a row could double an entry that this ledger has at another. */
    private void refuseRowsFromAnotherLedger() {
        if (stamp != null
                && fromAnotherLedger
                && history.findIncident(history.presentNameOf(stamp.incident())).isPresent()) {
            rows.stream()
                    .filter(row -> EntryIds.isByPosition(row.id())
                            && matching.entryOf(row).isEmpty())
                    .findFirst()
                    .ifPresent(
                            row -> refuse(
                                    row,
                                    "this log was exported from another ledger, and " + row.id()
                                            + " names an entry of that one. Export the incident from this ledger, and edit that."));
        }
    }

    private void checkPlainImport(LogRow row) {
        EntryHistory entry = matching.entryOf(row).orElse(null);
        if (entry == null) {
            matching.lookalikesOf(row).stream()
                    .filter(matching::held)
                    .findFirst()
                    .ifPresent(alike -> warnOfEdit(row, alike));
        } else if (entry.versions().stream().anyMatch(row::repeats)
                || isUnchanged(row, entry)
                || isAsExported(row, entry)) {
            repeat(row, entry);
            if (row.repeats(entry.latest()) && !differences.between(row, entry).isEmpty()) {
                warn(
                        row,
                        "the row is recorded already, with another precision. To change that, import with the option update.");
            }
        } else if (matching.isByLikeness(row)) {
            warnOfEdit(row, entry);
        } else if (!exported.isEmpty() || (EntryIds.isByPosition(row.id()) && isSameKind(row, entry))) {
            refuse(
                    row,
                    "the row differs from " + cited(entry.latest()) + ", in " + inWords(row, entry)
                            + ". To correct it, import with the option update.");
        }
    }

    private void warnOfEdit(LogRow row, EntryHistory entry) {
        warn(
                row,
                "this looks like an edit of " + cited(entry.latest()) + ", in " + inWords(row, entry)
                        + ". It is taken as a new entry, so both stand. To keep only this one, import with the option update.");
    }

    private void planUpdate() {
        if (matching.isTooLarge()) {
            refuse(
                    rows.get(0),
                    "too many rows have changed to match them without ids. Export the incident's entries, and edit those instead.");
            return;
        }
        Map<Long, LogRow> firstRows = new HashMap<>();
        for (LogRow row : rows) {
            EntryHistory entry = matching.entryOf(row).orElse(null);
            if (entry == null) {
                refuseIfLookalike(row);
                continue;
            }
            planRow(row, entry);
            LogRow other = firstRows.putIfAbsent(entry.key(), row);
            if (other != null && (changes(other) || changes(row))) {
                refuse(
                        row,
                        "this row and line " + other.origin().line() + " both stand for " + cited(entry.latest())
                                + ". Delete one, or give the new one an id of its own.");
            }
        }
        if (refusals.isEmpty()) {
            matching.missing().forEach(this::planDeletion);
            matching.perhapsMissing()
                    .forEach(
                            entry -> warnings.add(
                                    cited(entry.latest())
                                            + " is not in this log, and is left standing, since it may have come from another. If it is wrong, retract it."));
        }
    }

    private boolean changes(LogRow row) {
        return stepFor(row).filter(step -> step.action() != Action.REPEAT).isPresent();
    }

    private void refuseIfLookalike(LogRow row) {
        List<EntryHistory> alike = matching.lookalikesOf(row);
        if (!alike.isEmpty()) {
            refuse(
                    row,
                    "the row cannot be matched surely. It may be new, or an edit of "
                            + alike.stream()
                                    .limit(3)
                                    .map(entry -> cited(entry.latest()) + ", whose id is "
                                            + EntryIds.of(entry.latest(), history.log()))
                                    .collect(Collectors.joining("; or of "))
                            + ". If it is an edit, "
                            + (exported.isEmpty()
                                    ? "put that id in a column headed id"
                                    : "export the incident again and edit it there")
                            + ". If it is new, import it in a file of its own first.");
        }
    }

    private void planRow(LogRow row, EntryHistory entry) {
        Recorded<Event> mend = entry.lastMend().orElse(null);
        boolean unedited = entry.versions().stream().anyMatch(row::repeats);
        if (row.isMend()
                || isUnchanged(row, entry)
                || (unedited
                        && mend != null
                        && typedMends.contains(mend.provenance().command()))) {
            repeat(row, entry);
        } else if (!exported.isEmpty()) {
            planExportedRow(row, entry);
        } else if (!matching.held(entry) && !unedited && !isSameKind(row, entry)) {
            refuse(
                    row,
                    "its id belongs to " + cited(entry.latest())
                            + ", which did not come from this log. Choose another id.");
        } else if (mend == null || (entry.stands() && row.repeats(entry.latest()))) {
            correct(row, entry);
        } else if (isOwn(mend) && entry.stands() && (!unedited || row.sharesFileNameWith(mend))) {
            correct(row, entry);
        } else if (isOwn(mend) && row.repeats(entry.latest()) && row.sharesFileNameWith(mend)) {
            steps.put(row.index(), new RowStep(Action.RESTORE, mend, List.of()));
        } else if (unedited) {
            repeat(row, entry);
            warn(row, "its entry " + mendedBy(mend) + ", and is left that way.");
        } else {
            refuseAsMended(row.origin().place(), mend);
        }
    }

    private void planExportedRow(LogRow row, EntryHistory entry) {
        if (!exported.containsKey(entry.key())) {
            refuse(
                    row,
                    "it stands for " + cited(entry.latest())
                            + ", which this export did not hold. Export the incident again, or give the row another id.");
        } else if (isAsExported(row, entry)) {
            repeat(row, entry);
            if (isMendedSinceExport(entry)) {
                warn(
                        row,
                        "its entry " + mendedBy(entry.lastMend().orElse(entry.latest()))
                                + " since this log was exported. The row was not edited here, so that change is kept.");
            }
        } else if (isMendedSinceExport(entry)) {
            refuse(
                    row,
                    "the row was edited here, and its entry "
                            + mendedBy(entry.lastMend().orElse(entry.latest())) + " since this log was exported. "
                            + (entry.stands()
                                    ? "From the entry as it is now, the row differs in " + inWords(row, entry)
                                            + ". Make the row agree with it"
                                    : "Delete the row")
                            + ", and send the log again: your other edits then go in. You can correct the entry afterwards.");
        } else {
            correct(row, entry);
        }
    }

    private void planDeletion(EntryHistory entry) {
        Recorded<Event> mend = entry.lastMend().orElse(null);
        boolean mendedByAnother = exported.isEmpty() ? mend != null && !isOwn(mend) : isMendedSinceExport(entry);
        if (entry.isOpening()) {
            warnings.add("The opening, " + cited(entry.latest())
                    + ", is not in this log. An update never retracts an opening.");
        } else if (mendedByAnother) {
            refuseAsMended(
                    rows.get(0).origin().file() + ": the row for " + cited(entry.latest()) + " was deleted",
                    mend != null ? mend : entry.latest());
        } else {
            retractions.add(entry.latest());
        }
    }

    private boolean isMendedSinceExport(EntryHistory entry) {
        Recorded<Event> then = exported.get(entry.key());
        return then == null || !entry.stands() || entry.latest().position() != then.position();
    }

    private boolean isUnchanged(LogRow row, EntryHistory entry) {
        return entry.stands() && differences.between(row, entry).isEmpty();
    }

    /** A name in it may have been corrected since. */
    private boolean isAsExported(LogRow row, EntryHistory entry) {
        Recorded<Event> then = exported.get(entry.key());
        return then != null && differences.between(row, then).isEmpty();
    }

    private boolean isSameKind(LogRow row, EntryHistory entry) {
        return differences.between(row, entry).stream()
                .noneMatch(difference -> Set.of("command", "incident").contains(difference.field()));
    }

    private boolean isOwn(Recorded<Event> mend) {
        return EntryHistory.isByUpdate(mend) && Objects.equals(mend.provenance().submittedBy(), submittedBy);
    }

    private void repeat(LogRow row, EntryHistory entry) {
        steps.put(row.index(), new RowStep(Action.REPEAT, entry.latest(), List.of()));
    }

    private void correct(LogRow row, EntryHistory entry) {
        steps.put(
                row.index(),
                new RowStep(
                        Action.CORRECT, history.amended().renamed(entry.latest()), differences.between(row, entry)));
    }

    private void refuseAsMended(String place, Recorded<Event> mend) {
        refusals.add(place + ": its entry " + mendedBy(mend)
                + (exported.isEmpty() ? "" : " since this log was exported") + ", and this update would undo that. "
                + (exported.isEmpty()
                        ? "Export the incident again, and make your edits there."
                        : "Put the row back, and send the log again. You can retract the entry afterwards."));
    }

    static String mendedBy(Recorded<Event> mend) {
        if (!(mend.event() instanceof Amendment amendment)) {
            return "was changed";
        }
        String who = mend.provenance().submittedBy();
        return "was " + (amendment instanceof Amendment.Corrected ? "corrected" : "retracted") + " by #"
                + mend.position() + " (" + (who == null ? "" : who + ": ") + Text.quoted(amendment.reason()) + ")";
    }

    private String inWords(LogRow row, EntryHistory entry) {
        return Text.list(
                differences.between(row, entry).stream().map(Difference::brief).toList());
    }

    private static String cited(Recorded<Event> entry) {
        Origin origin = entry.provenance().origin();
        return "#" + entry.position() + " (" + entry.when() + (origin == null ? "" : ", " + origin.place()) + ")";
    }

    private void refuse(LogRow row, String problem) {
        refusals.add(row.origin().place() + ": " + problem);
    }

    private void warn(LogRow row, String warning) {
        warnings.add(row.origin().place() + ": " + warning);
    }
}
