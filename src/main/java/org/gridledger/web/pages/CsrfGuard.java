package org.gridledger.web.pages;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gridledger.text.Sha256;
import org.gridledger.web.access.TokenCookie;
import org.gridledger.web.problem.HttpProblemException;

/** Two independent defences against a form that another site makes a signed-in browser send. */
public final class CsrfGuard {
    /** The name of the hidden field that holds the key. */
    public static final String FIELD = "formKey";

    private CsrfGuard() {}

    /** Checks the Sec-Fetch-Site or Origin header, which the browser sets and a page cannot forge. */
    static void requireSameOrigin(HttpRequest<?> request) {
        String site = request.getHeaders().get("Sec-Fetch-Site");
        String origin = request.getHeaders().get(HttpHeaders.ORIGIN);
        boolean ours = site != null
                ? site.equals("same-origin") || site.equals("none")
                : origin == null
                        || origin.replaceFirst("^https?://", "")
                                .equalsIgnoreCase(request.getHeaders().get(HttpHeaders.HOST));
        if (!ours) {
            throw new HttpProblemException(
                    HttpStatus.FORBIDDEN, "This form was sent from another site, so nothing was done.");
        }
    }

    /** The key is a hash of the cookie, which no other site can read. Any server of a ledger works out the same one. */
    static Optional<String> keyOf(HttpRequest<?> request) {
        return request.getCookies().findCookie(TokenCookie.NAME).map(cookie -> keyFor(cookie.getValue()));
    }

    static String keyFor(String token) {
        return Sha256.hex(bytes("form key of " + token));
    }

    /** Takes the key out of a form's fields, and refuses the form unless it is this browser's. */
    public static void requireKey(HttpRequest<?> request, Map<String, String> form) {
        String sent = Objects.requireNonNullElse(form.remove(FIELD), "");
        if (keyOf(request)
                .filter(key -> MessageDigest.isEqual(bytes(key), bytes(sent)))
                .isEmpty()) {
            throw new HttpProblemException(
                    HttpStatus.FORBIDDEN, "This form does not belong to your present sign-in, so nothing was done.");
        }
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
