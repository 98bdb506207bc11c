package org.gridledger.cli;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.ServerSettings;
import org.gridledger.web.access.AccessPolicy;
import org.gridledger.web.access.LocalIssuer;
import org.gridledger.web.access.OutsideIssuer;
import org.gridledger.web.access.TokenIssuer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code serve} that say who may use it. */
final class AccessOptions {
    private static final int DEFAULT_RATE = 200;

    @Option(names = "--require-token", description = "Reading needs a token too.")
    private boolean requireToken;

    @Option(
            names = "--public-read",
            description = "Let anyone who can reach the address read. Writing still needs a token.")
    private boolean publicRead;

    @Option(
            names = "--jwks-url",
            paramLabel = "URL",
            description = "Accept an outside provider's tokens, in place of the token verb's. Reading needs one too.")
    private @Nullable URI jwks;

    @Option(names = "--issuer", paramLabel = "ISS", description = "The iss claim of the provider's tokens.")
    private @Nullable String issuer;

    @Option(
            names = "--audience",
            paramLabel = "AUD",
            description = "The aud claim of the tokens meant for this server.")
    private @Nullable String audience;

    @Option(
            names = "--roles-claim",
            paramLabel = "CLAIM",
            description = "The provider's claim that lists roles (default: roles).")
    private @Nullable String rolesClaim;

    @Option(
            names = "--allow-host",
            split = ",",
            paramLabel = "NAME",
            description = "A name that the Host header may give, besides loopback's.")
    private List<String> allowedHosts = new ArrayList<>();

    @Option(
            names = "--rate-limit",
            paramLabel = "N",
            description = "Requests a second for each caller; 0 for no limit (default: 0 on loopback, else "
                    + DEFAULT_RATE + ").")
    private @Nullable Integer rate;

    @Mixin
    private SecretOption secret = new SecretOption();

    AccessPolicy policy(String address, VerbContext context) {
        boolean loopback = AccessPolicy.isLoopback(address);
        boolean authenticated = requireToken || jwks != null;
        BadInput.unless(
                !(requireToken && publicRead), "--require-token and --public-read contradict each other. Keep one.");
        BadInput.unless(
                loopback || authenticated || publicRead,
                "Others could reach " + Text.quoted(address)
                        + ". Add --require-token or --jwks-url, or --public-read to let anyone read the whole ledger.");
        Set<String> hosts = new HashSet<>(allowedHosts);
        if (loopback || !hosts.isEmpty()) {
            hosts.addAll(AccessPolicy.LOOPBACK_NAMES);
            hosts.add(ServerSettings.hostOf(address));
        }
        return new AccessPolicy(
                issuer(context),
                publicRead || !authenticated,
                hosts,
                rate != null ? rate : loopback ? 0 : DEFAULT_RATE);
    }

    private TokenIssuer issuer(VerbContext context) {
        LocalIssuer local = secret.issuer(context);
        // A damaged list of revocations should stop the start, not the first caller.
        local.revocations().check();
        if (jwks == null) {
            BadInput.unless(
                    issuer == null && audience == null && rolesClaim == null,
                    "--issuer, --audience and --roles-claim go with --jwks-url. Add it.");
            // So should an exposed or weak secret.
            local.secret().read();
            return local;
        }
        if (issuer == null || audience == null) {
            throw new BadInput(
                    "--jwks-url needs --issuer and --audience, or tokens meant for other services would be accepted.");
        }
        return new OutsideIssuer(
                jwks, issuer, audience, Objects.requireNonNullElse(rolesClaim, "roles"), local.revocations());
    }
}
