package org.gridledger.web.access;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import java.net.MalformedURLException;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import org.gridledger.text.BadInput;

/** An identity provider that publishes its public keys as a JWK set (RFC 7517). */
public record OutsideIssuer(URI jwks, String name, String audience, String rolesClaim, RevocationList revocations)
        implements TokenIssuer {
    private static final int TIMEOUT_MILLIS = 5000;
    private static final int MAX_KEY_SET_BYTES = 1 << 20;

    public OutsideIssuer {
        boolean local =
                "http".equals(jwks.getScheme()) && jwks.getHost() != null && AccessPolicy.isLoopback(jwks.getHost());
        BadInput.unless(
                local || ("https".equals(jwks.getScheme()) && jwks.getHost() != null),
                "--jwks-url must be an https:// address, since whoever can change the keys can sign tokens.");
    }

    @Override
    public JWSKeySelector<SecurityContext> keys() {
        Set<JWSAlgorithm> algorithms = new HashSet<>(JWSAlgorithm.Family.RSA);
        algorithms.addAll(JWSAlgorithm.Family.EC);
        try {
            return new JWSVerificationKeySelector<>(
                    algorithms,
                    JWKSourceBuilder.<SecurityContext>create(
                                    jwks.toURL(),
                                    new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_KEY_SET_BYTES))
                            .refreshAheadCache(false)
                            .build());
        } catch (MalformedURLException e) {
            throw new BadInput("--jwks-url is not an address: " + e.getMessage());
        }
    }
}
