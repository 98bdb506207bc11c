package org.gridledger.web.access;

import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.scheduling.TaskExecutors;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import org.gridledger.web.problem.RequestKind;

/** Stands before every route: checks the host, finds the caller, and lets only readers past. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(AuthFilter.ORDER)
public final class AuthFilter {
    /** The cookie that carries a token to the pages. A browser sends cookies unasked, so the API ignores it. */
    public static final String COOKIE = "gridledger_token";

    /** A filter with a greater order sees only the requests that were let in. */
    public static final int ORDER = -100;

    private static final String BEARER = "Bearer ";
    private static final String HEALTH = "/health";
    private static final List<String> OPEN_TO_ALL = List.of(HEALTH, "/assets", "/sign-in", "/sign-out");

    private final AccessPolicy policy;
    private final TokenVerifier tokens;

    private final ExecutorService blocking;
    private final RateLimit rate;

    AuthFilter(AccessPolicy policy, TokenVerifier tokens, @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {
        this.policy = policy;
        this.tokens = tokens;

        this.blocking = blocking;
        this.rate = new RateLimit(policy.requestsPerSecond(), System::nanoTime);
    }

    @RequestFilter
    CompletableFuture<HttpRequest<?>> check(HttpRequest<?> request) {
        requireOurHost(request);
        return identify(request).thenApply(caller -> {
            admit(request, caller);
            return request;
        });
    }

    /** A web page elsewhere can point its own name at this address, but cannot change the Host that it sends. */
    private void requireOurHost(HttpRequest<?> request) {
        String host = request.getHeaders().get(HttpHeaders.HOST);
        // Micronaut puts a request with no headers in the place of one whose URL it cannot read.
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

    private CompletableFuture<Caller> identify(HttpRequest<?> request) {
        String header = request.getHeaders().get(HttpHeaders.AUTHORIZATION);
        if (header != null) {
            if (!header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
                throw HttpProblemException.unauthorized("Send the token as Authorization: Bearer TOKEN.");
            }
            return verify(request, header.substring(BEARER.length()).strip());
        }
        Optional<Cookie> cookie = RequestKind.of(request.getPath()) == RequestKind.PEOPLE
                ? request.getCookies().findCookie(COOKIE)
                : Optional.empty();
        // A stale cookie must not lock a person out of the page where they sign in again.
        return cookie.map(found -> verify(request, found.getValue()).exceptionally(stale -> Caller.STRANGER))
                .orElseGet(() -> CompletableFuture.completedFuture(Caller.STRANGER));
    }

    private CompletableFuture<Caller> verify(HttpRequest<?> request, String token) {
        return tokens.recall(token).map(CompletableFuture::completedFuture).orElseGet(() -> {
            rate.admit(() -> "tokens from " + address(request));
            return CompletableFuture.supplyAsync(() -> tokens.verify(token), blocking);
        });
    }

    private void admit(HttpRequest<?> request, Caller identified) {
        Caller caller = policy.openReading() ? identified.asReader() : identified;
        request.setAttribute(Caller.ATTRIBUTE, caller);
        String path = request.getPath();
        if (!RequestKind.isUnder(path, HEALTH)) {
            rate.admit(() -> caller.name() != null ? "name " + caller.name() : address(request));
        }
        if (!caller.may(Role.READER) && OPEN_TO_ALL.stream().noneMatch(open -> RequestKind.isUnder(path, open))) {
            caller.require(Role.READER);
        }
    }

    private static String address(HttpRequest<?> request) {
        return request.getRemoteAddress().getHostString();
    }
}
