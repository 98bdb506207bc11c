package org.gridledger.ledger;

import java.util.List;
import org.gridledger.text.PublicName;

/**
 * What a commit did, and the ledger's position after it.
 *
 * @param warnings what its author should check, although it was recorded
 */
@PublicName("Tally")
public record CommitResult(long added, long duplicates, long position, List<String> warnings) {
    public CommitResult(long added, long duplicates, long position) {
        this(added, duplicates, position, List.of());
    }
}
