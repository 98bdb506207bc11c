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
    public int run(VerbContext console) throws IOException {
        VerifierKey verifier = key.notary(console).verifierKey();
        if (console.format() == VerbContext.Format.TEXT) {
            console.print(verifier + "\n");
        } else {
            console.print(
                    new Result(verifier),
                    () -> Document.titled("Key")
                            .detail("Verifier key", verifier.toString())
                            .build());
        }
        return DONE;
    }
}
