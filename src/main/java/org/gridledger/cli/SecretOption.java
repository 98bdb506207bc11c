package org.gridledger.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.gridledger.ledger.checkpoint.KeyFile;
import org.gridledger.web.access.LocalIssuer;
import org.gridledger.web.access.SecretFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the secret that signs local tokens is kept. */
final class SecretOption {
    private static final String VARIABLE = "GRIDLEDGER_TOKEN_SECRET_FILE";

    @Option(
            names = "--secret-file",
            paramLabel = "FILE",
            description =
                    "The secret that signs tokens (else " + VARIABLE + ", else ~/.config/gridledger/token-secret).")
    private @Nullable Path file;

    /** The default is in the user's configuration folder, even if GRIDLEDGER_SIGNING_KEY puts the signing key elsewhere. */
    LocalIssuer issuer(VerbContext context) {
        Map<String, String> environment = new HashMap<>(context.terminal().environment());
        environment.remove(KeyFile.VARIABLE);
        return new LocalIssuer(new SecretFile(Optional.ofNullable(file)
                .or(() -> context.variable(VARIABLE).map(Path::of))
                .orElseGet(() -> KeyFile.locate(null, environment).path().resolveSibling("token-secret"))));
    }
}
