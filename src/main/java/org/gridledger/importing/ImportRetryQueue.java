package org.gridledger.importing;

import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.gridledger.ledger.Ledger;
import org.gridledger.text.BadInput;

/** Imports files in order. One that is refused because it refers to something not yet recorded is tried again after the others. */
public final class ImportRetryQueue {
    private record Waiting(InputFile file, BadInput refusal, long addedBefore) {}

    private final Function<InputFile, FileResult> attempt;
    private final Ledger ledger;
    private final BiConsumer<InputFile, FileResult> settled;
    private final List<FileResult> results = new ArrayList<>();
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private long added;

    private ImportRetryQueue(
            Function<InputFile, FileResult> attempt, Ledger ledger, BiConsumer<InputFile, FileResult> settled) {
        this.attempt = attempt;
        this.ledger = ledger;
        this.settled = settled;
    }

    /** Gives a result for each file, in the order that they were settled. An attempt throws {@link BadInput} to refuse one. */
    public static List<FileResult> take(
            List<InputFile> files,
            Function<InputFile, FileResult> attempt,
            Ledger ledger,
            BiConsumer<InputFile, FileResult> settled) {
        ImportRetryQueue queue = new ImportRetryQueue(attempt, ledger, settled);
        files.forEach(queue::give);
        while (!queue.waiting.isEmpty() && queue.waiting.getFirst().addedBefore() < queue.added) {
            queue.give(queue.waiting.removeFirst().file());
        }
        queue.waiting.forEach(last -> queue.refuse(last.file(), last.refusal()));
        return queue.results;
    }

    private void give(InputFile file) {
        try {
            settle(file, attempt.apply(file));
        } catch (BadInput refusal) {
            // A pipe cannot be read twice.
            if (refusal.kind() != BadInput.Kind.INVALID && Files.isRegularFile(file.path())) {
                waiting.addLast(new Waiting(file, refusal, added));
            } else {
                refuse(file, refusal);
            }
        }
    }

    private void refuse(InputFile file, BadInput refusal) {
        settle(file, FileResult.refused(file.path().toString(), refusal, ledger.size()));
    }

    private void settle(InputFile file, FileResult result) {
        added += result.added();
        results.add(result);
        settled.accept(file, result);
    }
}
