package org.gridledger.cli;

import java.io.IOException;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.ledger.store.Store;
import picocli.CommandLine.Command;

@Command(
        name = "rebuild",
        description = "Make the index again from the events alone, then verify. No event or hash is changed.",
        footer = {"%nExamples:", "  gridledger rebuild"})
final class RebuildVerb extends LedgerVerb {
    @Override
    int work(VerbContext context) throws IOException {
        // Opening it for reading first refuses a ledger that is not there.
        read(context).close();
        try (Store store = Ledgers.store(context.ledgerLocation(), OpenMode.WRITE)) {
            return report(context, "The index was rebuilt, and the ledger", LedgerAudit.rebuild(store));
        }
    }
}
