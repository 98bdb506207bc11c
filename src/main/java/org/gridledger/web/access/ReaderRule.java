package org.gridledger.web.access;

import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.security.authentication.Authentication;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.security.rules.SecurityRuleResult;
import jakarta.inject.Singleton;
import java.util.List;
import org.gridledger.web.problem.RequestKind;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** Lets only readers in, within the rate limit. A route that writes then requires the author's role itself. */
@Singleton
final class ReaderRule implements SecurityRule<HttpRequest<?>> {
    private static final String HEALTH = "/health";
    private static final List<String> OPEN_TO_ALL = List.of(HEALTH, "/assets", "/sign-in", "/sign-out");
    private static final Mono<SecurityRuleResult> ALLOWED = Mono.just(SecurityRuleResult.ALLOWED);

    private final AccessPolicy policy;
    private final RateLimit rate;

    ReaderRule(AccessPolicy policy, RateLimit rate) {
        this.policy = policy;
        this.rate = rate;
    }

    /** Notes the caller for {@link Caller#of}. It refuses by throwing, since a result of {@code REJECTED} cannot say which role is missing. */
    @Override
    public Publisher<SecurityRuleResult> check(HttpRequest<?> request, @Nullable Authentication authentication) {
        Caller identified = authentication instanceof Caller known ? known : Caller.ANONYMOUS;
        Caller caller = policy.openReading() ? identified.asReader() : identified;
        request.setAttribute(Caller.ATTRIBUTE, caller);
        String path = request.getPath();
        if (!RequestKind.isUnder(path, HEALTH)) {
            rate.admit(() -> caller.name() != null
                    ? "name " + caller.name()
                    : request.getRemoteAddress().getHostString());
        }
        // A form gets its role checked once it has been read, so that its text can be given back with the refusal.
        boolean form = request.getMethod() == HttpMethod.POST && RequestKind.of(path) == RequestKind.PAGE;
        if (!form
                && !caller.may(Role.READER)
                && OPEN_TO_ALL.stream().noneMatch(open -> RequestKind.isUnder(path, open))) {
            caller.require(Role.READER);
        }
        return ALLOWED;
    }
}
