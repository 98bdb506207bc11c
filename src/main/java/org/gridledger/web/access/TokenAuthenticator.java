package org.gridledger.web.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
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
        return Mono.fromFuture(identify(request)).cast(Authentication.class);
    }

    private CompletableFuture<Caller> identify(HttpRequest<?> request) {
        HeaderChecks.check(request, policy);
        Optional<String> sent = tokenOf(request);
        if (sent.isEmpty()) {
            return CompletableFuture.completedFuture(Caller.ANONYMOUS);
        }
        String token = sent.get();
        Caller cached = callers.getIfPresent(token);
        if (cached != null && Instant.now().isBefore(cached.expiry())) {
            return CompletableFuture.completedFuture(cached);
        }
        rate.admit(() -> "tokens from " + request.getRemoteAddress().getHostString());
        Mono<Caller> checked = verify(token).doOnNext(caller -> callers.put(token, caller));
        // A stale cookie must not lock a person out of the page where they sign in again.
        return (TokenCookie.appliesTo(request)
                        ? checked.onErrorReturn(HttpProblemException.class, Caller.ANONYMOUS)
                        : checked)
                .toFuture();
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
