package org.gridledger.web.access;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import org.jspecify.annotations.Nullable;

/** Refuses a request with a wrong {@code Host} or {@code Authorization} header, before any token is checked. */
final class HeaderChecks {
    private static final String BEARER = "Bearer ";

    private HeaderChecks() {}

    static void check(HttpRequest<?> request, AccessPolicy policy) {
        requireOurHost(request.getHeaders().get(HttpHeaders.HOST), policy);
        // Micronaut would ignore another scheme, and the sender would not learn why it was treated as anonymous.
        String authorization = request.getHeaders().get(HttpHeaders.AUTHORIZATION);
        if (authorization != null && !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw HttpProblemException.unauthorized("Send the token as Authorization: Bearer TOKEN.");
        }
    }

    /** Stops DNS rebinding: another site can point its name at this address, but the browser still sends that name. */
    private static void requireOurHost(@Nullable String host, AccessPolicy policy) {
        // When Micronaut cannot parse a URL, it passes on a request that has no headers.
        if (host == null) {
            throw new BadInput(
                    "the URL is malformed, or there is no Host header. Percent-encode characters such as %, | and space.");
        }
        if (!policy.answersTo(host)) {
            throw new HttpProblemException(
                    HttpStatus.FORBIDDEN,
                    "This server does not answer to the host " + Text.quoted(host)
                            + ". If it should, start it with --allow-host.");
        }
    }
}
