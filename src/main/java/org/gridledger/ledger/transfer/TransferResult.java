package org.gridledger.ledger.transfer;

import org.gridledger.ledger.merkle.Hash;

/** The size and root that a transfer carried, and how many of those events were new at the far end. */
public record TransferResult(long size, Hash root, long added, long position) {}
