package org.gridledger.cli;

import java.io.IOException;
import org.gridledger.ledger.audit.LedgerAudit;
import org.gridledger.ledger.audit.VerificationResult;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.store.Store;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "checkpoint",
        description = "Verify the ledger, then print its size and root as a signed note, for someone else to keep.",
        footer = {
            "%nExamples:",
            "  gridledger checkpoint > march.checkpoint",
            "  gridledger verify --checkpoint march.checkpoint"
        })
final class CheckpointVerb extends LedgerVerb {
    @Option(
            names = "--new-ledger",
            description = "Sign although a different ledger was last signed at this path or address.")
    private boolean newLedger;

    @Mixin
    private SigningKeyOption key = new SigningKeyOption();

    /** The note is printed as it is in every format, because its signature covers those bytes. */
    @Override
    int work(VerbContext context) throws IOException {
        try (Store store = read(context)) {
            VerificationResult found = LedgerAudit.verify(store);
            if (!found.valid()) {
                context.warn(store.name() + " was not signed, because it does not verify.");
                found.problems().forEach(context::warn);
                return VERIFICATION_FAILED;
            }
            CheckpointSigner signer = key.signer(context);
            context.print((newLedger ? signer.signAsNewLedger(store) : signer.sign(store)).toString());
            return DONE;
        }
    }
}
