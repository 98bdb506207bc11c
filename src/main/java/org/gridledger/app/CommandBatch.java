package org.gridledger.app;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gridledger.commands.CommonFields;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.RawCommand;
import org.gridledger.commands.amendment.AmendmentCommand;
import org.gridledger.events.Event;
import org.gridledger.events.IncidentEvent;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.events.Tag;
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

    /** Bounds the memory that the tags of a very long log take. */
    private static final int MAX_PREFETCHED_LINES = 25_000;

    /** @param hashes those by which a repeat of the command is known; the first is recorded with it */
    private record Line(int index, ParsedCommand parsed, List<String> hashes) {}

    /** Leaves a commit unmade, carrying what it would have done. */
    private static final class DryRun extends RuntimeException {
        private final transient CommitResult result;

        DryRun(CommitResult result) {
            super(null, null, false, false);
            this.result = result;
        }
    }

    private static final Comparator<Line> OPENINGS_THEN_TIME = Comparator.comparing(
                    (Line line) -> CommandOrder.turnOf(line.parsed().command()))
            .thenComparing(line -> line.parsed().command().at().toInstant());

    private final CommandSubmission submission;
    private final List<Line> lines = new ArrayList<>();
    private final SortedMap<Integer, BadInput> malformed = new TreeMap<>();

    private CommandBatch(CommandSubmission submission) {
        this.submission = submission;
    }

    static CommandBatch read(CommandSubmission submission) {
        CommandBatch batch = new CommandBatch(submission);
        for (int i = 0; i < submission.entries().size(); i++) {
            try {
                ParsedCommand parsed =
                        ParsedCommand.read(submission.entries().get(i).fields());
                batch.lines.add(new Line(i, parsed, List.of(parsed.sha256())));
            } catch (BadInput refused) {
                batch.malformed.put(i, refused);
            }
        }
        batch.lines.sort(OPENINGS_THEN_TIME);
        return batch;
    }

    CommitResult recordIn(Ledger ledger, CommandDispatcher dispatcher) {
        try {
            return ledger.write(expectedTags(), commit -> {
                CommitResult result = recordIn(commit, dispatcher);
                if (submission.dryRun()) {
                    throw new DryRun(new CommitResult(
                            result.added(),
                            result.duplicates(),
                            result.position() - result.added(),
                            result.warnings()));
                }
                return result;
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
        for (Line line : lines.subList(0, Math.min(lines.size(), MAX_PREFETCHED_LINES))) {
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

    private CommitResult recordIn(PendingCommit commit, CommandDispatcher dispatcher) {
        long before = commit.size();
        Provenance.Request request = request();
        if (request != null && malformed.isEmpty() && isRetry(request, commit)) {
            return new CommitResult(0, lines.size(), before);
        }
        Long expected = submission.expectedPosition();
        if (expected != null && expected != before) {
            throw BadInput.conflict("the ledger is at position " + before + ", not the expected " + expected
                    + ". Read what has been added, then send the request again.");
        }
        Attempt attempt =
                new Attempt(commit, new CommandRecorder(commit, dispatcher, submission.submittedBy(), request));
        attempt.enterAll();
        if (!attempt.refusals.isEmpty()) {
            throw together(attempt.refusals);
        }
        attempt.warnings.addAll(CommitWarnings.about(commit, before));
        return new CommitResult(commit.size() - before, attempt.duplicates, commit.size(), capped(attempt.warnings));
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

        void enterAll() {
            malformed
                    .keySet()
                    .forEach(index -> unopened.add(submission.entries().get(index)));
            List<Line> ordered = onTheirIncidentsClocks();
            for (int start = 0, end = 0; start < ordered.size(); start = end) {
                while (end < ordered.size() && OPENINGS_THEN_TIME.compare(ordered.get(start), ordered.get(end)) == 0) {
                    end++;
                }
                enterTogether(ordered.subList(start, end));
            }
        }

        /** A line that was recorded before its incident had a clock is still a repeat, so it keeps its first hash too. */
        private List<Line> onTheirIncidentsClocks() {
            WemClock clock =
                    new WemClock(commit, lines.stream().map(Line::parsed).toList());
            List<Line> reread = new ArrayList<>();
            for (Line line : lines) {
                try {
                    ParsedCommand parsed = clock.reread(
                            submission.entries().get(line.index()),
                            line.parsed(),
                            warning -> warnings.addAll(
                                    placed(new BadInput(warning), line.index()).problems()));
                    reread.add(
                            parsed.equals(line.parsed())
                                    ? line
                                    : new Line(
                                            line.index(),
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
        private void enterTogether(List<Line> sameTime) {
            Map<Line, BadInput> refused = new LinkedHashMap<>();
            List<Line> waiting = sameTime;
            for (int tried = 0; tried != waiting.size(); ) {
                tried = waiting.size();
                List<Line> again = new ArrayList<>();
                for (Line line : waiting) {
                    long size = commit.size();
                    try {
                        duplicates += recorder.enter(
                                        line.parsed(),
                                        line.hashes(),
                                        submission.entries().get(line.index()).origin())
                                ? 0
                                : 1;
                        refused.remove(line);
                    } catch (BadInput refusal) {
                        refused.put(line, refusal);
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

        private void refuse(Line line, BadInput refusal) {
            RawCommand entry = submission.entries().get(line.index());
            if (refusal.kind() != BadInput.Kind.NOT_FOUND || !unopened.isNamedBy(entry)) {
                refusals.put(line.index(), refusal);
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

    private Provenance.@Nullable Request request() {
        String key = submission.idempotencyKey();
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
