package org.gridledger.app;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.app.logs.LogComparison;
import org.gridledger.app.logs.LogRow;
import org.gridledger.app.logs.RetractedRows;
import org.gridledger.commands.CommonFields;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.RawCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.commands.incident.AmendIncident;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
import org.gridledger.importing.LogChange;
import org.gridledger.importing.LogUpdate;
import org.gridledger.importing.RecordedLog;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One submission on its way into the ledger: checked, put in order, and recorded whole or not at all. */
final class CommandBatch {
    private static final int MAX_WARNINGS = 100;

    /** After so many refused commands the rest are not looked at, which bounds the time and the size of the refusal. */
    private static final int MAX_REFUSALS = 1000;

    /** Bounds the memory that the tags of a very long log take. */
    private static final int MAX_PREFETCHED_LINES = 25_000;

    /** Leaves a commit unmade, carrying what it would have done. */
    private static final class DryRun extends RuntimeException {
        private final transient RecordedLog result;

        DryRun(RecordedLog result) {
            super(null, null, false, false);
            this.result = result;
        }
    }

    private static final Comparator<LogRow> OPENINGS_THEN_TIME = Comparator.comparing(
                    (LogRow line) -> CommandOrder.turnOf(line.parsed().command()))
            .thenComparing(line -> line.parsed().command().at().toInstant());

    private final CommandSubmission submission;
    private final @Nullable LogUpdate update;
    private final boolean fromFile;
    private final List<LogRow> lines = new ArrayList<>();
    private final SortedMap<Integer, BadInput> malformed = new TreeMap<>();

    private CommandBatch(CommandSubmission submission, @Nullable LogUpdate update) {
        this.update = update;
        this.submission = submission;
        this.fromFile = submission.entries().stream().allMatch(entry -> entry.origin() != null);
    }

    static CommandBatch read(CommandSubmission submission, @Nullable LogUpdate update) {
        CommandBatch batch = new CommandBatch(submission, update);
        for (int i = 0; i < submission.entries().size(); i++) {
            try {
                ParsedCommand parsed =
                        ParsedCommand.read(submission.entries().get(i).fields());
                batch.lines.add(new LogRow(i, submission.entries().get(i), parsed, parsed.hashes()));
            } catch (BadInput refused) {
                batch.malformed.put(i, refused);
                batch.giveUpIfFull(batch.malformed);
            }
        }
        batch.lines.sort(OPENINGS_THEN_TIME);
        return batch;
    }

    RecordedLog recordIn(Ledger ledger, CommandDispatcher dispatcher) {
        try {
            return ledger.write(expectedTags(), commit -> {
                RecordedLog recorded = recordIn(commit, dispatcher);
                CommitResult result = recorded.commit();
                if (submission.dryRun()) {
                    throw new DryRun(new RecordedLog(
                            new CommitResult(
                                    result.added(),
                                    result.duplicates(),
                                    result.position() - result.added(),
                                    result.warnings()),
                            recorded.changes()));
                }
                return recorded;
            });
        } catch (DryRun dryRun) {
            return dryRun.result;
        }
    }

    /** The tags that checking the commands will select, as far as they can be told beforehand. */
    private List<Tag> expectedTags() {
        List<Tag> tags = new ArrayList<>();
        if (submission.idempotencyKey() != null) {
            tags.add(Provenance.requestTag(submission.idempotencyKey()));
        }
        for (LogRow line : lines.subList(0, Math.min(lines.size(), MAX_PREFETCHED_LINES))) {
            CommonFields common = line.parsed().common();
            tags.add(Provenance.commandTag(line.hashes().get(0)));
            if (common.id() != null) {
                tags.add(Provenance.idTag(common.id()));
            }
            if (common.incident() != null) {
                tags.add(Tag.stream(IncidentEvent.streamOf(common.incident())));
            }
            // An amendment's stream is known only once its target has been found.
            tags.add(
                    line.parsed().command() instanceof AmendmentCommand amendment
                            ? Provenance.idTag(amendment.target())
                            : Tag.stream(line.parsed().command().stream()));
        }
        return tags;
    }

    private RecordedLog recordIn(PendingCommit commit, CommandDispatcher dispatcher) {
        long before = commit.size();
        Provenance.Request request = request(before);
        if (request != null && malformed.isEmpty() && isRetry(request, commit)) {
            return new RecordedLog(new CommitResult(0, lines.size(), before), List.of());
        }
        Long expected = submission.expectedPosition();
        if (expected != null && expected != before) {
            throw BadInput.conflict("the ledger is at position " + before + ", not the expected " + expected
                    + ". Read what has been added, then send the request again.");
        }
        Attempt attempt =
                new Attempt(commit, new CommandRecorder(commit, before, dispatcher, submission.submittedBy(), request));
        List<LogChange> changes = attempt.enterAll();
        if (!attempt.refusals.isEmpty()) {
            throw together(attempt.refusals);
        }
        // With no change left to make, the same confirmation has been sent before.
        if (update != null
                && update.previewed() != null
                && !changes.isEmpty()
                && !update.previewed().equals(LogChange.digest(changes))) {
            throw BadInput.conflict(
                    "the ledger has changed since the preview, and this update would now do something else. Upload the log again.");
        }
        attempt.warnings.addAll(CommitWarnings.about(commit, before));
        return new RecordedLog(
                new CommitResult(commit.size() - before, attempt.duplicates, commit.size(), capped(attempt.warnings)),
                changes);
    }

    /** One try at entering the lines. A store may ask for several, if other writers get in first. */
    private final class Attempt {
        private final PendingCommit commit;
        private final CommandRecorder recorder;
        private final SortedMap<Integer, BadInput> refusals = new TreeMap<>(malformed);
        private final CommandOrder.Refused unopened = new CommandOrder.Refused();
        private final List<String> warnings = new ArrayList<>();
        private long duplicates;

        Attempt(PendingCommit commit, CommandRecorder recorder) {
            this.commit = commit;
            this.recorder = recorder;
        }

        List<LogChange> enterAll() {
            malformed
                    .keySet()
                    .forEach(index -> unopened.add(submission.entries().get(index)));
            List<LogRow> ordered = onTheirIncidentsClocks();
            if (ordered.isEmpty() || (update != null && !refusals.isEmpty())) {
                // A row that cannot be read would pass for a deleted one.
                return List.of();
            }
            List<LogRow> inFileOrder = ordered.stream()
                    .sorted(Comparator.comparingInt(LogRow::index))
                    .toList();
            RetractedRows retracted = new RetractedRows(inFileOrder, commit, update != null, this::warn);
            RowRecorder rows = new RowRecorder(
                    commit,
                    recorder,
                    retracted,
                    comparisonOf(inFileOrder.stream()
                            .filter(row -> !retracted.isEnteredAgain(row))
                            .toList()),
                    update);
            rows.retractDeletedRows(ordered.get(0));
            for (int start = 0, end = 0; start < ordered.size(); start = end) {
                while (end < ordered.size() && OPENINGS_THEN_TIME.compare(ordered.get(start), ordered.get(end)) == 0) {
                    end++;
                }
                enterTogether(ordered.subList(start, end), rows);
            }
            return rows.changes();
        }

        private void warn(LogRow line, String warning) {
            warnings.addAll(placed(new BadInput(warning), line.index()).problems());
        }

        private @Nullable LogComparison comparisonOf(List<LogRow> rows) {
            if (commit.size() == 0 || !fromFile || rows.isEmpty()) {
                return null;
            }
            LogComparison comparison = new LogComparison(rows, commit, submission.submittedBy(), update != null);
            warnings.addAll(comparison.warnings());
            return comparison;
        }

        /** A line that was recorded before its incident had a clock is still a repeat, so it keeps its first hash too. */
        private List<LogRow> onTheirIncidentsClocks() {
            WemClock clock =
                    new WemClock(commit, lines.stream().map(LogRow::parsed).toList(), update != null);
            List<LogRow> reread = new ArrayList<>();
            for (LogRow line : lines) {
                try {
                    ParsedCommand parsed = clock.reread(
                            submission.entries().get(line.index()), line.parsed(), warning -> warn(line, warning));
                    reread.add(
                            parsed.equals(line.parsed())
                                    ? line
                                    : new LogRow(
                                            line.index(),
                                            line.raw(),
                                            parsed,
                                            List.of(
                                                    parsed.sha256(),
                                                    line.hashes().get(0))));
                } catch (BadInput refused) {
                    refusals.put(line.index(), refused);
                }
            }
            reread.sort(OPENINGS_THEN_TIME);
            return reread;
        }

        /** Lines with the same time may be written in any order, so one that is refused is tried again after the rest. */
        private void enterTogether(List<LogRow> sameTime, RowRecorder rows) {
            SortedMap<Integer, BadInput> refused = new TreeMap<>();
            List<LogRow> waiting = sameTime;
            for (int tried = 0; tried != waiting.size(); ) {
                tried = waiting.size();
                List<LogRow> again = new ArrayList<>();
                for (LogRow line : waiting) {
                    long size = commit.size();
                    try {
                        duplicates += rows.enter(line) ? 0 : 1;
                        refused.remove(line.index());
                    } catch (BadInput refusal) {
                        refused.put(line.index(), refusal);
                        // A correction whose replacement was refused has left an event behind, and cannot be tried
                        // again.
                        if (commit.size() == size) {
                            again.add(line);
                        }
                    }
                }
                waiting = again;
            }
            refused.forEach(this::refuse);
        }

        private void refuse(int index, BadInput refusal) {
            RawCommand entry = submission.entries().get(index);
            if (refusal.kind() != BadInput.Kind.NOT_FOUND || !unopened.isNamedBy(entry)) {
                refusals.put(index, refusal);
                giveUpIfFull(refusals);
            }
            unopened.add(entry);
        }
    }

    private static List<String> capped(List<String> warnings) {
        return warnings.size() <= MAX_WARNINGS
                ? List.copyOf(warnings)
                : Stream.concat(
                                warnings.stream().limit(MAX_WARNINGS - 1),
                                Stream.of("There are " + Text.count(warnings.size() - MAX_WARNINGS + 1, "more warning")
                                        + "."))
                        .toList();
    }

    /**
     * Commands that are sent together with an amendment of an incident share a key even if the caller gave none. By it, as
     * by the hash of a file, {@code EntryScopes} knows that their dates and not their positions tell which came first.
     */
    private Provenance.@Nullable Request request(long position) {
        String key = submission.idempotencyKey();
        if (key == null
                && !fromFile
                && lines.size() > 1
                && lines.stream().anyMatch(line -> line.parsed().command() instanceof AmendIncident)) {
            key = "commands after position " + position;
        }
        if (key == null) {
            return null;
        }
        String content = lines.stream().map(line -> line.hashes().get(0)).collect(Collectors.joining());
        return new Provenance.Request(key, Sha256.hex(content.getBytes(StandardCharsets.UTF_8)));
    }

    private static boolean isRetry(Provenance.Request request, PendingCommit commit) {
        List<Recorded<Event>> earlier = commit.select(Provenance.requestTag(request.key()));
        if (!earlier.isEmpty() && !request.equals(earlier.get(0).provenance().request())) {
            throw BadInput.conflict("the idempotency key " + Text.quoted(request.key())
                    + " was already used for other commands. Give this request a new key.");
        }
        return !earlier.isEmpty();
    }

    private void giveUpIfFull(SortedMap<Integer, BadInput> refusals) {
        if (refusals.size() >= MAX_REFUSALS) {
            BadInput listed = together(refusals);
            throw new BadInput(
                    listed.kind(),
                    Stream.concat(listed.problems().stream(), Stream.of("There may be more problems after these."))
                            .toList());
        }
    }

    private BadInput together(SortedMap<Integer, BadInput> refusals) {
        List<String> problems = new ArrayList<>();
        refusals.forEach(
                (index, refused) -> problems.addAll(placed(refused, index).problems()));
        BadInput.Kind kind =
                Collections.min(refusals.values().stream().map(BadInput::kind).toList());
        return new BadInput(kind, problems);
    }

    private BadInput placed(BadInput refused, int index) {
        Origin origin = submission.entries().get(index).origin();
        if (origin != null) {
            return refused.at(origin.place());
        }
        return submission.entries().size() == 1 ? refused : refused.at("command " + (index + 1));
    }
}
