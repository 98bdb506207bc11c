package org.gridledger.ledger;

import org.gridledger.text.PublicName;

/** What a commit did, and the ledger's position after it. */
@PublicName("Tally")
public record CommitResult(long added, long duplicates, long position) {}
