package org.gridledger.ledger.transfer;

import org.gridledger.ledger.audit.IntegrityViolation;
import org.gridledger.ledger.audit.TreeRebuilder;
import org.gridledger.ledger.store.Store;

/**
 * Copies a ledger as it was when the copy began, so others can go on writing. An earlier copy is brought up to date.
 */
public final class LedgerCopier {
    private LedgerCopier() {}

    public static TransferResult between(Store source, Store target) {
        long size = source.head().size();
        return LedgerRestorer.into(target, restorer -> {
            TreeRebuilder tree = new TreeRebuilder();
            source.scan(1, size, row -> {
                tree.add(row);
                tree.violation(row.position()).ifPresent(IntegrityViolation.STOP);
                restorer.add(row.bytes(), IntegrityViolation.STOP);
            });
            tree.violation(size).ifPresent(IntegrityViolation.STOP);
        });
    }
}
