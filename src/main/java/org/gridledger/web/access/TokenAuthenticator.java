package org.gridledger.web.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpStatus;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.filters.AuthenticationFetcher;
import io.micronaut.security.token.bearer.BearerTokenReader;
import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import org.gridledger.text.BadInput;
import org.gridledger.text.Text;
import org.gridledger.web.problem.HttpProblemException;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/**
 * Tells Micronaut Security who holds a token. The result is cached for a few seconds, so that most requests never leave
 * the event loop. A refused token is an error, and not an anonymous request, so that its holder is told why.
 */
@Singleton
public final class TokenAuthenticator implements AuthenticationFetcher<HttpRequest<?>> {
    /** How long a token goes unchecked, and so how long it still works after it is revoked or the secret is replaced. */
    private static final Duration RECHECK = Duration.ofSeconds(5);

    private static final int MAX_CACHED = 10_000;
    private static final String BEARER = "Bearer ";

    private final Cache<String, Caller> callers = Caffeine.newBuilder()
            .maximumSize(MAX_CACHED)
            .expireAfterWrite(RECHECK)
            .build();

    private final AccessPolicy policy;
    private final BearerTokenReader bearer;
    private final TokenVerifier verifier;
    private final RateLimit rate;
    private final Scheduler blocking;

    TokenAuthenticator(
            AccessPolicy policy,
            BearerTokenReader bearer,
            TokenVerifier verifier,
            RateLimit rate,
            @Named(TaskExecutors.BLOCKING) ExecutorService blocking) {

        this.policy = policy;
        this.bearer = bearer;
        this.verifier = verifier;
        this.rate = rate;
        this.blocking = Schedulers.fromExecutorService(blocking);
    }

    @Override
    public Publisher<Authentication> fetchAuthentication(HttpRequest<?> request) {
        checkHeaders(request);
        Optional<String> sent = tokenOf(request);
        if (sent.isEmpty()) {
            return Mono.just(Caller.ANONYMOUS);
        }
        String token = sent.get();
        Caller cached = callers.getIfPresent(token);
        if (cached != null && Instant.now().isBefore(cached.expiry())) {
            return Mono.just(cached);
        }
        rate.admit(() -> "tokens from " + request.getRemoteAddress().getHostString());
        Mono<Caller> checked = verify(token).doOnNext(caller -> callers.put(token, caller));
        // A stale cookie must not lock a person out of the page where they sign in again.
        return (TokenCookie.appliesTo(request)
                        ? checked.onErrorReturn(HttpProblemException.class, Caller.ANONYMOUS)
                        : checked)
                .cast(Authentication.class);
    }

    /** Refuses a request with a wrong {@code Host} or {@code Authorization} header, before any token is checked. */
    private void checkHeaders(HttpRequest<?> request) {
        String host = request.getHeaders().get(HttpHeaders.HOST);
        // When Micronaut cannot parse a URL, it passes on a request that has no headers.
        if (host == null) {
            throw new BadInput(
                    "the URL is malformed, or there is no Host header. Percent-encode characters such as %, | and space.");
        }
        // Stops DNS rebinding: another site can point its name at this address, but the browser still sends that name.
        if (!policy.answersTo(host)) {
            throw new HttpProblemException(
                    HttpStatus.FORBIDDEN,
                    "This server does not answer to the host " + Text.quoted(host)
                            + ". If it should, start it with --allow-host.");
        }
        // Micronaut would ignore another scheme, and the sender would not learn why it was treated as anonymous.
        String authorization = request.getHeaders().get(HttpHeaders.AUTHORIZATION);
        if (authorization != null && !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw HttpProblemException.unauthorized("Send the token as Authorization: Bearer TOKEN.");
        }
    }

    private Optional<String> tokenOf(HttpRequest<?> request) {
        return bearer.findToken(request).or(() -> TokenCookie.find(request));
    }

    /** Signals when a request's token has expired or is refused, so that a stream can end then. With no token, never. */
    public Mono<?> whenTokenEnds(HttpRequest<?> request) {
        Instant expiry = Caller.of(request).expiry();
        if (expiry == null) {
            return Mono.never();
        }
        String token = tokenOf(request).orElseThrow();
        Mono<?> refused = Mono.delay(RECHECK)
                .then(verify(token))
                .onErrorComplete(TokenAuthenticator::isKeyOutage)
                .repeat()
                .then()
                .onErrorComplete();
        return Mono.firstWithSignal(refused, Mono.delay(Duration.between(Instant.now(), expiry)));
    }

    private static boolean isKeyOutage(Throwable failure) {
        return failure instanceof HttpProblemException problem && problem.status() == HttpStatus.SERVICE_UNAVAILABLE;
    }

    private Mono<Caller> verify(String token) {
        return Mono.fromCallable(() -> verifier.verify(token.strip())).subscribeOn(blocking);
    }
}
