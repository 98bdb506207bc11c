package org.gridledger.web.problem;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpStatus;
import java.util.Map;

/** A request that is turned away for a reason that only HTTP has. Other bad input is a {@code BadInput}. */
public final class HttpProblemException extends RuntimeException {
    private final HttpStatus status;
    private final Map<String, String> headers;

    public HttpProblemException(HttpStatus status, String cause) {
        this(status, cause, Map.of());
    }

    public HttpProblemException(HttpStatus status, String cause, Map<String, String> headers) {
        super(cause, null, false, false);
        this.status = status;
        this.headers = headers;
    }

    public static HttpProblemException unauthorized(String cause) {
        return new HttpProblemException(
                HttpStatus.UNAUTHORIZED, cause, Map.of(HttpHeaders.WWW_AUTHENTICATE, "Bearer realm=\"gridledger\""));
    }

    /** The same request may succeed in a moment. */
    public static HttpProblemException forNow(HttpStatus status, String cause) {
        return new HttpProblemException(status, cause, Map.of(HttpHeaders.RETRY_AFTER, "1"));
    }

    public HttpStatus status() {
        return status;
    }

    Map<String, String> headers() {
        return headers;
    }
}
