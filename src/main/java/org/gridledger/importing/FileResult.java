package org.gridledger.importing;

import java.util.List;
import java.util.Map;
import org.gridledger.text.BadInput;
import org.gridledger.text.PublicName;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file.
 *
 * @param position the ledger's position afterwards
 * @param counts what was met and not recorded, such as {@code rows skipped in table DISPATCH UNIT_SOLUTION}
 * @param problems why it was refused or skipped
 * @param changes what an update added, corrected and retracted
 */
@PublicName("FileResult")
public record FileResult(
        String file,
        Outcome outcome,
        @Nullable String sha256,
        long added,
        long duplicates,
        long position,
        List<String> warnings,
        Map<String, Long> counts,
        List<String> problems,
        List<LogChange> changes) {
    /** Only an imported file changes the ledger. */
    public enum Outcome {
        IMPORTED,
        /** It was found in a folder, and is no kind of data that can be imported. */
        SKIPPED,
        REFUSED
    }

    /** A refusal as a line of a summary. */
    public static FileResult refused(String file, BadInput refusal, long position) {
        return unread(file, Outcome.REFUSED, refusal.problems(), position);
    }

    static FileResult unread(String file, Outcome outcome, List<String> problems, long position) {
        return new FileResult(file, outcome, null, 0, 0, position, List.of(), Map.of(), problems, List.of());
    }
}
