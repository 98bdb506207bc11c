package org.gridledger.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.gridledger.app.ProductVersion;
import org.gridledger.app.bundle.BundleExport;
import org.gridledger.document.Document;
import org.gridledger.ledger.Ledgers;
import org.gridledger.ledger.StoredLedger;
import org.gridledger.ledger.store.AtomicFile;
import org.gridledger.ledger.store.OpenMode;
import org.gridledger.projections.History;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description =
                "Write an incident's events, proofs and views as a signed zip that can be checked with no ledger.",
        footer = {
            "%nExamples:",
            "  gridledger export mt-piper-2014 --out mt-piper.zip",
            "  gridledger verify mt-piper.zip"
        })
final class ExportVerb extends LedgerVerb {
    @Parameters(paramLabel = "INCIDENT", description = "The incident's name.")
    private String incident = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The zip to write.")
    private Path out = Path.of("");

    @Option(names = "--position", paramLabel = "N", description = "Derive the views from the first N events only.")
    private @Nullable Long position;

    @Mixin
    private SigningKeyOption key = new SigningKeyOption();

    @Override
    int work(VerbContext context) throws IOException {
        AtomicFile.refuseToReplaceLedgerOrKey(out);
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        BundleExport.Exported exported;
        try (StoredLedger ledger = Ledgers.open(context.ledgerLocation(), OpenMode.READ)) {
            long at = position == null ? ledger.size() : position;
            // An unknown incident is refused before a key is made for it.
            new History(ledger.at(at), null).incident(incident);
            exported =
                    new BundleExport(ledger, key.signer(context), ProductVersion.describe()).write(incident, at, zip);
        }
        AtomicFile.write(out, zip::writeTo);
        exported.warnings().forEach(context::warn);
        context.print(
                exported,
                () -> Document.titled("Wrote " + out)
                        .detail("Events", exported.events())
                        .detail("Read at position", Long.toString(exported.position()))
                        .detail("Root", exported.root().toString())
                        .detail("Verifier key", exported.verifierKey().toString())
                        .paragraph("Give the reader the verifier key by another route than the bundle.")
                        .build());
        return DONE;
    }
}
