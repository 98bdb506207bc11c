package org.gridledger.web.access;

import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.ConditionalFilter;
import io.micronaut.security.config.SecurityConfiguration;
import io.micronaut.security.filters.SecurityFilter;
import java.util.List;

/** Micronaut Security's filter, for every request that {@link LookupSecurityFilter} does not take. */
@Filter(Filter.MATCH_ALL_PATTERN)
@Replaces(SecurityFilter.class)
final class GeneralSecurityFilter extends SecurityFilter implements ConditionalFilter {
    GeneralSecurityFilter(TokenAuthenticator authenticator, ReaderRule rule, SecurityConfiguration configuration) {
        super(List.of(rule), List.of(authenticator), configuration);
    }

    @Override
    public boolean isEnabled(HttpRequest<?> request) {
        return !LookupSecurityFilter.isLookup(request);
    }
}
