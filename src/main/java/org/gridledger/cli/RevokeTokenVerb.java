package org.gridledger.cli;

import com.nimbusds.jwt.SignedJWT;
import java.io.IOException;
import java.text.ParseException;
import org.gridledger.document.Document;
import org.gridledger.text.BadInput;
import org.gridledger.web.access.LocalIssuer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Adds a token, or all of a name's tokens, to the list that the server refuses. */
@Command(
        name = "revoke-token",
        description =
                "Revoke one token, or every token that a name has been given so far. A running server follows within five seconds.",
        footer = {"%nExamples:", "  gridledger revoke-token \"$TOKEN\"", "  gridledger revoke-token --name control-room"
        })
final class RevokeTokenVerb implements Verb {
    /** The verb's JSON. */
    record Revocation(String name, String file) {}

    @Parameters(arity = "0..1", paramLabel = "TOKEN", description = "The token itself.")
    private @Nullable String token;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Revoke all tokens of this name, spelled exactly as it was given to the token verb.")
    private @Nullable String name;

    @Mixin
    private SecretOption secret = new SecretOption();

    @Override
    public int run(VerbContext context) throws IOException {
        LocalIssuer issuer = secret.issuer(context);
        issuer.revocations().check();
        String holder;
        if (token != null && name == null) {
            holder = revoke(token, issuer);
        } else if (name != null && token == null) {
            holder = name;
            issuer.revocations().revokeName(name);
        } else {
            throw new BadInput("Give either a token or --name.");
        }
        if (issuer.secret().read().isEmpty()) {
            context.warn(
                    "There is no token secret at " + issuer.secret().path()
                            + ". Unless the server uses --jwks-url, it reads another list: name its secret with --secret-file.");
        }
        Revocation revocation =
                new Revocation(holder, issuer.revocations().path().toString());
        context.print(
                revocation,
                () -> Document.titled(token != null ? "Revoked one token" : "Revoked every token of this name")
                        .detail("Name", revocation.name())
                        .detail("Listed in", revocation.file())
                        .build());
        return DONE;
    }

    /** Gives the token's name. */
    private static String revoke(String text, LocalIssuer issuer) {
        try {
            SignedJWT parsed = SignedJWT.parse(text.replaceAll("\\s", ""));
            String subject = String.valueOf(parsed.getJWTClaimsSet().getSubject());
            issuer.revoke(parsed);
            return subject;
        } catch (ParseException e) {
            throw new BadInput(
                    "That is not a token, so nothing was revoked. To revoke by name, put --name before the name.");
        }
    }
}
