package org.gridledger.app;

import org.gridledger.importing.Importer;

/** Joins importing to the engine, through which an incident log's commands must go. */
public final class ImporterFactory {
    private ImporterFactory() {}

    public static Importer of(LedgerEngine engine) {
        return new Importer(
                engine.ledger(),
                (entries, options) -> engine.submit(
                        new CommandSubmission(entries, options.submittedBy(), null, null, options.dryRun()),
                        options.update()));
    }
}
