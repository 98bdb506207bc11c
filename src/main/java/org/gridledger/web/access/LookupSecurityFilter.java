package org.gridledger.web.access;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ConditionalFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import java.util.concurrent.CompletableFuture;

/**
 * Applies the same authenticator and rule to lookups of one interval. These take only microseconds, and the reactive
 * pipeline of Micronaut's filter would add a fifth or more to that.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class LookupSecurityFilter implements ConditionalFilter, Ordered {
    private final TokenAuthenticator authenticator;
    private final ReaderRule rule;

    LookupSecurityFilter(TokenAuthenticator authenticator, ReaderRule rule) {
        this.authenticator = authenticator;
        this.rule = rule;
    }

    static boolean isLookup(HttpRequest<?> request) {
        return request.getPath().startsWith("/api/v1/intervals/");
    }

    @Override
    public boolean isEnabled(HttpRequest<?> request) {
        return isLookup(request);
    }

    @Override
    public int getOrder() {
        return ServerFilterPhase.SECURITY.order();
    }

    @RequestFilter
    CompletableFuture<HttpRequest<?>> check(HttpRequest<?> request) {
        return authenticator.identify(request).thenApply(caller -> {
            rule.admit(request, caller);
            return request;
        });
    }
}
