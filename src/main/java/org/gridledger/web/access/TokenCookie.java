package org.gridledger.web.access;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.cookie.Cookie;
import java.util.Optional;
import org.gridledger.web.problem.RequestKind;

/** The cookie that holds a signed-in person's token. The API ignores it, since a browser sends cookies unasked. */
public final class TokenCookie {
    public static final String NAME = "gridledger_token";

    private TokenCookie() {}

    static Optional<String> find(HttpRequest<?> request) {
        return appliesTo(request) ? request.getCookies().findCookie(NAME).map(Cookie::getValue) : Optional.empty();
    }

    /** Whether the request is for a page, and has no token in a header to use instead. */
    static boolean appliesTo(HttpRequest<?> request) {
        return RequestKind.of(request.getPath()) == RequestKind.PAGE
                && !request.getHeaders().contains(HttpHeaders.AUTHORIZATION);
    }
}
