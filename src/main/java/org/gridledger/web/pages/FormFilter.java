package org.gridledger.web.pages;

import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.Set;
import org.gridledger.web.access.AuthFilter;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.problem.RequestKind;

/** Turns away a form from another site, or from one who may not write, before any of its body is read. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(AuthFilter.ORDER + 1)
final class FormFilter {
    private static final Set<String> FOR_ANYONE = Set.of("/sign-in", "/sign-out");

    @RequestFilter
    void check(HttpRequest<?> request) {
        if (request.getMethod() == HttpMethod.POST && RequestKind.of(request.getPath()) == RequestKind.PEOPLE) {
            CsrfGuard.requireSameOrigin(request);
            if (!FOR_ANYONE.contains(request.getPath())) {
                Caller.of(request).require(Role.AUTHOR);
            }
        }
    }
}
