package org.gridledger.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.gridledger.ledger.checkpoint.CheckpointSigner;
import org.gridledger.ledger.checkpoint.KeyFile;
import org.gridledger.ledger.checkpoint.VerifierKey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names the signing key. */
final class SigningKeyOption {
    @Option(
            names = "--signing-key",
            paramLabel = "FILE",
            description =
                    "The private key's file; else " + KeyFile.VARIABLE + "; else ~/.config/gridledger/signing.key.")
    private @Nullable Path file;

    KeyFile keyFile(VerbContext context) {
        return KeyFile.locate(file, context.terminal().environment());
    }

    /** Says so if a key is about to be made, since it has to be kept. */
    CheckpointSigner signer(VerbContext context) {
        KeyFile keyFile = keyFile(context);
        CheckpointSigner signer = new CheckpointSigner(keyFile);
        if (!Files.exists(keyFile.path())) {
            VerifierKey made = signer.verifierKey();
            context.warn("Made a signing key at " + keyFile.path()
                    + ". Back it up and keep it secret. Others verify with:\n" + made);
        }
        return signer;
    }
}
