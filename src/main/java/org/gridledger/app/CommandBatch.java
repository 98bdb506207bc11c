package org.gridledger.app;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gridledger.commands.ParsedCommand;
import org.gridledger.commands.RawCommand;
import org.gridledger.events.Event;
import org.gridledger.events.Origin;
import org.gridledger.events.Provenance;
import org.gridledger.events.Recorded;
import org.gridledger.ledger.CommitResult;
import org.gridledger.ledger.Ledger;
import org.gridledger.ledger.PendingCommit;
import org.gridledger.text.BadInput;
import org.gridledger.text.Sha256;
import org.gridledger.text.Text;
import org.jspecify.annotations.Nullable;

/** One submission on its way into the ledger: checked, put in order, and recorded whole or not at all. */
final class CommandBatch {
    private record Line(int index, ParsedCommand instruction, String sha256) {}

    /** Leaves a commit unmade, carrying what it would have done. */
    private static final class DryRun extends RuntimeException {
        private final transient CommitResult tally;

        DryRun(CommitResult tally) {
            super(null, null, false, false);
            this.tally = tally;
        }
    }

    private static final Comparator<Line> OPENINGS_THEN_TIME = Comparator.comparing(
                    (Line line) -> CommandOrder.turnOf(line.instruction().command()))
            .thenComparing(line -> line.instruction().command().at().toInstant());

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
                ParsedCommand instruction =
                        ParsedCommand.read(submission.entries().get(i).fields());
                batch.lines.add(new Line(i, instruction, instruction.sha256()));
            } catch (BadInput refused) {
                batch.malformed.put(i, refused);
            }
        }
        batch.lines.sort(OPENINGS_THEN_TIME);
        return batch;
    }

    CommitResult recordIn(Ledger ledger, CommandDispatcher desk) {
        try {
            return ledger.write(draft -> {
                CommitResult tally = recordIn(draft, desk);
                if (submission.dryRun()) {
                    throw new DryRun(
                            new CommitResult(tally.added(), tally.duplicates(), tally.position() - tally.added()));
                }
                return tally;
            });
        } catch (DryRun dryRun) {
            return dryRun.tally;
        }
    }

    private CommitResult recordIn(PendingCommit draft, CommandDispatcher desk) {
        long before = draft.size();
        Provenance.Request request = request();
        if (request != null && malformed.isEmpty() && isRetry(request, draft)) {
            return new CommitResult(0, lines.size(), before);
        }
        Long expected = submission.expectedPosition();
        if (expected != null && expected != before) {
            throw BadInput.conflict("the ledger is at position " + before + ", not the expected " + expected
                    + ". Read what has been added, then send the request again.");
        }
        CommandRecorder clerk = new CommandRecorder(draft, desk, submission.submittedBy(), request);
        SortedMap<Integer, BadInput> refusals = new TreeMap<>(malformed);
        CommandOrder.Refused unopened = new CommandOrder.Refused();
        malformed.keySet().forEach(index -> unopened.add(submission.entries().get(index)));
        long duplicates = 0;
        for (Line line : lines) {
            RawCommand entry = submission.entries().get(line.index());
            try {
                duplicates += clerk.enter(line.instruction(), line.sha256(), entry.origin()) ? 0 : 1;
            } catch (BadInput refused) {
                if (refused.kind() != BadInput.Kind.NOT_FOUND || !unopened.isNamedBy(entry)) {
                    refusals.put(line.index(), refused);
                }
                unopened.add(entry);
            }
        }
        if (!refusals.isEmpty()) {
            throw together(refusals);
        }
        return new CommitResult(draft.size() - before, duplicates, draft.size());
    }

    private Provenance.@Nullable Request request() {
        String key = submission.idempotencyKey();
        if (key == null) {
            return null;
        }
        String content = lines.stream().map(Line::sha256).collect(Collectors.joining());
        return new Provenance.Request(key, Sha256.hex(content.getBytes(StandardCharsets.UTF_8)));
    }

    private static boolean isRetry(Provenance.Request request, PendingCommit draft) {
        List<Recorded<Event>> earlier = draft.select(Provenance.requestTag(request.key()));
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
