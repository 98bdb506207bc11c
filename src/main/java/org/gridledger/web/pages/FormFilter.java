package org.gridledger.web.pages;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.gridledger.web.access.Caller;
import org.gridledger.web.access.Role;
import org.gridledger.web.api.RequestBodies;
import org.gridledger.web.api.RequestLimits;
import org.gridledger.web.problem.RequestKind;

/**
 * Decides who may send each form. One from another site is turned away unread, as is a file from one who may not send it.
 * Any other is read first, for {@link FormValues#inBody} and so that a refusal can give its text back.
 */
@ServerFilter(patterns = ServerFilter.MATCH_ALL_PATTERN, methods = HttpMethod.POST)
final class FormFilter implements Ordered {
    private static final Set<String> FOR_ANYONE = Set.of("/sign-in", "/sign-out");

    /** Their controllers receive the body themselves, since it may be too large for memory. */
    private static final String UPLOAD = "/upload";

    /** The same, for the forms that record nothing. */
    private static final Pattern READERS_UPLOAD = Pattern.compile("/verify|/incidents/[^/]+/report");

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
        String path = request.getPath();
        if (RequestKind.of(path) != RequestKind.PAGE) {
            return CompletableFuture.completedFuture(request);
        }
        CsrfGuard.requireSameOrigin(request);
        if (path.startsWith(UPLOAD) || READERS_UPLOAD.matcher(path).matches()) {
            Caller.of(request).require(path.startsWith(UPLOAD) ? Role.AUTHOR : Role.READER);
            return CompletableFuture.completedFuture(request);
        }
        return RequestBodies.form(request, limits).thenApply(body -> {
            request.setAttribute(FormValues.BODY, body);
            if (!FOR_ANYONE.contains(path)) {
                request.setAttribute(HeldForm.ATTRIBUTE, HeldForm.of(path, body));
                Caller.of(request).require(Role.AUTHOR);
            }
            return request;
        });
    }
}
