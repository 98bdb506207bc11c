package org.gridledger.app;

import java.util.List;
import org.gridledger.commands.RawCommand;
import org.jspecify.annotations.Nullable;

/**
 * Commands to be recorded together, all or none.
 *
 * @param submittedBy who sent them, as their token says
 * @param idempotencyKey the caller's name for this request; reusing it for other commands is refused
 * @param expectedPosition refuse unless the ledger is at exactly this position
 * @param dryRun check and count, and write nothing
 */
public record CommandSubmission(
        List<RawCommand> entries,
        @Nullable String submittedBy,
        @Nullable String idempotencyKey,
        @Nullable Long expectedPosition,
        boolean dryRun) {

    public static CommandSubmission of(List<RawCommand> entries) {
        return new CommandSubmission(entries, null, null, null, false);
    }
}
