package org.gridledger.cli;

import java.io.IOException;
import org.gridledger.document.Document;
import org.gridledger.ledger.checkpoint.VerifierKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "key",
        description =
                "Print the verifier key, which others need to check your checkpoints and bundles. It is not secret.",
        footer = {"%nExamples:", "  gridledger key > keeper.vkey"})
final class KeyVerb implements Verb {
    record Result(VerifierKey verifierKey) {}

    @Mixin
    private SigningKeyOption key = new SigningKeyOption();

    @Override
    public int run(VerbContext context) throws IOException {
        VerifierKey verifier = key.signer(context).verifierKey();
        if (context.format() == VerbContext.Format.TEXT) {
            context.print(verifier + "\n");
        } else {
            context.print(
                    new Result(verifier),
                    () -> Document.titled("Key")
                            .detail("Verifier key", verifier.toString())
                            .build());
        }
        return DONE;
    }
}
