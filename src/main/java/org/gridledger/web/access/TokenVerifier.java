package org.gridledger.web.access;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.DefaultJOSEObjectTypeVerifier;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.jwt.proc.DefaultJWTClaimsVerifier;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import io.micronaut.http.HttpStatus;
import jakarta.inject.Singleton;
import java.text.ParseException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks a token's signature and claims, and gives its caller or refuses it with 401. It calls Nimbus directly, because
 * Micronaut's JWT validator gives no reason for a refusal and does not compare the issuer exactly.
 */
@Singleton
public final class TokenVerifier {

    static final String NAME_RULE = "1 to 255 characters on one line";

    private static final Logger LOG = LoggerFactory.getLogger(TokenVerifier.class);
    private static final Pattern NAME = Pattern.compile("[^\\p{Cc}\\p{Zl}\\p{Zp}]{1,255}");

    private final DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
    private final RevocationList revocations;
    private final String rolesClaim;

    TokenVerifier(AccessPolicy policy) {
        TokenIssuer issuer = policy.issuer();
        rolesClaim = issuer.rolesClaim();
        revocations = issuer.revocations();
        processor.setJWSKeySelector(issuer.keys());
        // RFC 9068 gives access tokens a type of their own.
        processor.setJWSTypeVerifier(new DefaultJOSEObjectTypeVerifier<>(
                JOSEObjectType.JWT, new JOSEObjectType("at+jwt"), new JOSEObjectType("application/at+jwt"), null));
        processor.setJWTClaimsSetVerifier(new DefaultJWTClaimsVerifier<>(
                issuer.audience(),
                new JWTClaimsSet.Builder().issuer(issuer.name()).build(),
                Set.of("sub", "exp")));
    }

    static boolean isName(@Nullable String subject) {
        return subject != null && !subject.isBlank() && NAME.matcher(subject).matches();
    }

    /** This may wait for a file or for the provider, so it is not for the event loop. */
    public Caller verify(String token) {
        JWTClaimsSet claims = claims(token);
        Instant now = Instant.now();
        // Nimbus allows a minute of clock skew, which would let an expired token work for that long.
        Instant expiry = claims.getExpirationTime() == null
                ? now
                : claims.getExpirationTime().toInstant();
        if (!expiry.isAfter(now)) {
            throw refused("Expired JWT");
        }
        if (!isName(claims.getSubject())) {
            throw refused("its subject must be " + NAME_RULE);
        }
        return new Caller(claims.getSubject(), roles(claims.getClaims()), expiry);
    }

    private JWTClaimsSet claims(String token) {
        try {
            JWTClaimsSet claims = processor.process(token, null);
            if (revocations.revokes(SignedJWT.parse(token))) {
                throw new BadJOSEException("it has been revoked");
            }
            return claims;
        } catch (RateLimitReachedException e) {
            throw refused("its key is not among those last fetched from the provider");
        } catch (KeySourceException | BadInput e) {
            LOG.error("Tokens cannot be checked: {}", e.getMessage());
            throw HttpProblemException.forNow(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The keys that check tokens cannot be read just now; the server's log says why.");
        } catch (BadJOSEException e) {
            throw refused(String.valueOf(e.getMessage()));
        } catch (ParseException | JOSEException | RuntimeException e) {
            throw refused("it is not a signed JWT");
        }
    }

    private Set<Role> roles(Map<String, Object> claims) {
        Object claim = claims.get(rolesClaim);
        if (claim == null) {
            claim = claims;
            for (String step : rolesClaim.split("\\.", -1)) {
                claim = claim instanceof Map<?, ?> nested ? nested.get(step) : null;
            }
        }
        List<?> words = claim instanceof List<?> list
                ? list
                : claim instanceof String text ? List.of(text.split(" ", -1)) : List.of();
        return Arrays.stream(Role.values())
                .filter(role -> words.contains(Text.of(role)))
                .collect(Collectors.toUnmodifiableSet());
    }

    private static HttpProblemException refused(String why) {
        return HttpProblemException.unauthorized("The token is refused: " + why + ". Get a new one.");
    }
}
