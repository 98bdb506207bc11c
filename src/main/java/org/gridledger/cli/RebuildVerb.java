package org.gridledger.cli;

import java.io.IOException;
import org.gridledger.app.cache.CacheUpdater;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.store.OpenMode;
import picocli.CommandLine.Command;

@Command(
        name = "rebuild",
        description =
                "Make the index and the cache again from the events alone, then verify. No event or hash is changed.",
        footer = {"%nExamples:", "  gridledger rebuild"})
final class RebuildVerb extends LedgerVerb {
    @Override
    int work(VerbContext context) throws IOException {
        // Opening it for reading first refuses a ledger that is not there.
        read(context).close();
        try (StoredLedger ledger = Ledgers.open(context.ledgerLocation(), OpenMode.WRITE)) {
            VerificationResult found = LedgerAudit.rebuild(ledger.store());
            if (found.valid()) {
                CacheUpdater.rebuild(ledger);
            }
            return report(context, "The index was rebuilt, and the ledger", found);
        }
    }
}
