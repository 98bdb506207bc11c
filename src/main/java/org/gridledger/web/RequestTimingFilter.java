package org.gridledger.web;

import io.micronaut.core.order.Ordered;
import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.filter.ServerFilterPhase;
import org.gridledger.web.api.ApiController;

/** Times every request, refused ones included. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
final class RequestTimingFilter implements Ordered {
    private static final String STARTED = "gridledger.started";

    private final ServerMetrics metrics;

    RequestTimingFilter(ServerMetrics metrics) {
        this.metrics = metrics;
    }

    @Override
    public int getOrder() {
        return ServerFilterPhase.METRICS.order();
    }

    @RequestFilter
    void start(HttpRequest<?> request) {
        request.setAttribute(STARTED, System.nanoTime());
    }

    @ResponseFilter
    void stop(HttpRequest<?> request, HttpResponse<?> response) {
        long now = System.nanoTime();
        String route = request.getAttribute(ApiController.ROUTE)
                .map(String::valueOf)
                .or(() -> BasicHttpAttributes.getUriTemplate(request))
                .orElse("none");
        metrics.record(
                new ServerMetrics.Served(request.getMethod().name(), route, response.code()),
                now - (Long) request.getAttribute(STARTED).orElse(now));
    }
}
