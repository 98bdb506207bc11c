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

    KeyFile keyFile(VerbContext console) {
        return KeyFile.locate(file, console.terminal().environment());
    }

    /** Says so if a key is about to be made, since it has to be kept. */
    CheckpointSigner notary(VerbContext console) {
        KeyFile keyFile = keyFile(console);
        CheckpointSigner notary = new CheckpointSigner(keyFile);
        if (!Files.exists(keyFile.path())) {
            VerifierKey made = notary.verifierKey();
            console.warn("Made a signing key at " + keyFile.path()
                    + ". Back it up and keep it secret. Others verify with:\n" + made);
        }
        return notary;
    }
}
