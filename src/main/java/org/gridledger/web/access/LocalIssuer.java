package org.gridledger.web.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.MACVerifier;
import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import javax.crypto.spec.SecretKeySpec;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;

/** Signs tokens with a secret that is kept in a file. */
public record LocalIssuer(SecretFile secret) implements TokenIssuer {
    @Override
    public String name() {
        return "gridledger";
    }

    @Override
    public String audience() {
        return name();
    }

    @Override
    public String rolesClaim() {
        return "roles";
    }

    /** The file is read each time, so a running server follows a secret that is made or replaced later. */
    @Override
    public JWSKeySelector<SecurityContext> keys() {
        return (header, context) -> secret.read().stream()
                .filter(bytes -> header.getAlgorithm().equals(JWSAlgorithm.HS256))
                .map(bytes -> new SecretKeySpec(bytes, "HmacSHA256"))
                .toList();
    }

    @Override
    public RevocationList revocations() {
        return new RevocationList(Path.of(secret.path() + ".revoked"));
    }

    /**
     * Revokes a token. One that another secret signed is refused, since its server reads another list and the token
     * would go on working. A provider's token cannot be checked here, and is listed as it is.
     */
    public void revoke(SignedJWT token) {
        if (token.getHeader().getAlgorithm().equals(JWSAlgorithm.HS256)) {
            BadInput.unless(
                    isSignedHere(token),
                    "This token was not signed with " + secret.path()
                            + ", so nothing was revoked. Check that it is whole, and name its server's secret with --secret-file.");
        }
        revocations().revoke(token);
    }

    private boolean isSignedHere(SignedJWT token) {
        Optional<byte[]> key = secret.read();
        try {
            return key.isPresent() && token.verify(new MACVerifier(key.get()));
        } catch (JOSEException e) {
            throw new IllegalStateException("every JDK has HMAC-SHA256", e);
        }
    }

    public String issue(String subject, Role role, Instant expiry) {
        BadInput.unless(TokenVerifier.isName(subject), "the name must be " + TokenVerifier.NAME_RULE + ".");
        JWTClaimsSet claims = new JWTClaimsSet.Builder()
                .issuer(name())
                .audience(audience())
                .subject(subject)
                .claim(rolesClaim(), List.of(Text.of(role)))
                .jwtID(UUID.randomUUID().toString())
                .issueTime(Date.from(revocations().nowFor(subject)))
                .expirationTime(Date.from(expiry))
                .build();
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), claims);
        try {
            token.sign(new MACSigner(secret.readOrMake()));
        } catch (JOSEException e) {
            throw new IllegalStateException("every JDK has HMAC-SHA256", e);
        }
        return token.serialize();
    }
}
