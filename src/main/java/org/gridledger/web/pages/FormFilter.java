package org.gridledger.web.pages;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.RequestBodies;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.problem.RequestKind;

/** Turns away a form from another site, or from one who may not write, before any of its body is read. Then reads it for {@link FormValues#inBody}, and cuts off one that stalls. */
@ServerFilter(patterns = ServerFilter.MATCH_ALL_PATTERN, methods = HttpMethod.POST)
final class FormFilter implements Ordered {
    private static final Set<String> FOR_ANYONE = Set.of("/sign-in", "/sign-out");

    /** Its controller receives the body itself, which may be too large for memory. */
    private static final String UPLOAD = "/upload";

    private final RequestLimits limits;

    FormFilter(RequestLimits limits) {
        this.limits = limits;
    }

    @Override
    public int getOrder() {
        return ServerFilterPhase.SECURITY.after();
    }

    @RequestFilter
    CompletableFuture<HttpRequest<?>> check(HttpRequest<?> request) {
        if (RequestKind.of(request.getPath()) == RequestKind.PAGE) {
            CsrfGuard.requireSameOrigin(request);
            if (!FOR_ANYONE.contains(request.getPath())) {
                Caller.of(request).require(Role.AUTHOR);
            }
            if (!request.getPath().startsWith(UPLOAD)) {
                return RequestBodies.form(request, limits)
                        .thenApply(form -> request.setAttribute(FormValues.BODY, form));
            }
        }
        return CompletableFuture.completedFuture(request);
    }
}
