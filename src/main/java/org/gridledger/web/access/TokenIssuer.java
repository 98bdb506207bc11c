package org.gridledger.web.access;

import com.nimbusds.jose.proc.JWSKeySelector;
import com.nimbusds.jose.proc.SecurityContext;

/** Whoever signs the tokens that a server accepts. */
public interface TokenIssuer {
    /** The {@code iss} claim of its tokens. */
    String name();

    /** The {@code aud} claim of the tokens meant for this server. */
    String audience();

    /** The claim that lists roles; dots lead into nested objects. */
    String rolesClaim();

    /** Its keys, each good for its own algorithms only. */
    JWSKeySelector<SecurityContext> keys();

    /** Its tokens that are no longer accepted. */
    RevocationList revocations();
}
