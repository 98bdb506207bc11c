package org.gridledger.app;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gridledger.app.logs.ExportedScope;
import org.gridledger.app.logs.LogComparison;
import org.gridledger.app.logs.LogRow;
import org.gridledger.app.logs.RetractedRows;
import org.gridledger.events.Amendment;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Recorded;
import org.gridledger.importing.LogChange;
import org.gridledger.importing.LogUpdate;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.market.MarketTime;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** Records a log's rows as its comparison with the ledger says, and lists what an update changed. */
final class RowRecorder {
    private final PendingCommit commit;
    private final CommandRecorder recorder;
    private final RetractedRows retracted;
    private final @Nullable LogComparison comparison;
    private final @Nullable LogUpdate update;
    private final OffsetDateTime now =
            MarketTime.NEM.ofEpochSecond(Instant.now().getEpochSecond());
    private final List<LogChange> changes = new ArrayList<>();
    private final Set<Long> outdated = new HashSet<>();

    /** @param comparison null if the commands came from no file, or cannot be compared */
    RowRecorder(
            PendingCommit commit,
            CommandRecorder recorder,
            RetractedRows retracted,
            @Nullable LogComparison comparison,
            @Nullable LogUpdate update) {
        this.commit = commit;
        this.recorder = recorder;
        this.retracted = retracted;
        this.comparison = comparison;
        this.update = update;
        if (comparison != null) {
            comparison.corrections().stream()
                    .filter(RowRecorder::isReadByRules)
                    .forEach(entry -> outdated.add(entry.position()));
        }
    }

    /** An opening is corrected before any other row, so it need never be hidden from them. */
    private static boolean isReadByRules(Recorded<Event> entry) {
        return entry.event().stream() != null && !(entry.event() instanceof IncidentEvent.IncidentOpened);
    }

    private CommandRecorder withoutOutdated(boolean trial) {
        return outdated.isEmpty() ? recorder : recorder.within(new UpdatingCommit(commit, outdated, trial));
    }

    /** Done before the rows are entered, so that their rules no longer see these entries. A deleted row has no line to cite. */
    void retractDeletedRows(LogRow anyRow) {
        for (Recorded<Event> deleted : comparison == null ? List.<Recorded<Event>>of() : comparison.retractions()) {
            Origin row = anyRow.origin();
            recorder.retract(
                    deleted, new Origin(row.file(), row.entry(), row.sha256(), 1, null), nowFor(deleted), reason());
            changes.add(new LogChange(LogChange.Kind.RETRACTED, null, deleted.position(), inWords(deleted), List.of()));
        }
    }

    /** Says whether the row changed the ledger. */
    boolean enter(LogRow row) {
        LogComparison.RowStep step =
                comparison == null ? null : comparison.stepFor(row).orElse(null);
        if (step == null) {
            Optional<ExportedScope> scope = ExportedScope.in(row);
            boolean added = withoutOutdated(false).enter(row, retracted.isEnteredAgain(row));
            if (added && update != null) {
                listAsAdded(row, commit.size());
            }
            if (added) {
                scope.flatMap(given -> given.eventFor(commit.get(commit.size()).orElseThrow()))
                        .ifPresent(commit::append);
            }
            return added;
        }
        Recorded<Event> target = step.target();
        if (step.action() == LogComparison.Action.CORRECT) {
            if (outdated.contains(target.position())) {
                // A refusal then leaves nothing behind, and the row can be tried again after others of the same time.
                withoutOutdated(true)
                        .correct(target, row.parsed(), step.edited(), row.origin(), nowFor(target), reason());
                outdated.remove(target.position());
            }
            withoutOutdated(false).correct(target, row.parsed(), step.edited(), row.origin(), nowFor(target), reason());
            changes.add(new LogChange(
                    LogChange.Kind.CORRECTED,
                    row.origin().line(),
                    target.position(),
                    inWords(target),
                    step.differences()));
        } else if (step.action() == LogComparison.Action.RESTORE) {
            recorder.retract(target, row.origin(), nowFor(target), reason());
            listAsAdded(row, ((Amendment) target.event()).target());
        }
        return step.action() != LogComparison.Action.REPEAT;
    }

    /** In the log's order, with deleted rows last. */
    List<LogChange> changes() {
        return changes.stream()
                .sorted(Comparator.comparing(LogChange::line, Comparator.nullsLast(Comparator.naturalOrder())))
                .toList();
    }

    private void listAsAdded(LogRow row, long position) {
        changes.add(new LogChange(
                LogChange.Kind.ADDED,
                row.origin().line(),
                null,
                inWords(commit.get(position).orElseThrow()),
                List.of()));
    }

    private OffsetDateTime nowFor(Recorded<Event> target) {
        return MarketTime.keeping(target.at()).of(now);
    }

    private String reason() {
        return Objects.requireNonNull(update).reason();
    }

    private static String inWords(Recorded<Event> entry) {
        return Text.capitalised(entry.when()) + ": " + entry.event().describe();
    }
}
